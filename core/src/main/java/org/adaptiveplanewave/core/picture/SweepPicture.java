package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.jfree.data.Range;

/** Columns of any table against another, such as the results of a sweep against its parameter. */
public final class SweepPicture {
    /**
     * What is drawn. Headings are matched exactly, since a user's table may have both J and j.
     *
     * @param x the heading of the horizontal axis's column
     * @param y the headings of the columns to draw
     * @param split the heading of a column whose values each get curves of their own, or ""
     * @param logarithmic whether the vertical axis is
     * @param title the title, or "" for one made of the headings
     */
    public record Options(String x, List<String> y, String split, boolean logarithmic, String title) {
        /** Copies the list. */
        public Options {
            y = List.copyOf(y);
        }

        /** Refuses a choice that is incomplete, or that names a column which is not among these. */
        public void requireAmong(List<ColumnSpec> columns) {
            if (x.isEmpty() || y.isEmpty()) {
                throw new InputException("No column is chosen for the " + (x.isEmpty() ? "horizontal" : "vertical")
                        + " axis. Open the dialog and choose one.");
            }
            List<String> headings = columns.stream().map(ColumnSpec::name).toList();
            for (String name : Stream.concat(Stream.of(x, split), y.stream()).toList()) {
                if (!name.isEmpty() && !headings.contains(name)) {
                    throw new InputException("The table has no column \"" + name + "\". Choose one of its columns: "
                            + Typography.brief(String.join(", ", headings), 300) + ".");
                }
            }
        }
    }

    /** Points in ascending order of x. A y that cannot be drawn is NaN. */
    private record Series(String name, double[] x, double[] y) {
        /** Whether each x has one y. A line through other points would zigzag. */
        boolean isFunction() {
            return IntStream.range(1, x.length).noneMatch(i -> x[i] == x[i - 1] && y[i] != y[i - 1]);
        }
    }

    private static final int COLOURS = 8;

    /** Each colour serves a solid and a dashed curve. */
    private static final int MOST_CURVES = 2 * COLOURS;

    /** Up to this many points on a curve, each gets a mark. */
    private static final int MARKED = 40;

    private SweepPicture() {}

    static byte[] draw(Table table, Options options, List<String> warnings) {
        options.requireAmong(table.specs());
        List<Series> curves = curves(table, options, warnings);
        double[][] xs = curves.stream().map(Series::x).toArray(double[][]::new);
        double[][] ys = curves.stream().map(Series::y).toArray(double[][]::new);
        if (Stream.of(ys).flatMapToDouble(Arrays::stream).noneMatch(Double::isFinite)) {
            throw new InputException("There is nothing to draw: no row has both a value of \"" + options.x()
                    + "\" and a " + (options.logarithmic() ? "positive " : "")
                    + "value for the vertical axis. Choose other columns"
                    + (options.logarithmic() ? ", or switch \"Logarithmic vertical axis\" off." : "."));
        }
        String quantity = Typography.brief(String.join(", ", options.y()), 50);
        String parameter = Typography.brief(options.x(), 50);
        Range across = ArrayRanges.padded(0.04, xs);
        PlotAxis vertical = options.logarithmic()
                ? PlotAxis.powers(quantity, decades(ArrayRanges.range(ys)))
                : PlotAxis.linear(quantity, ArrayRanges.padded(0.06, ys), 8);
        PlotAxis horizontal = column(table, options.x()).spec().type() == ColumnSpec.Type.INTEGER
                ? PlotAxis.integer(parameter, across, 8)
                : PlotAxis.linear(parameter, across, 8);

        double legend = curves.size() == 1 && options.split().isEmpty()
                ? 0
                : curves.stream()
                        .mapToDouble(curve -> 45 + Typography.width(curve.name(), Typography.SMALL))
                        .max()
                        .orElseThrow();
        String title = options.title().isBlank() ? quantity + " against " + parameter : options.title();
        Figure figure = new Figure(
                760 + (int) legend,
                520,
                Typography.brief(title, 66),
                curves.stream().allMatch(Series::isFunction)
                        ? ""
                        : "Points are not joined where several rows share a value of " + parameter);
        PlotPanel panel = new PlotPanel(horizontal, vertical).grid(Palette.FAINT);
        for (int n = 0; n < curves.size(); n++) {
            Series curve = curves.get(n);
            Color colour = Palette.line(n);
            PlotPanel.Symbol mark = n < COLOURS ? PlotPanel.Symbol.DOT : PlotPanel.Symbol.SQUARE;
            if (curve.isFunction()) {
                panel.line(curve.x(), curve.y(), colour, n < COLOURS ? PlotPanel.THICK : PlotPanel.THICK_DASHED);
            }
            if (curve.x().length <= MARKED
                    || !curve.isFunction()
                    || Arrays.stream(curve.y()).anyMatch(Double::isNaN)) {
                panel.marks(curve.x(), curve.y(), colour, mark);
            }
            if (legend > 0) {
                figure.key(curve.name(), colour, mark, 750, 72 + 22 * n);
            }
        }
        figure.place(panel, Figure.box(115, 60, 620, 400));
        return figure.png();
    }

