package org.adaptiveplanewave.core.table;

/**
 * What is known of a column before there are rows.
 *
 * @param name the heading
 * @param type what the cells hold
 */
public record ColumnSpec(String name, Type type) {
    /** What cells can hold. */
    public enum Type {
        INTEGER,
        REAL,
        BOOLEAN,
        TEXT
    }

    /** A column of whole numbers. */
    public static ColumnSpec integer(String name) {
        return new ColumnSpec(name, Type.INTEGER);
    }

    /** A column of real numbers. */
    public static ColumnSpec real(String name) {
        return new ColumnSpec(name, Type.REAL);
    }

    /** A column of true and false. */
    public static ColumnSpec bool(String name) {
        return new ColumnSpec(name, Type.BOOLEAN);
    }

    /** A column of text. */
    public static ColumnSpec text(String name) {
        return new ColumnSpec(name, Type.TEXT);
    }
}
