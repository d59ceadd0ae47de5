package org.adaptiveplanewave.core.problem;

/** A unit of energy with a unit of length. The factors are those of CODATA 2018. */
public enum Units {
    /** Hartree and bohr for a material; otherwise the numbers as they stand, with c = 1. */
    AUTOMATIC("dimensionless", "dimensionless", Double.NaN, Double.NaN),
    /** The numbers as they stand, with c = 1. */
    DIMENSIONLESS("dimensionless", "dimensionless", Double.NaN, Double.NaN),
    /** Atomic units, in which an electron has c = 1/2. */
    HARTREE_BOHR("Hartree", "bohr", 1, 1),
    /** Rydberg units, in which an electron has c = 1. */
    RYDBERG_BOHR("Rydberg", "bohr", 2, 1),
    /** Electronvolts and ångströms. */
    EV_ANGSTROM("eV", "Å", 27.211386245988, 0.529177210903),
    /** Electronvolts and nanometres. */
    EV_NANOMETRE("eV", "nm", 27.211386245988, 0.0529177210903);

    private final String energyName;
    private final String lengthName;
    private final double hartree;
    private final double bohr;

    Units(String energyName, String lengthName, double hartree, double bohr) {
        this.energyName = energyName;
        this.lengthName = lengthName;
        this.hartree = hartree;
        this.bohr = bohr;
    }

    /** The name of the unit of energy. */
    public String energyName() {
        return energyName;
    }

    /** The name of the unit of length. */
    public String lengthName() {
        return lengthName;
    }

    /** Whether energies and lengths have a physical size. */
    public boolean isPhysical() {
        return !Double.isNaN(hartree);
    }

    /** One Hartree in this unit of energy; NaN if dimensionless. */
    public double hartree() {
        return hartree;
    }

    /** One bohr in this unit of length; NaN if dimensionless. */
    public double bohr() {
        return bohr;
    }

    /** The factor c = hbar^2 / 2m for the mass of an electron; 1 if dimensionless. */
    public double kinetic() {
        return isPhysical() ? hartree * bohr * bohr / 2 : 1;
    }
}
