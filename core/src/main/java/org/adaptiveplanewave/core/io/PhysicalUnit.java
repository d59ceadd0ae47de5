package org.adaptiveplanewave.core.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one table of units, for options, headings and results. The factors are those of CODATA 2018. */
public enum PhysicalUnit {
    BOHR("bohr", Measure.LENGTH, 1, "bohrs?|a0"),
    ANGSTROM("Å", Measure.LENGTH, 0.529177210903, "(?-i:A)|å|ang|[aå]ngstr(o|ö|oe)ms?|angs"),
    NANOMETRE("nm", Measure.LENGTH, 0.0529177210903, "nm|nanomet(er|re)s?"),
    PICOMETRE("pm", Measure.LENGTH, 52.9177210903, "pm"),
    FEMTOMETRE("fm", Measure.LENGTH, 52917.7210903, "fm"),
    MICROMETRE("µm", Measure.LENGTH, 5.29177210903e-5, "[µμu]m|microns?|micromet(er|re)s?"),
    METRE("m", Measure.LENGTH, 5.29177210903e-11, "(?-i:m)|met(er|re)s?"),
    RADIAN("rad", Measure.ANGLE, 1, "rads?|radians?"),
    DEGREE("degree", Measure.ANGLE, 180 / Math.PI, "°|º|degs?|degrees?"),
    HARTREE("Hartree", Measure.ENERGY, 1, "hartrees?|ha|eh"),
    MILLIHARTREE("mHartree", Measure.ENERGY, 1000, "((?-i:m)|milli)(hartrees?|ha|eh)"),
    RYDBERG("Rydberg", Measure.ENERGY, 2, "rydbergs?|ryd?"),
    MILLIRYDBERG("mRy", Measure.ENERGY, 2000, "(?-i:m)ryd?"),
    ELECTRONVOLT("eV", Measure.ENERGY, 27.211386245988, "ev|electronvolts?"),
    MILLIELECTRONVOLT("meV", Measure.ENERGY, 27211.386245988, "(?-i:m)ev"),
    MICROELECTRONVOLT("µeV", Measure.ENERGY, 27211386.245988, "[µμu]ev"),
    KILOELECTRONVOLT("keV", Measure.ENERGY, 0.027211386245988, "kev"),
    MEGAELECTRONVOLT("MeV", Measure.ENERGY, 2.7211386245988e-5, "(?-i:MeV)"),
    KILOJOULE_PER_MOLE("kJ/mol", Measure.ENERGY, 2625.4996394799, "kj(/mole?|mole?-1|mol)?"),
    JOULE_PER_MOLE("J/mol", Measure.ENERGY, 2625499.6394799, "j(/mole?|mole?-1)"),
    KILOCALORIE_PER_MOLE("kcal/mol", Measure.ENERGY, 2625.4996394799 / 4.184, "kcal(/mole?|mole?-1|mol)?"),
    CALORIE_PER_MOLE("cal/mol", Measure.ENERGY, 2625499.6394799 / 4.184, "cal(/mole?|mole?-1)"),
    WAVENUMBER("cm-1", Measure.ENERGY, 219474.6313632, "cm-1|1/cm|invcm|wavenumbers?"),
    KELVIN("K", Measure.ENERGY, 315775.02480407, "(?-i:K)|kelvins?"),
    TERAHERTZ("THz", Measure.ENERGY, 6579.683920502, "thz"),
    GIGAHERTZ("GHz", Measure.ENERGY, 6.579683920502e6, "ghz"),
    MEGAHERTZ("MHz", Measure.ENERGY, 6.579683920502e9, "(?-i:M)hz|(?-i:mhz)"),
    KILOHERTZ("kHz", Measure.ENERGY, 6.579683920502e12, "khz"),
    HERTZ("Hz", Measure.ENERGY, 6.579683920502e15, "hz"),
    JOULE("J", Measure.ENERGY, 4.3597447222071e-18, "(?-i:J)|joules?");

    /** The atomic mass unit, in electron masses. */
    public static final double AMU = 1822.888486209;

    /** What a unit measures. */
    public enum Measure {
        LENGTH,
        ANGLE,
        ENERGY
    }

    private final String label;
    private final Measure measure;
    private final double atomicUnit;
    private final Pattern spellings;

    /** Letter case matters only where it tells units apart, as meV from MeV. */
    PhysicalUnit(String label, Measure measure, double atomicUnit, String spellings) {
        this.label = label;
        this.measure = measure;
        this.atomicUnit = atomicUnit;
        this.spellings = Pattern.compile("(?iu)" + spellings);
    }

    /** The unit that is spelled so, with or without the spaces, dots, carets and superscripts of "kJ·mol⁻¹". */
    public static Optional<PhysicalUnit> named(String text) {
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replaceAll("(?i)[\\s_]per[\\s_]|_(?=mole?$)", "/")
                .replaceAll("[\\s_.·⋅*^{}()$]", "");
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(plain).matches())
                .findFirst();
    }

    /** The unit of angles that span this much and name none. More than two turns in radians are degrees. */
    public static PhysicalUnit ofAngles(double span) {
        return span > 4.1 * Math.PI ? DEGREE : RADIAN;
    }

    /** The labels of all units of a kind, for a message. */
    public static String list(Measure measure) {
        return Arrays.stream(values())
                .filter(unit -> unit.measure == measure)
                .map(PhysicalUnit::label)
                .collect(Collectors.joining(", "));
    }

    /** Its name in output. */
    public String label() {
        return label;
    }

    /** What it measures. */
    public Measure measure() {
        return measure;
    }

    /** Whether it measures a length. */
    public boolean isLength() {
        return measure == Measure.LENGTH;
    }

    /** One bohr, one radian or one Hartree, in this unit. */
    public double atomicUnit() {
        return atomicUnit;
    }

    /** One of this unit, in another of its kind. */
    public double in(PhysicalUnit other) {
        return other.atomicUnit / atomicUnit;
    }
}
