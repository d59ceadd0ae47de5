package org.adaptiveplanewave.core.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A unit that a heading may name. The factors are those of CODATA 2018. */
public enum PhysicalUnit {
    BOHR("bohr", true, 1, "bohrs?|a0"),
    ANGSTROM("Å", true, 0.529177210903, "å|ang|[aå]ngstr(o|ö|oe)ms?"),
    NANOMETRE("nm", true, 0.0529177210903, "nm"),
    PICOMETRE("pm", true, 52.9177210903, "pm"),
    MICROMETRE("µm", true, 5.29177210903e-5, "[µμu]m|microns?"),
    HARTREE("Hartree", false, 1, "hartrees?|ha|eh"),
    RYDBERG("Rydberg", false, 2, "rydbergs?|ryd?"),
    ELECTRONVOLT("eV", false, 27.211386245988, "ev"),
    MILLIELECTRONVOLT("meV", false, 27211.386245988, "mev");

    private final String label;
    private final boolean length;
    private final double atomicUnit;
    private final String spellings;

    PhysicalUnit(String label, boolean length, double atomicUnit, String spellings) {
        this.label = label;
        this.length = length;
        this.atomicUnit = atomicUnit;
        this.spellings = spellings;
    }

    static Optional<PhysicalUnit> named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).filter(m -> lower.matches(m.spellings)).findFirst();
    }

    /** Its name in output. */
    public String label() {
        return label;
    }

    /** Whether it measures a length, and not an energy. */
    public boolean isLength() {
        return length;
    }

    /** One bohr, or one Hartree, in this unit. */
    public double atomicUnit() {
        return atomicUnit;
    }
}
