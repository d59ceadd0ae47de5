package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.data.Range;

/** A potential in one dimension, with each eigenfunction drawn about the level of its eigenvalue. */
final class LevelsPicture {
    /** As many as there are line colours. */
    static final int MOST = 8;

    /** A function at the points where the potential is given. */
    record Level(String label, double energy, double[] values) {}

    private LevelsPicture() {}

    static byte[] draw(Caption caption, double[] x, double[] potential, List<Level> levels) {
        Range values = Numbers.range(potential);
        Range energies = levels.isEmpty()
                ? values
                : Numbers.range(levels.stream().mapToDouble(Level::energy).toArray());
        double floor = Math.min(values.getLowerBound(), energies.getLowerBound());
        double amplitude = amplitude(levels, floor, energies.getUpperBound(), values.getUpperBound());
        // Walls far above the levels are cut off, or they would squeeze the functions flat.
        double reach = energies.getUpperBound() + amplitude;
        boolean tall = values.getUpperBound() - floor > 2.5 * (reach - floor);
        double top = tall ? reach + 0.2 * (reach - floor) : Math.max(reach, values.getUpperBound());
        Range shown = Axis.padded(Math.min(floor, energies.getLowerBound() - amplitude), top, 0.05);

        Panel panel = new Panel(
                Axis.linear(Text.quantity("x", caption.length()), Numbers.range(x), 8),
                Axis.linear(Text.quantity("Energy", caption.energy()), shown, 8));
        double[] clipped = Arrays.stream(potential)
                .map(value -> Math.min(value, shown.getUpperBound() + shown.getLength()))
                .toArray();
        panel.area(x, clipped, shown.getLowerBound(), Palette.FAINT).line(x, clipped, Palette.INK, Panel.THICK);

        Figure figure = new Figure(900, 560, caption.title(), caption.note());
        Rectangle2D frame = Figure.box(90, 66, 780 - legendWidth(levels), 436);
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            Color colour = Palette.line(i);
            double scale = amplitude / Math.max(Numbers.largest(level.values()), Double.MIN_NORMAL);
            double[] y = Arrays.stream(level.values())
                    .map(value -> level.energy() + scale * value)
                    .toArray();
            // Functions at one level often coincide in places. Dashes let the earlier one show through.
            boolean shared =
                    i > 0 && Math.abs(level.energy() - levels.get(i - 1).energy()) < 0.05 * amplitude;
            panel.area(x, y, level.energy(), Palette.translucent(colour, 36))
                    .level(level.energy(), colour)
                    .line(x, y, colour, shared ? Panel.THICK_DASHED : Panel.THICK);
            figure.key(level.label(), colour, frame.getMaxX() + 14, frame.getY() + 10 + 24 * (levels.size() - 1 - i));
        }
        if (!levels.isEmpty()) {
            figure.key("V(x)", Palette.INK, frame.getMaxX() + 14, frame.getY() + 18 + 24 * levels.size());
        }
        figure.place(panel, frame);
        return figure.png();
    }

    /** Solutions of a source problem have no level: they are drawn at their true size, above the potential. */
    static byte[] solutions(Caption caption, double[] x, double[] potential, List<Level> solutions) {
        Figure figure = new Figure(900, 600, caption.title(), caption.note());
        double width = 780 - legendWidth(solutions);
        String position = Text.quantity("x", caption.length());
        Range values =
                Numbers.padded(0.05, solutions.stream().map(Level::values).toArray(double[][]::new));
        Panel upper =
                new Panel(Axis.linear("", Numbers.range(x), 8), Axis.linear("Solution", values, 7)).grid(Palette.FAINT);
        for (int i = 0; i < solutions.size(); i++) {
            upper.line(x, solutions.get(i).values(), Palette.line(i), Panel.THICK);
            figure.key(solutions.get(i).label(), Palette.line(i), 104 + width, 76 + 24 * i);
        }
        figure.place(upper, Figure.box(90, 66, width, 310));
        Range energies = Numbers.padded(0.08, potential);
        Panel lower = new Panel(
                Axis.linear(position, Numbers.range(x), 8),
                Axis.linear(Text.quantity("V", caption.energy()), energies, 4));
        lower.area(x, potential, energies.getLowerBound(), Palette.FAINT).line(x, potential, Palette.INK, Panel.THICK);
        figure.place(lower, Figure.box(90, 412, width, 130));
        return figure.png();
    }

    private static double legendWidth(List<Level> levels) {
        return levels.stream()
                .mapToDouble(level -> 30 + Text.width(level.label(), Text.SMALL))
                .max()
                .orElse(0);
    }

    /** The height of a function: about half of the mean distance between levels that the eye can tell apart. */
    private static double amplitude(List<Level> levels, double floor, double highest, double wall) {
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
