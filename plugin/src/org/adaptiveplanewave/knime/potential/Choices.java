package org.adaptiveplanewave.knime.potential;

import org.knime.node.parameters.widget.choices.Label;

/** The drop-down lists of Define Potential. Saved workflows hold the constants' names, which match core's. */
final class Choices {
    private Choices() {}

    enum Source {
        @Label(value = "Formula", description = "V is a formula that you type.")
        FORMULA,
        @Label(value = "Preset", description = "A well-known model potential, on its own cell.")
        PRESET,
        @Label(
                value = "Material",
                description =
                        "The empirical pseudopotential of a semiconductor, from Cohen and Bergstresser, Phys. Rev. 141, 789.")
        MATERIAL,
        @Label(
                value = "Samples",
                description = "The data table holds values of V on an even grid, or a scan of one coordinate.")
        SAMPLES,
        @Label(
                value = "Fourier coefficients",
                description = "The data table holds the terms of V = Σ (re + i·im) exp(iG·x).")
        COEFFICIENTS
    }

    enum Model {
        @Label(value = "Mathieu", description = "V = 2q cos(2x) on a cell of length 2π.")
        MATHIEU,
        @Label(
                value = "Kronig-Penney",
                description =
                        "One rectangular barrier in each period of a line. Its jumps make convergence slow: use a loose tolerance.")
        KRONIG_PENNEY,
        @Label(value = "Square optical lattice", description = "V = depth (sin²(πx/a) + sin²(πy/a)).")
        SQUARE_LATTICE,
        @Label(
                value = "Honeycomb optical lattice",
                description = "Three standing waves on a hexagonal cell, with two wells in each cell.")
        HONEYCOMB_LATTICE,
        @Label(
                value = "Kagome optical lattice",
                description = "Three long and three short standing waves, with three wells in each cell.")
        KAGOME_LATTICE,
        @Label(value = "Gaussian wells", description = "One well at the centre of each line, square or cubic cell.")
        GAUSSIAN_WELLS
    }

    enum Crystal {
        @Label("Si")
        SI,
        @Label("Ge")
        GE,
        @Label("Sn")
        SN,
        @Label("GaP")
        GAP,
        @Label("GaAs")
        GAAS,
        @Label("AlSb")
        ALSB,
        @Label("InP")
        INP,
        @Label("GaSb")
        GASB,
        @Label("InAs")
        INAS,
        @Label("InSb")
        INSB,
        @Label("ZnS")
        ZNS,
        @Label("ZnSe")
        ZNSE,
        @Label("ZnTe")
        ZNTE,
        @Label("CdTe")
        CDTE
    }

    /** In the order of core's numbers: 0 for automatic, then 1 to 3. */
    enum Dimension {
        @Label("Automatic")
        AUTOMATIC,
        @Label("1D")
        ONE,
        @Label("2D")
        TWO,
        @Label("3D")
        THREE
    }

    /** Each has the name by which core knows it. */
    enum EnergyUnit {
        @Label(
                value = "Automatic",
                description =
                        "Hartree for a material. That of the table's heading, if a unit of length is chosen. Otherwise dimensionless.")
        AUTOMATIC(""),
        @Label(value = "Dimensionless", description = "The numbers as they stand: H = −Δ + V.")
        DIMENSIONLESS("dimensionless"),
        @Label("Hartree")
        HARTREE("Hartree"),
        @Label("Rydberg")
        RYDBERG("Rydberg"),
        @Label("eV")
        EV("eV"),
        @Label("meV")
        MEV("meV"),
        @Label("kJ/mol")
        KJ_PER_MOL("kJ/mol"),
        @Label("kcal/mol")
        KCAL_PER_MOL("kcal/mol"),
        @Label("cm⁻¹")
        WAVENUMBER("cm-1"),
        @Label("K")
        KELVIN("K"),
        @Label("GHz")
        GHZ("GHz"),
        @Label("MHz")
        MHZ("MHz"),
        @Label("J")
        JOULE("J");

        final String text;

        EnergyUnit(String text) {
            this.text = text;
        }

        boolean isPhysical() {
            return this != AUTOMATIC && this != DIMENSIONLESS;
        }
    }

    /** Each has the name by which core knows it. */
    enum LengthUnit {
        @Label(
                value = "Automatic",
                description = "Bohr with Hartree or Rydberg. With another unit of energy, that of the table's heading.")
        AUTOMATIC(""),
        @Label("bohr")
        BOHR("bohr"),
        @Label("Å")
        ANGSTROM("Å"),
        @Label("nm")
        NANOMETRE("nm"),
        @Label("µm")
        MICROMETRE("µm"),
        @Label("m")
        METRE("m"),
        @Label(
                value = "Angle",
                description =
                        "For a rotor. The cell is one turn. Formulas are in radians, a table's degrees are converted, and pictures show degrees.")
        ANGLE("angle");

        final String text;

        LengthUnit(String text) {
            this.text = text;
        }

        boolean isLength() {
            return this != AUTOMATIC && this != ANGLE;
        }
    }

    enum MassUnit {
        @Label("Electron masses")
        ELECTRON,
        @Label("amu")
        AMU
    }
}
