package org.adaptiveplanewave.knime.ports;

/** The descriptions of ports that several nodes have. */
public final class PortTexts {
    public static final String PROBLEM = "The cell, the potential and the units, from Define Potential.";

    public static final String COEFFICIENTS_IN = "The Fourier coefficients of the functions, from Solve Cluster, "
            + "Solve Source, Adaptive Loop End or Adaptive Solve.";

    public static final String COEFFICIENTS_OUT = "One row for each planewave: its index, and the real and imaginary "
            + "parts of its coefficient in each function, such as <i>Re u1</i> and <i>Im u1</i>.";

    public static final String RESULTS = "One row for each eigenvalue, with a lower and an upper bound and its "
            + "multiplicity; for a source problem, the norm of each solution. <i>Bounds</i> says whether the bounds "
            + "are guaranteed, estimated or still unchecked.";

    public static final String REPORT =
            "How the input was understood, in a few lines of text. Read it when a result " + "surprises you.";

    private PortTexts() {}
}
