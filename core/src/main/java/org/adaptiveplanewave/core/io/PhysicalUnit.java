package org.adaptiveplanewave.core.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one table of units, for options, headings and results. The factors are those of CODATA 2018. */
public enum PhysicalUnit {
    BOHR("bohr", Quantity.LENGTH, 1, "bohrs?|a0"),
    ANGSTROM("Å", Quantity.LENGTH, 0.529177210903, "(?-i:A)|å|ang|[aå]ngstr(o|ö|oe)ms?|angs"),
    NANOMETRE("nm", Quantity.LENGTH, 0.0529177210903, "nm|nanomet(er|re)s?"),
    PICOMETRE("pm", Quantity.LENGTH, 52.9177210903, "pm"),
    FEMTOMETRE("fm", Quantity.LENGTH, 52917.7210903, "fm"),
    MICROMETRE("µm", Quantity.LENGTH, 5.29177210903e-5, "[µμu]m|microns?|micromet(er|re)s?"),
    METRE("m", Quantity.LENGTH, 5.29177210903e-11, "(?-i:m)|met(er|re)s?"),
    RADIAN("rad", Quantity.ANGLE, 1, "rads?|radians?"),
    DEGREE("degree", Quantity.ANGLE, 180 / Math.PI, "°|º|degs?|degrees?"),
    HARTREE("Hartree", Quantity.ENERGY, 1, "hartrees?|ha|eh"),
    MILLIHARTREE("mHartree", Quantity.ENERGY, 1000, "((?-i:m)|milli)(hartrees?|ha|eh)"),
    RYDBERG("Rydberg", Quantity.ENERGY, 2, "rydbergs?|ryd?"),
    MILLIRYDBERG("mRy", Quantity.ENERGY, 2000, "(?-i:m)ryd?"),
    ELECTRONVOLT("eV", Quantity.ENERGY, 27.211386245988, "ev|electronvolts?"),
    MILLIELECTRONVOLT("meV", Quantity.ENERGY, 27211.386245988, "(?-i:m)ev"),
    MICROELECTRONVOLT("µeV", Quantity.ENERGY, 27211386.245988, "[µμu]ev"),
    KILOELECTRONVOLT("keV", Quantity.ENERGY, 0.027211386245988, "kev"),
    MEGAELECTRONVOLT("MeV", Quantity.ENERGY, 2.7211386245988e-5, "(?-i:MeV)"),
    KILOJOULE_PER_MOLE("kJ/mol", Quantity.ENERGY, 2625.4996394799, "kj(/mole?|mole?-1|mol)?"),
    JOULE_PER_MOLE("J/mol", Quantity.ENERGY, 2625499.6394799, "j(/mole?|mole?-1)"),
    KILOCALORIE_PER_MOLE("kcal/mol", Quantity.ENERGY, 2625.4996394799 / 4.184, "kcal(/mole?|mole?-1|mol)?"),
    CALORIE_PER_MOLE("cal/mol", Quantity.ENERGY, 2625499.6394799 / 4.184, "cal(/mole?|mole?-1)"),
    WAVENUMBER("cm-1", Quantity.ENERGY, 219474.6313632, "cm-1|1/cm|invcm|wavenumbers?"),
    KELVIN("K", Quantity.ENERGY, 315775.02480407, "(?-i:K)|kelvins?"),
    TERAHERTZ("THz", Quantity.ENERGY, 6579.683920502, "thz"),
    GIGAHERTZ("GHz", Quantity.ENERGY, 6.579683920502e6, "ghz"),
    MEGAHERTZ("MHz", Quantity.ENERGY, 6.579683920502e9, "(?-i:M)hz|(?-i:mhz)"),
    KILOHERTZ("kHz", Quantity.ENERGY, 6.579683920502e12, "khz"),
    HERTZ("Hz", Quantity.ENERGY, 6.579683920502e15, "hz"),
    JOULE("J", Quantity.ENERGY, 4.3597447222071e-18, "(?-i:J)|joules?");

    /** The atomic mass unit, in electron masses. */
    public static final double AMU = 1822.888486209;

    /** What a unit measures. */
    public enum Quantity {
        LENGTH,
        ANGLE,
        ENERGY
    }

    private final String label;
    private final Quantity quantity;
    private final double atomicUnit;
    private final Pattern spellings;

    /** Letter case matters only where it tells units apart, as meV from MeV. */
    PhysicalUnit(String label, Quantity quantity, double atomicUnit, String spellings) {
        this.label = label;
        this.quantity = quantity;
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

    /** The labels of all units of a kind, for a message. */
    public static String list(Quantity quantity) {
        return Arrays.stream(values())
                .filter(unit -> unit.quantity == quantity)
                .map(PhysicalUnit::label)
                .collect(Collectors.joining(", "));
    }

    /** Its name in output. */
    public String label() {
        return label;
    }

    /** What it measures. */
    public Quantity quantity() {
        return quantity;
    }

    /** Whether it measures a length. */
    public boolean isLength() {
        return quantity == Quantity.LENGTH;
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
