package org.adaptiveplanewave.core.problem;

import java.util.List;

/**
 * The diamond and zinc-blende crystals of M. L. Cohen and T. K. Bergstresser, Phys. Rev. 141, 789 (1966). Whatever the
 * problem's units, the lattice constant is given in ångströms and the form factors in Rydberg, as in that paper.
 */
public enum Material {
    SI("Si", 5.43, -0.21, 0.04, 0.08, 0, 0, 0),
    GE("Ge", 5.66, -0.23, 0.01, 0.06, 0, 0, 0),
    SN("Sn", 6.49, -0.20, 0, 0.04, 0, 0, 0),
    GAP("GaP", 5.44, -0.22, 0.03, 0.07, 0.12, 0.07, 0.02),
    GAAS("GaAs", 5.64, -0.23, 0.01, 0.06, 0.07, 0.05, 0.01),
    ALSB("AlSb", 6.13, -0.21, 0.02, 0.06, 0.06, 0.04, 0.02),
    INP("InP", 5.86, -0.23, 0.01, 0.06, 0.07, 0.05, 0.01),
    GASB("GaSb", 6.12, -0.22, 0, 0.05, 0.06, 0.05, 0.01),
    INAS("InAs", 6.04, -0.22, 0, 0.05, 0.08, 0.05, 0.03),
    INSB("InSb", 6.48, -0.20, 0, 0.04, 0.06, 0.05, 0.01),
    ZNS("ZnS", 5.41, -0.22, 0.03, 0.07, 0.24, 0.14, 0.04),
    ZNSE("ZnSe", 5.65, -0.23, 0.01, 0.06, 0.18, 0.12, 0.03),
    ZNTE("ZnTe", 6.07, -0.22, 0, 0.05, 0.13, 0.10, 0.01),
    CDTE("CdTe", 6.41, -0.20, 0, 0.04, 0.15, 0.09, 0.04);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Material(String label, double a, double s3, double s8, double s11, double a3, double a4, double a11) {
        this.label = label;
        parameters = List.of(
                new Parameter("a", a, true, "the lattice constant, in Å"),
                formFactor("s", 3, s3),
                formFactor("s", 8, s8),
                formFactor("s", 11, s11),
                formFactor("a", 3, a3),
                formFactor("a", 4, a4),
                formFactor("a", 11, a11));
    }

    private static Parameter formFactor(String kind, int shell, double value) {
        String symmetry = kind.equals("s") ? "symmetric" : "antisymmetric";
        return new Parameter(
                kind + shell,
                value,
                false,
                "the " + symmetry + " form factor at |G|² = " + shell + " (2π/a)², in Rydberg");
    }

    /** Its chemical formula. */
    public String label() {
        return label;
    }

    /** The lattice constant a and the form factors s3, s8, s11, a3, a4 and a11, with the paper's values. */
    public List<Parameter> parameters() {
        return parameters;
    }
}
