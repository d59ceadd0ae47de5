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
                description = "The data table holds values of V on an even grid; V is their trigonometric interpolant.")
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

    enum UnitSystem {
        @Label(value = "Automatic", description = "Hartree and bohr for a material; otherwise dimensionless.")
        AUTOMATIC,
        @Label(value = "Dimensionless", description = "The numbers as they stand: H = −Δ + V.")
        DIMENSIONLESS,
        @Label(value = "Hartree and bohr", description = "H = −Δ/2 + V for an electron.")
        HARTREE_BOHR,
        @Label(value = "Rydberg and bohr", description = "H = −Δ + V for an electron.")
        RYDBERG_BOHR,
        @Label(value = "eV and Å", description = "H = −(ħ²/2m)Δ + V, with lengths in ångströms.")
        EV_ANGSTROM,
        @Label(value = "eV and nm", description = "The same, with lengths in nanometres.")
        EV_NANOMETRE
    }
}
