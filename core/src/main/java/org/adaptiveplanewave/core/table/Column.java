package org.adaptiveplanewave.core.table;

import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.table.ColumnSpec.Type;

/**
 * One column of a table. Integers, reals and booleans (0 and 1) are all held as doubles. A missing
 * cell is NaN, or empty text. Arrays are shared, not copied: nobody may change one afterwards.
 */
public final class Column {
    private static final double[] NO_NUMBERS = {};
    private static final String[] NO_TEXTS = {};

    private final ColumnSpec spec;
    private final double[] numbers;
    private final String[] texts;

    private Column(ColumnSpec spec, double[] numbers, String[] texts) {
        this.spec = spec;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** A column of integers, reals or booleans. */
    public static Column of(ColumnSpec spec, double... numbers) {
        if (spec.type() == Type.TEXT) {
            throw new IllegalArgumentException(spec + " cannot hold numbers");
        }
        return new Column(spec, numbers, NO_TEXTS);
    }

    /** A column of text. */
    public static Column ofText(String name, String... texts) {
        return new Column(ColumnSpec.text(name), NO_NUMBERS, texts);
    }

    /** The heading and type. */
    public ColumnSpec spec() {
        return spec;
    }

    /** The heading. */
    public String name() {
        return spec.name();
    }

    /** The number of cells. */
    public int size() {
        return spec.type() == Type.TEXT ? texts.length : numbers.length;
    }

    /** All cells as numbers. Text is converted, since a CSV reader may have guessed the type. */
    public double[] numbers() {
        if (spec.type() != Type.TEXT) {
            return numbers;
        }
        double[] parsed = new double[texts.length];
        for (int row = 0; row < parsed.length; row++) {
            parsed[row] = number(row);
        }
        return parsed;
    }

    /** One cell as a number. */
    public double number(int row) {
        if (spec.type() != Type.TEXT) {
            return numbers[row];
        }
        String text = texts[row].strip();
        if (text.isEmpty() || text.equals("?")) {
            return Double.NaN;
        } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.equalsIgnoreCase("true") ? 1 : 0;
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException(
                    "Column \"%s\" holds \"%s\" in row %d, which is not a number. Correct or remove that row."
                            .formatted(name(), text, row + 1),
                    e);
        }
    }

    /** One cell as text, from which {@link #number} gets the same value back. */
    public String text(int row) {
        if (spec.type() == Type.TEXT) {
            return texts[row];
        }
        double value = numbers[row];
        if (Double.isNaN(value)) {
            return "";
        }
        return switch (spec.type()) {
            case INTEGER -> Long.toString((long) value);
            case BOOLEAN -> Boolean.toString(value != 0);
            default -> Double.toString(value);
        };
    }

    /** The cells of these rows, in this order. Row -1 gives a missing cell. */
    public Column select(int... rows) {
        if (spec.type() == Type.TEXT) {
            String[] chosen = new String[rows.length];
            for (int i = 0; i < rows.length; i++) {
                chosen[i] = rows[i] < 0 ? "" : texts[rows[i]];
            }
            return ofText(name(), chosen);
        }
        double[] chosen = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = rows[i] < 0 ? Double.NaN : numbers[rows[i]];
        }
        return of(spec, chosen);
    }
}
