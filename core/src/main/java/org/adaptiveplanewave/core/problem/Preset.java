package org.adaptiveplanewave.core.problem;

import java.util.List;

/** Model potentials, each on its own cell. Their parameters are in the problem's units. */
public enum Preset {
    /** V = 2q cos(2x) on a cell of length 2 pi, whose eigenvalues are Mathieu's characteristic values. */
    MATHIEU("Mathieu", any("q", 5, "the parameter of Mathieu's equation, in V = 2q cos(2x)")),
    /** One rectangular barrier in each period of a line. */
    KRONIG_PENNEY(
            "Kronig-Penney",
            any("height", 10, "the height of the barrier"),
            positive("width", 1, "the width of the barrier"),
            positive("a", 3, "the period")),
    /** V = depth (sin^2(pi x / a) + sin^2(pi y / a)). With a = pi and c = 1, energies are in recoil energies. */
    SQUARE_LATTICE(
            "Square optical lattice",
            any("depth", 10, "the depth of each standing wave"),
            positive("a", Math.PI, "the lattice constant")),
    /** V = depth times the sum of cos(b.x) over the three shortest waves of a hexagonal cell. */
    HONEYCOMB_LATTICE(
            "Honeycomb optical lattice",
            any("depth", 20, "the amplitude of each of the three waves"),
            positive("a", 1, "the lattice constant")),
    /** V = depth times the sum of ratio cos(b.x) - cos(2 b.x) over the same three waves. */
    KAGOME_LATTICE(
            "Kagome optical lattice",
            any("depth", 100, "the amplitude of each short wave"),
            any("ratio", 1, "the long waves' amplitude over the short waves'"),
            positive("a", 1, "the lattice constant")),
    /** A well -depth exp(-r^2 / (2 width^2)) at the centre of every line, square or cubic cell. */
    GAUSSIAN_WELLS(
            "Gaussian wells",
            any("depth", 50, "the depth of a single well"),
            positive("width", 0.5, "the standard deviation of a well"),
            positive("a", 2 * Math.PI, "the lattice constant"));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Preset(String label, Parameter... parameters) {
        this.label = label;
        this.parameters = List.of(parameters);
    }

    private static Parameter any(String name, double value, String meaning) {
        return new Parameter(name, value, false, meaning);
    }

    private static Parameter positive(String name, double value, String meaning) {
        return new Parameter(name, value, true, meaning);
    }

    /** Its name for people. */
    public String label() {
        return label;
    }

    /** Its parameters, with their defaults. */
    public List<Parameter> parameters() {
        return parameters;
    }
}
