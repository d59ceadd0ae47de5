package org.adaptiveplanewave.core.problem;

import org.adaptiveplanewave.core.io.PhysicalUnit;

/** A unit of energy with a unit of length. The factors are those of CODATA 2018. */
public enum Units {
    /** Hartree and bohr for a material; otherwise the numbers as they stand, with c = 1. */
    AUTOMATIC,
    /** The numbers as they stand, with c = 1. */
    DIMENSIONLESS,
    /** Atomic units, in which an electron has c = 1/2. */
    HARTREE_BOHR(PhysicalUnit.HARTREE, PhysicalUnit.BOHR),
    /** Rydberg units, in which an electron has c = 1. */
    RYDBERG_BOHR(PhysicalUnit.RYDBERG, PhysicalUnit.BOHR),
    /** Electronvolts and ångströms. */
    EV_ANGSTROM(PhysicalUnit.ELECTRONVOLT, PhysicalUnit.ANGSTROM),
    /** Electronvolts and nanometres. */
    EV_NANOMETRE(PhysicalUnit.ELECTRONVOLT, PhysicalUnit.NANOMETRE);

    private final String energyName;
    private final String lengthName;
    private final double hartree;
    private final double bohr;

    Units() {
        energyName = "dimensionless";
        lengthName = energyName;
        hartree = Double.NaN;
        bohr = Double.NaN;
    }

    Units(PhysicalUnit energy, PhysicalUnit length) {
        energyName = energy.label();
        lengthName = length.label();
        hartree = energy.atomicUnit();
        bohr = length.atomicUnit();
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
