package org.adaptiveplanewave.core.step;

/** The headings of the loop's tables. Workflows depend on them, so they never change. */
public final class Columns {
    /** Basis: the iteration in which the index joined, 0 for the first basis. */
    public static final String JOINED = "Joined";

    /** Basis and marked indices: eta at the time when the index was marked. */
    public static final String ETA_BEFORE = "Eta before";

    /** Basis and marked indices: the eta expected once it has joined; missing asks for a restart. */
    public static final String ETA_EXPECTED = "Eta expected";

    /** Indicators and marked indices: c |k + G|^2. */
    public static final String KINETIC = "Kinetic energy";

    /** Indicators and marked indices: the row's share of eta squared. */
    public static final String INDICATOR = "Indicator";

    /** Indicators and marked indices: what the row stands for. */
    public static final String KIND = "Kind";

    /** Indicators: the value of a row of kind "goal", "cutoff" or "room". */
    public static final String LIMIT = "Limit";

    /** Results: the position in the spectrum, or of the right-hand side, from 1. */
    public static final String NUMBER = "Number";

    /** Results of an eigenvalue problem. */
    public static final String EIGENVALUE = "Eigenvalue";

    /** Results of a source problem: the formula f. */
    public static final String RIGHT_HAND_SIDE = "Right-hand side";

    /** Results of a source problem: the L2 norm of the solution over the cell. */
    public static final String NORM = "Norm";

    /** Results: the exact value is at least this. */
    public static final String LOWER_BOUND = "Lower bound";

    /** Results: the exact value is at most this. */
    public static final String UPPER_BOUND = "Upper bound";

    /** Results: how many eigenvalues the error bars cannot tell from this one, itself included. */
    public static final String MULTIPLICITY = "Multiplicity";

    /** Results: how many significant digits of the value the error bar vouches for. */
    public static final String DIGITS = "Digits";

    /** Results and summary: the error estimate. */
    public static final String ETA = "Eta";

    /** Results and summary: "guaranteed", "estimated" or "unchecked". */
    public static final String BOUNDS = "Bounds";

    /** Results: the unit of energy. */
    public static final String UNIT = "Unit";

    /** Summary: counted from 0. */
    public static final String ITERATION = "Iteration";

    /** Summary: planewaves in the basis; G and -G both count. */
    public static final String BASIS_SIZE = "Basis size";

    /** Summary: whether the tolerance is met and the check has passed. */
    public static final String CONVERGED = "Converged";

    /** Summary: why the loop ends, or "running". */
    public static final String STOP_REASON = "Stop reason";

    /** Summary: the largest distance from a lower bound to its upper bound. */
    public static final String ERROR_BAR = "Largest error bar";

    /** Summary: a bound on the part of the residual that the expansion of V leaves out. */
    public static final String NEGLECTED = "Neglected";

    /** Summary: the theta below which the paper proves optimal complexity for this V. */
    public static final String THEORY_THETA = "Theory theta limit";

    /** Summary: the zeta below which it does so, when theta is half of its limit. */
    public static final String THEORY_ZETA = "Theory zeta limit";

    private Columns() {}

    /** The heading of component 0, 1 or 2 of an index: g1, g2 or g3. */
    public static String index(int axis) {
        return "g" + (axis + 1);
    }

    /** The heading of the real parts of a function's coefficients, such as "Re u1". */
    public static String re(String function) {
        return "Re " + function;
    }

    /** The heading of the imaginary parts of a function's coefficients, such as "Im u1". */
    public static String im(String function) {
        return "Im " + function;
    }
}
