package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.io.grid.Scan;
import org.jfree.data.Range;

/** A potential in one dimension, with each eigenfunction drawn about the level of its eigenvalue. */
final class LevelsPicture {
    /** As many as there are line colours. */
    static final int MOST = 8;

    /** A function at the points where the potential is given. */
    record EnergyLevel(String label, double energy, double[] values) {}

    private LevelsPicture() {}

    static byte[] draw(
            Caption caption, double[] x, double[] potential, List<EnergyLevel> levels, Optional<Scan> samples) {
        Range values = ArrayRanges.range(potential, samples.map(Scan::values).orElse(potential));
        Range energies = levels.isEmpty()
                ? values
                : ArrayRanges.range(
                        levels.stream().mapToDouble(EnergyLevel::energy).toArray());
        double floor = Math.min(values.getLowerBound(), energies.getLowerBound());
        double amplitude = amplitude(levels, floor, energies.getUpperBound(), values.getUpperBound());
        // Walls far above the levels are cut off, or they would squeeze the functions flat.
        double reach = energies.getUpperBound() + amplitude;
        boolean tall = values.getUpperBound() - floor > 2.5 * (reach - floor);
        double top = tall ? reach + 0.2 * (reach - floor) : Math.max(reach, values.getUpperBound());
        Range shown = PlotAxis.padded(Math.min(floor, energies.getLowerBound() - amplitude), top, 0.05);

        PlotPanel panel = new PlotPanel(
                caption.position("x", ArrayRanges.range(x), 8),
                PlotAxis.linear(Typography.quantity("Energy", caption.energy()), shown, 8));
        double[] clipped = Arrays.stream(potential)
                .map(value -> Math.min(value, shown.getUpperBound() + shown.getLength()))
                .toArray();
        panel.area(x, clipped, shown.getLowerBound(), Palette.FAINT).line(x, clipped, Palette.INK, PlotPanel.THICK);
        samples.ifPresent(
                points -> panel.marks(points.positions(), points.values(), Palette.line(1), PlotPanel.Symbol.DOT));

        Figure figure = new Figure(900, 560, caption.title(), caption.note());
        Rectangle2D frame = Figure.box(90, 66, 780 - legendWidth(levels), 436);
        for (int i = 0; i < levels.size(); i++) {
            EnergyLevel level = levels.get(i);
            Color colour = Palette.line(i);
            double scale = amplitude / Math.max(ArrayRanges.largest(level.values()), Double.MIN_NORMAL);
            double[] y = Arrays.stream(level.values())
                    .map(value -> level.energy() + scale * value)
                    .toArray();
            // Functions at one level often coincide in places. Dashes let the earlier one show through.
            boolean shared =
                    i > 0 && Math.abs(level.energy() - levels.get(i - 1).energy()) < 0.05 * amplitude;
            panel.area(x, y, level.energy(), Palette.translucent(colour, 36))
                    .level(level.energy(), colour)
                    .line(x, y, colour, shared ? PlotPanel.THICK_DASHED : PlotPanel.THICK);
            figure.key(level.label(), colour, frame.getMaxX() + 14, frame.getY() + 10 + 24 * (levels.size() - 1 - i));
        }
        if (!levels.isEmpty()) {
            figure.key(
                    "V(" + caption.variable("x") + ")",
                    Palette.INK,
                    frame.getMaxX() + 14,
                    frame.getY() + 18 + 24 * levels.size());
        }
        figure.place(panel, frame);
        return figure.png();
    }

    /** Solutions of a source problem have no level: they are drawn at their true size, above the potential. */
    static byte[] solutions(Caption caption, double[] x, double[] potential, List<EnergyLevel> solutions) {
        Figure figure = new Figure(900, 600, caption.title(), caption.note());
        double width = 780 - legendWidth(solutions);
        Range values = ArrayRanges.padded(
                0.05, solutions.stream().map(EnergyLevel::values).toArray(double[][]::new));
        PlotPanel upper = new PlotPanel(
                        caption.position("", ArrayRanges.range(x), 8), PlotAxis.linear("Solution", values, 7))
                .grid(Palette.FAINT);
        for (int i = 0; i < solutions.size(); i++) {
            upper.line(x, solutions.get(i).values(), Palette.line(i), PlotPanel.THICK);
            figure.key(solutions.get(i).label(), Palette.line(i), 104 + width, 76 + 24 * i);
        }
        figure.place(upper, Figure.box(90, 66, width, 310));
        Range energies = ArrayRanges.padded(0.08, potential);
        PlotPanel lower = new PlotPanel(
                caption.position("x", ArrayRanges.range(x), 8),
                PlotAxis.linear(Typography.quantity("V", caption.energy()), energies, 4));
        lower.area(x, potential, energies.getLowerBound(), Palette.FAINT)
                .line(x, potential, Palette.INK, PlotPanel.THICK);
        figure.place(lower, Figure.box(90, 412, width, 130));
        return figure.png();
    }

    private static double legendWidth(List<EnergyLevel> levels) {
        return levels.stream()
                .mapToDouble(level -> 30 + Typography.width(level.label(), Typography.SMALL))
                .max()
                .orElse(0);
    }

    /** The height of a function: about half of the mean distance between levels that the eye can tell apart. */
    private static double amplitude(List<EnergyLevel> levels, double floor, double highest, double wall) {
        if (levels.isEmpty()) {
            return 0;
        }
        double span = highest - floor;
        if (span <= 1e-9 * Math.max(1, Math.abs(highest))) {
            span = Math.max(wall - floor, Math.max(1, Math.abs(highest) / 10));
        }
        int distinct = 1;
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.get(i).energy() - levels.get(i - 1).energy()) > 0.04 * span) {
                distinct++;
            }
        }
        return 0.45 * span / Math.max(2, distinct);
    }
}
