package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Table;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Bands along a path, with the gaps shaded. K-points that form no path are drawn as dots, by their number. */
final class BandsPicture {
    static final Color GAP = new Color(0xf8e5b9);

    private static final Color UNCONVERGED = Palette.line(1);
    private static final Rectangle2D FRAME = Figure.box(90, 66, 620, 456);
    private static final Rectangle2D WIDE_FRAME = Figure.box(90, 66, 770, 456);

    /** The height that the two lines of a gap's label take, in points. */
    private static final double LABEL_HEIGHT = 36;

    private BandsPicture() {}

    static byte[] draw(Caption caption, Table unsorted, Table gaps) {
        Table bands = SortedRows.sorted(unsorted, BandColumns.POINT);
        boolean path = isPath(bands);
        String position = path ? BandColumns.DISTANCE : BandColumns.POINT;
        double[] x = bands.column(position).numbers();
        double[] energy = bands.column(BandColumns.ENERGY).numbers();
        Range energies = ArrayRanges.padded(0.04, energy);
        PlotPanel panel = new PlotPanel(
                        path
                                ? pathAxis(caption, bands, x)
                                : PlotAxis.integer("Number of the k-point", ArrayRanges.padded(0.03, x), 10),
                        PlotAxis.linear(Typography.quantity("Energy", caption.energy()), energies, 9))
                .grid(path ? Palette.GREY : Palette.FAINT);
        if (path) {
            rowsByBand(bands).values().forEach(rows -> curve(panel, rows, x, energy));
        } else {
            panel.marks(x, energy, Palette.line(0), PlotPanel.Symbol.DOT);
        }

        Figure figure = new Figure(900, 580, caption.title(), caption.note());
        int[] failed = bands.find(Columns.CONVERGED)
                .map(column -> IntStream.range(0, x.length)
                        .filter(row -> column.number(row) == 0)
                        .toArray())
                .orElse(new int[0]);
        if (failed.length > 0) {
            Table those = bands.select(failed);
            panel.marks(
                    those.column(position).numbers(),
                    those.column(BandColumns.ENERGY).numbers(),
                    UNCONVERGED,
                    PlotPanel.Symbol.SQUARE);
            figure.key(
                    "Not converged", UNCONVERGED, PlotPanel.Symbol.SQUARE, FRAME.getMaxX() + 14, FRAME.getMaxY() + 36);
        }
        if (gaps.rowCount() > 0) {
            shade(figure, panel, gaps, energies, caption.energy());
        }
        figure.place(panel, gaps.rowCount() > 0 ? FRAME : WIDE_FRAME);
        return figure.png();
    }

    private static boolean isPath(Table bands) {
        double[] distance =
                bands.find(BandColumns.DISTANCE).map(column -> column.numbers()).orElse(new double[0]);
        boolean weighted = bands.find(BandColumns.WEIGHT)
                .map(column -> Double.isFinite(column.number(0)))
                .orElse(false);
        return !weighted
                && Arrays.stream(distance).allMatch(Double::isFinite)
                && ArrayRanges.range(distance).getLength() > 0;
    }

    private static PlotAxis pathAxis(Caption caption, Table bands, double[] distance) {
        Map<Double, String> labels = new TreeMap<>();
        bands.find(BandColumns.LABEL).ifPresent(column -> {
            for (int row = 0; row < distance.length; row++) {
                String label = column.text(row).strip();
                if (!label.isEmpty()) {
                    labels.merge(
                            distance[row],
                            label,
                            (before, next) ->
                                    before.equals(next) || before.endsWith("|" + next) ? before : before + "|" + next);
                }
            }
        });
        if (labels.isEmpty()) {
            return PlotAxis.linear(
                    Typography.quantity("Distance along the path", caption.inverseLength()),
                    ArrayRanges.range(distance),
                    8);
        }
        PlotAxis axis = PlotAxis.named("Bloch vector k", ArrayRanges.range(distance), labels);
        axis.setTickLabelFont(Typography.LABEL);
        return axis;
    }

    private static Map<Double, List<Integer>> rowsByBand(Table bands) {
        double[] band = bands.column(BandColumns.BAND).numbers();
        Map<Double, List<Integer>> rows = new TreeMap<>();
        for (int row = 0; row < band.length; row++) {
            rows.computeIfAbsent(band[row], number -> new ArrayList<>()).add(row);
        }
        return rows;
    }

    /** One band, broken where the path jumps. */
    private static void curve(PlotPanel panel, List<Integer> rows, double[] distance, double[] energy) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double before = Double.NaN;
        for (int row : rows) {
            if (distance[row] == before) {
                x.add(before);
                y.add(Double.NaN);
            }
            before = distance[row];
            x.add(before);
            y.add(energy[row]);
        }
        panel.line(x.build().toArray(), y.build().toArray(), Palette.line(0), PlotPanel.THICK);
    }

    /** Shades every gap, and labels them from the widest down, as far as there is room. */
    private static void shade(Figure figure, PlotPanel panel, Table gaps, Range energies, String unit) {
        double[] from = gaps.column(BandColumns.GAP_FROM).numbers();
        double[] to = gaps.column(BandColumns.GAP_TO).numbers();
        List<Integer> rows = IntStream.range(0, from.length)
                .filter(row -> to[row] > from[row] && energies.contains((from[row] + to[row]) / 2))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> from[row] - to[row]))
                .toList();
        List<Double> taken = new ArrayList<>();
        for (int row : rows) {
            panel.stripe(from[row], to[row], GAP);
            double share = ((from[row] + to[row]) / 2 - energies.getLowerBound()) / energies.getLength();
            double y = FRAME.getMaxY() - share * FRAME.getHeight();
            if (taken.stream().allMatch(other -> Math.abs(other - y) >= LABEL_HEIGHT)) {
                taken.add(y);
                String kind =
                        gaps.find(Columns.KIND).map(column -> column.text(row)).orElse("");
                double left = FRAME.getMaxX() + 10;
                figure.text(
                        "Gap " + Typography.amount(to[row] - from[row], 4, unit),
                        Typography.LABEL,
                        left,
                        y - 8,
                        TextAnchor.CENTER_LEFT);
                figure.text(kind, Typography.SMALL, left, y + 9, TextAnchor.CENTER_LEFT);
            }
        }
    }
}
