package org.adaptiveplanewave.core.step.codec;

/** The tables with index columns that pass between the steps. */
public enum TableKind {
    /** An index set to solve on. Any functions in it are only a starting guess. */
    BASIS("basis table"),
    /** An index set with the functions that were solved on it. */
    COEFFICIENTS("coefficients table"),
    /** The share of the error that each index outside the basis carries. */
    INDICATORS("indicators table"),
    /** The indices that will join the basis. */
    MARKED("table of marked indices");

    private final String label;

    TableKind(String label) {
        this.label = label;
    }

    /** What messages call it, without an article. */
    public String label() {
        return label;
    }
}