    private static List<Series> curves(Table table, Options options, List<String> warnings) {
        double[] x = column(table, options.x()).numbers();
        Map<String, List<Integer>> groups = groups(table, options.split(), x);
        if (groups.size() * options.y().size() > MOST_CURVES) {
            throw new InputException(
                    "That makes " + groups.size() * options.y().size() + " curves, and a picture holds " + MOST_CURVES
                            + ". Choose fewer columns, split by a column with fewer values, or filter the rows.");
        }
        List<Series> curves = new ArrayList<>();
        for (String heading : options.y()) {
            double[] y = heights(column(table, heading), options.logarithmic(), warnings);
            groups.forEach((group, rows) -> {
                String name = group.isEmpty() ? heading : options.y().size() == 1 ? group : heading + ", " + group;
                curves.add(new Series(
                        Typography.brief(name, 50),
                        rows.stream().mapToDouble(row -> x[row]).toArray(),
                        rows.stream().mapToDouble(row -> y[row]).toArray()));
            });
        }
        return curves;
    }

    /** The rows that have an x, in its order, under the name of each value of the column that splits them. */
    private static Map<String, List<Integer>> groups(Table table, String split, double[] x) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        Column values = split.isEmpty() ? null : column(table, split);
        for (int row = 0; row < x.length; row++) {
            if (Double.isFinite(x[row])) {
                String name = values == null ? "" : split + " = " + shown(values, row);
                groups.computeIfAbsent(name, absent -> new ArrayList<>()).add(row);
            }
        }
        groups.values().forEach(rows -> rows.sort(Comparator.comparingDouble(row -> x[row])));
        return groups;
    }

    private static String shown(Column column, int row) {
        if (column.spec().type() == ColumnSpec.Type.REAL && Double.isFinite(column.number(row))) {
            return Typography.number(column.number(row), 12);
        }
        return column.text(row).isEmpty() ? "?" : column.text(row);
    }

    private static double[] heights(Column column, boolean logarithmic, List<String> warnings) {
        double[] values = column.numbers();
        if (logarithmic && Arrays.stream(values).anyMatch(value -> value <= 0)) {
            warnings.add(
                    "Column \"" + column.name() + "\" has values that are zero or negative, and they are left out. "
                            + "Switch \"Logarithmic vertical axis\" off to see them.");
        }
        return Arrays.stream(values)
                .map(value -> logarithmic ? Math.log10(value) : value)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    private static Range decades(Range logarithms) {
        return new Range(Math.floor(logarithms.getLowerBound() - 0.02), Math.ceil(logarithms.getUpperBound() + 0.02));
    }

    private static Column column(Table table, String heading) {
        return table.columns().stream()
                .filter(column -> column.name().equals(heading))
                .findFirst()
                .orElseThrow();
    }
}
