package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * The gaps between neighbouring bands, over the k-points that were solved. A gap is listed only if the error bars leave
 * it open, and is direct if they cannot tell it from the smallest distance between its bands at one k-point.
 */
public final class GapTable {
    public static final List<ColumnSpec> COLUMNS = List.of(
            ColumnSpec.integer(BandColumns.BAND_BELOW),
            ColumnSpec.integer(BandColumns.BAND_ABOVE),
            ColumnSpec.real(BandColumns.GAP),
            ColumnSpec.real(Columns.LOWER_BOUND),
            ColumnSpec.real(Columns.UPPER_BOUND),
            ColumnSpec.text(Columns.KIND),
            ColumnSpec.real(BandColumns.GAP_FROM),
            ColumnSpec.real(BandColumns.GAP_TO),
            ColumnSpec.text(BandColumns.GAP_FROM_K),
            ColumnSpec.text(BandColumns.GAP_TO_K),
            ColumnSpec.real(BandColumns.DIRECT_GAP),
            ColumnSpec.text(Columns.BOUNDS),
            ColumnSpec.text(Columns.UNIT));

    /** What rounding may do to an eigenvalue, relative to the largest. */
    private static final double ROUNDING = 1e-12;

    private GapTable() {}

    /** The rows of the results, counted from 0, above which the error bars leave a gap open. */
    static List<Integer> open(List<Table> results) {
        int bands = results.stream().mapToInt(Table::rowCount).min().orElse(0);
        double noise = noise(results);
        return IntStream.range(0, bands - 1)
                .filter(band -> lowerBound(results, band) > noise)
                .boxed()
                .toList();
    }

    private static double noise(List<Table> results) {
        return ROUNDING
                * results.stream()
                        .flatMapToDouble(table ->
                                Arrays.stream(table.column(Columns.EIGENVALUE).numbers()))
                        .map(Math::abs)
                        .reduce(0, Math::max);
    }

    private static double lowerBound(List<Table> results, int band) {
        return least(along(results, Columns.LOWER_BOUND, band + 1)) - most(along(results, Columns.UPPER_BOUND, band));
    }

    /**
     * From each point's table of results.
     *
     * @param doubtful those of the {@link #open} gaps that may close elsewhere, and so get the lower bound 0
     */
    static Table of(List<KPoint> points, List<Table> results, Set<Integer> doubtful, String unit) {
        List<List<Object>> rows = new ArrayList<>();
        double noise = noise(results);
        for (int band : open(results)) {
            double[] below = along(results, Columns.EIGENVALUE, band);
            double[] above = along(results, Columns.EIGENVALUE, band + 1);
            double lower = lowerBound(results, band);
            double upper = least(along(results, Columns.UPPER_BOUND, band + 1))
                    - most(along(results, Columns.LOWER_BOUND, band));
            double[] apart = new double[below.length];
            Arrays.setAll(apart, i -> above[i] - below[i]);
            double gap = least(above) - most(below);
            double unsure = upper - lower + noise;
            boolean direct = least(apart) - gap <= unsure;
            int number = (int) results.get(0).column(Columns.NUMBER).number(band);
            rows.add(List.of(
                    number,
                    number + 1,
                    gap,
                    doubtful.contains(band) ? 0 : lower,
                    upper,
                    direct ? "direct" : "indirect",
                    most(below),
                    least(above),
                    name(points.get(direct ? first(apart, least(apart), unsure) : first(below, most(below), unsure))),
                    name(points.get(direct ? first(apart, least(apart), unsure) : first(above, least(above), unsure))),
                    least(apart),
                    weakest(results, band),
                    unit));
        }
        return Table.ofRows(COLUMNS, rows);
    }

    /** A point's label, or else its fractions. */
    public static String name(KPoint point) {
        return point.label().isEmpty() ? NumberText.brief(point.fractions()) : point.label();
    }

    static double[] along(List<Table> results, String column, int band) {
        return results.stream()
                .mapToDouble(table -> table.column(column).number(band))
                .toArray();
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    private static double most(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** The first point with about this value, so that rounding does not choose among equivalent points. */
    private static int first(double[] values, double value, double within) {
        int at = 0;
        while (Math.abs(values[at] - value) > within) {
            at++;
        }
        return at;
    }

    private static String weakest(List<Table> results, int band) {
        return Certainty.weakest(results.stream()
                        .map(table -> table.column(Columns.BOUNDS))
                        .flatMap(bounds -> Stream.of(bounds.text(band), bounds.text(band + 1))))
                .label();
    }
}
