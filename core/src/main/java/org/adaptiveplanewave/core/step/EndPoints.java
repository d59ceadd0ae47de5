package org.adaptiveplanewave.core.step;

/** Whether the last sample along each axis lies one period after the first, and so repeats it. */
public enum EndPoints {
    /** For a table, judged from the data; for a grid file, as its format says. */
    AUTOMATIC,
    /** It does, and is dropped. */
    REPEATED,
    /** It does not: the cell ends one step after it. */
    DISTINCT
}
