package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Reads the functions u1, u2, ... of a table of coefficients, which a user may have sorted, filtered or edited. */
public final class BlochFunctionReader {
    private static final Pattern FUNCTION = Pattern.compile("(?i)Re u([1-9]\\d{0,8})");

    /** A squared norm further from 1 than this has lost rows, not just digits in a CSV file. */
    private static final double NORM_SLACK = 1e-5;

    /** An imaginary part below this share of the function is rounding. */
    private static final double ROUNDING = 1e-13;

    private BlochFunctionReader() {}

    /** The numbers of the functions in a table with these columns, ascending. */
    public static List<Integer> numbers(int dimension, List<ColumnSpec> columns) {
        IndexRows.requireExactly(columns, dimension);
        List<Integer> numbers = columns.stream()
                .map(column -> FUNCTION.matcher(column.name().strip()))
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .distinct()
                .sorted()
                .toList();
        if (numbers.isEmpty()) {
            throw new InputException("The table has no column such as \"Re u1\". Connect the coefficients of a solve.");
        }
        return numbers;
    }

    /** Whether the table holds solutions of a source problem, which are not normalised. */
    public static boolean areSolutions(Table coefficients) {
        return FunctionColumns.namesRightHandSides(coefficients.specs());
    }

    /** The functions of these numbers. All share one array of keys. */
    public static List<BlochFunction> read(Problem problem, Table table, List<Integer> numbers, List<String> warnings) {
        IndexRows rows = IndexRows.ofResult(table, problem.dimension(), TableKind.COEFFICIENTS, warnings);
        boolean atZero = Arrays.stream(problem.blochVector()).allMatch(k -> k == 0);
        long[] keys = rows.set().keys();
        if (atZero && !isSymmetric(keys)) {
            warnings.add(
                    "Some indices lack their negatives. Those were added with the conjugate coefficients, as functions are real at k = 0.");
            keys = LongStream.concat(Arrays.stream(keys), Arrays.stream(keys).map(key -> -key))
                    .sorted()
                    .distinct()
                    .toArray();
        }
        List<BlochFunction> waves = new ArrayList<>();
        for (int number : numbers) {
            String name = "u" + number;
            double[] re = coefficients(table.column(Columns.re(name)), rows, warnings);
            double[] im = coefficients(table.column(Columns.im(name)), rows, warnings);
            FourierSum sum = new FourierSum(
                    keys,
                    mirrored(re, rows.set().keys(), keys, 1),
                    mirrored(im, rows.set().keys(), keys, -1));
            double squares = squares(sum.re()) + squares(sum.im());
            if (!areSolutions(table) && Math.abs(squares - 1) > NORM_SLACK) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The density of %s integrates to %.6g, not to 1. Were rows of its coefficients removed or changed?",
                        name,
                        squares));
            }
            waves.add(new BlochFunction(number, problem, sum, atZero && isReal(sum, squares)));
        }
        return waves;
    }

    /** One value for each key. */
    private static double[] coefficients(Column column, IndexRows rows, List<String> warnings) {
        double[] cells = column.numbers();
        double[] values = new double[rows.set().keys().length];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < cells.length; row++) {
            int at = rows.positions()[row];
            if (at < 0) {
                continue;
            }
            if (Double.isInfinite(cells[row])) {
                throw new InputException("Column \"%s\" is infinite in row %s. Correct or remove that row."
                        .formatted(column.name(), row + 1));
            } else if (Double.isNaN(values[at])) {
                values[at] = cells[row];
            } else if (values[at] != cells[row] && !Double.isNaN(cells[row])) {
                throw new InputException(
                        "Row %s repeats an index with another value of \"%s\". Keep the rows of one solve only, such as the loop's last iteration."
                                .formatted(row + 1, column.name()));
            }
        }
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            warnings.add("Column \"" + column.name() + "\" has missing cells. They were taken as zero.");
            Arrays.setAll(values, at -> Double.isNaN(values[at]) ? 0 : values[at]);
        }
        return values;
    }

    /** The values on all keys, where one that is not given takes that of its negative, times the sign. */
    private static double[] mirrored(double[] values, long[] given, long[] all, int sign) {
        if (all.length == given.length) {
            return values;
        }
        return Arrays.stream(all)
                .mapToDouble(key -> {
                    int at = Arrays.binarySearch(given, key);
                    return at >= 0 ? values[at] : sign * values[Arrays.binarySearch(given, -key)];
                })
                .toArray();
    }

    private static boolean isSymmetric(long[] keys) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] != -keys[keys.length - 1 - i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isReal(FourierSum sum, double squares) {
        int last = sum.keys().length - 1;
        for (int i = 0; i <= last; i++) {
            double mismatch = Math.abs(sum.re()[i] - sum.re()[last - i]) + Math.abs(sum.im()[i] + sum.im()[last - i]);
            if (mismatch > ROUNDING * Math.sqrt(squares)) {
                return false;
            }
        }
        return true;
    }

    private static double squares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }
}
