package org.adaptiveplanewave.core.step.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Named constants, and the lists of constant formulas in which cells and Bloch vectors are written. */
public final class NamedConstants {
    /** What is wrong with a text that {@link #hasGroupedDigits}, as the end of a sentence about it. */
    public static final String GROUPED_DIGITS =
            "which can be read in two ways. Write thousands without a separator, and decimals with a point, as in 1500 or 1.5.";

    private static final Pattern GROUPS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}[,'\\h]\\d{3}(?!\\d)");

    private NamedConstants() {}

    /** Whether a number in the text looks like 1,500 or 1 500, which is 1.5 to some and 1500 to others. */
    public static boolean hasGroupedDigits(String text) {
        return GROUPS.matcher(text.replaceAll("(?s)[(\\[].*[)\\]]", "()")).find();
    }

    /** The formula of each name in a text such as "a = 1; b = 2*a", in order. */
    public static Map<String, String> assignments(String text) {
        Map<String, String> assignments = new LinkedHashMap<>();

        for (String part : split(text, ";\n\r").stream()
                .flatMap(line -> splitAtCommas(line).stream())
                .toList()) {
            if (part.isBlank()) {
                continue;
            }
            String[] sides = part.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw new InputException(
                        "The constant " + NumberText.quote(part) + " has no value. Give it one (--set name=value).");
            }
            String name = sides[0].strip();
            ParsedFormula.parse("0", Map.of(name, 0.0));
            if (assignments.put(name, sides[1]) != null) {
                throw new InputException(
                        "The constant " + NumberText.quote(name) + " is set twice. Keep one of the two.");
            }
        }
        return assignments;
    }

    /**
     * All values, under the names of {@link LetterCase}. The row overrides the assignments, also where a later one uses
     * them, and those the defaults.
     *
     * @param texts the formula and the other fields that may name constants
     */
    public static Map<String, Double> evaluate(
            Map<String, Double> defaults,
            Map<String, String> assignments,
            Map<String, Double> row,
            List<String> texts) {
        LetterCase letters = LetterCase.of(assignments, row.keySet(), texts);
        Map<String, Double> overriding = new HashMap<>();
        row.forEach((name, value) -> overriding.put(letters.stored(name), value));
        Map<String, Double> values = new HashMap<>(defaults);
        values.putAll(overriding);
        assignments.forEach((name, formula) -> {
            if (!overriding.containsKey(letters.stored(name))) {
                values.put(letters.stored(name), number(formula, values, "the constant " + NumberText.quote(name)));
            }
        });
        return values;
    }

    /** The headings that can name a constant. */
    public static List<String> names(List<ColumnSpec> specs) {
        return specs.stream()
                .map(NamedConstants::name)
                .filter(NamedConstants::isName)
                .toList();
    }

    /** The numbers in a table of one row. A column without one is passed over, unless it must override a value. */
    public static Map<String, Double> ofRow(Table table, List<String> overridden) {
        if (table.rowCount() != 1) {
            throw new InputException("The table of constants has " + table.rowCount() + " rows, but must have one."
                    + " For a sweep, pass it row by row, as a Chunk Loop Start does.");
        }
        Map<String, Double> row = new HashMap<>();
        for (Column column : table.columns()) {
            String name = name(column.spec());
            double value = valueOf(column);
            if (!Double.isFinite(value) && overridden.stream().anyMatch(name::equalsIgnoreCase)) {
                throw new InputException(
                        "Column " + NumberText.quote(column.name()) + " of the table of constants is missing"
                                + " its value, or holds no finite number. Give it one, or remove the column.");
            } else if (Double.isFinite(value) && isName(name) && row.put(name, value) != null) {
                throw new InputException("The table of constants has two columns " + NumberText.quote(name)
                        + ". Rename one of the two.");
            }
        }
        return row;
    }

    private static double valueOf(Column column) {
        return column.spec().type() == ColumnSpec.Type.TEXT
                ? NumberText.parse(column.text(0).strip())
                : column.number(0);
    }

    /** The headings of the columns that hold a number, in a table of one row, but whose names are not used. */
    static List<String> unusedColumns(Table row, Predicate<String> isUsed) {
        return row.columns().stream()
                .filter(column -> Double.isFinite(valueOf(column)) && !isUsed.test(name(column.spec())))
                .map(Column::name)
                .toList();
    }

    /** The formulas in a text that is a formula, a vector of them or a cell. What cannot be read is left out. */
    static List<ParsedFormula> formulasIn(String text, Map<String, Double> constants) {
        return parsed(text, constants)
                .map(List::of)
                .orElseGet(() -> vectors(text).stream()
                        .flatMap(vector -> split(unbracketed(vector), ",").stream())
                        .flatMap(formula -> parsed(formula, constants).stream())
                        .toList());
    }

    private static Optional<ParsedFormula> parsed(String formula, Map<String, Double> constants) {
        try {
            return Optional.of(ParsedFormula.parse(formula, constants));
        } catch (InputException refusedWhereItIsUsed) {
            // Such as a labelled k-point.
            return Optional.empty();
        }
    }

    /** The value of a constant formula; a fault in it is said to be in what it stands for. */
    public static double number(String formula, Map<String, Double> constants, String what) {
        if (hasGroupedDigits(formula)) {
            throw new InputException(
                    "In " + what + " stands " + NumberText.quote(formula.strip()) + ", " + GROUPED_DIGITS);
        }
        try {
            return ParsedFormula.evaluate(withDecimalPoints(formula), constants);
        } catch (InputException e) {
            throw new InputException("In " + what + ": " + e.getMessage(), e);
        }
    }

    /** Splits at the commas outside all brackets, but for those between two digits, which are decimal commas. */
    private static List<String> splitAtCommas(String text) {
        List<String> parts = new ArrayList<>();
        for (String part : split(text, ",")) {
            int last = parts.size() - 1;
            if (last >= 0 && parts.get(last).matches("(?s).*\\d") && part.matches("(?s)\\d.*")) {
                parts.set(last, parts.get(last) + "," + part);
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    /** The formula with points for the decimal commas outside its brackets. */
    public static String withDecimalPoints(String formula) {
        return splitAtCommas(formula).stream()
                .map(part -> String.join(".", split(part, ",")))
                .collect(Collectors.joining(","));
    }

    /** The components of a vector such as "1/2, sqrt(3)/2". In one dimension, "0,5" is one number. */
    public static double[] vector(String text, int dimension, Map<String, Double> constants, String what) {
        return (dimension == 1 && isDecimal(text) ? List.of(text) : split(unbracketed(text), ","))
                .stream()
                        .mapToDouble(component -> number(component, constants, what))
                        .toArray();
    }

    /** Whether the text, such as "0,25", can be one number with a decimal comma as well as two whole numbers. */
    public static boolean isDecimal(String text) {
        return text.strip().matches("-?\\d+,\\d*[1-9]\\d*");
    }

    /** The vectors of a cell, as text. */
    public static List<String> vectors(String cell) {
        return split(unbracketed(cell), ";\n").stream()
                .filter(vector -> !vector.isBlank())
                .toList();
    }

    /** The parts of a text that should list two numbers. A comma between digits separates them if nothing else does. */
    static List<String> pair(String text) {
        List<String> parts = split(text, ";\n");
        if (parts.size() == 1) {
            parts = splitAtCommas(text);
        }
        return parts.size() == 1 ? split(text, ",") : parts;
    }

    static String unbracketed(String text) {
        String inner = text.strip();
        boolean bracketed = inner.length() > 2 && "([".indexOf(inner.charAt(0)) >= 0;
        int depth = 0;
        for (int i = 0; bracketed && i < inner.length(); i++) {
            depth += depthChange(inner.charAt(i));
            bracketed = (depth == 0) == (i == inner.length() - 1);
        }
        return bracketed ? inner.substring(1, inner.length() - 1) : inner;
    }

    /** Splits at these marks where they stand outside all brackets. */
    private static List<String> split(String text, String marks) {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw new InputException("A field has " + text.length() + " characters, and the limit is "
                    + Limits.FORMULA_LENGTH + ". Shorten it.");
        }
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += depthChange(text.charAt(i));
            if (depth <= 0 && marks.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static int depthChange(char c) {
        return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }

    private static String name(ColumnSpec spec) {
        return spec.name().strip();
    }

    private static boolean isName(String name) {
        try {
            ParsedFormula.parse("0", Map.of(name, 0.0));
            return true;
        } catch (InputException reservedOrMalformed) {
            return false;
        }
    }
}
