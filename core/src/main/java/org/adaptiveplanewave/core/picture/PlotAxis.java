package org.adaptiveplanewave.core.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis with a fixed range and ticks of our choosing: round numbers, powers of ten, or named points. */
final class PlotAxis extends NumberAxis {
    private final Map<Double, String> ticks;

    private PlotAxis(String label, Range range, Map<Double, String> ticks) {
        super(label);
        this.ticks = ticks;
        setRange(range);
        setLabelFont(Typography.LABEL);
        setLabelPaint(Palette.INK);
        setTickLabelFont(Typography.SMALL);
        setTickLabelPaint(Palette.INK);
        setTickMarkPaint(Palette.INK);
        setTickMarkOutsideLength(3);
        setAxisLineVisible(false);
    }

    static PlotAxis named(String label, Range range, Map<Double, String> ticks) {
        return new PlotAxis(label, range, ticks);
    }

    /** Round numbers, with at most so many intervals between them. */
    static PlotAxis linear(String label, Range range, int intervals) {
        return stepped(label, range, roundStep(range.getLength() / intervals), 1);
    }

    static PlotAxis integer(String label, Range range, int intervals) {
        return stepped(label, range, Math.max(1, roundStep(range.getLength() / intervals)), 1);
    }

    /** For data that is plotted as its logarithm to base 10. */
    static PlotAxis powers(String label, Range range) {
        int step = (int) Math.max(1, roundStep(range.getLength() / 9));
        Map<Double, String> ticks = new TreeMap<>();
        for (int n = (int) Math.ceil(range.getLowerBound() / step) * step; n <= range.getUpperBound(); n += step) {
            ticks.put((double) n, Typography.powerOfTen(n));
        }
        return new PlotAxis(label, range, ticks);
    }

    /** For counts that are plotted as their logarithm to base 10. */
    static PlotAxis logarithmicCounts(String label, Range range) {
        Map<Double, String> ticks = new TreeMap<>();
        if (range.getLength() < 0.8) {
            Range counts = new Range(Math.pow(10, range.getLowerBound()), Math.pow(10, range.getUpperBound()));
            integer(label, counts, 5)
                    .ticks
                    .keySet()
                    .forEach(n -> ticks.put(Math.log10(n), Typography.count(Math.round(n))));
            return new PlotAxis(label, range, ticks);
        }
        int[] multiples = range.getLength() > 3
                ? new int[] {1}
                : range.getLength() > 1.8 ? new int[] {1, 3} : new int[] {1, 2, 5};
        for (long decade = 1; Math.log10((double) decade) <= range.getUpperBound(); decade *= 10) {
            for (int multiple : multiples) {
                ticks.put(Math.log10((double) (multiple * decade)), Typography.count(multiple * decade));
            }
        }
        return new PlotAxis(label, range, ticks);
    }

    /** The range with a margin on both sides. A range of no width, or of rounding noise only, gets a usable one. */
    static Range padded(double low, double high, double margin) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= 1e-11 * size) {
            double half = size == 0 ? 1 : size / 10;
            return new Range(low - half, high + half);
        }
        return new Range(low - margin * (high - low), high + margin * (high - low));
    }

    /** Ticks at the multiples of a step, which is counted in a unit of this size. */
    static PlotAxis stepped(String label, Range range, double step, double unit) {
        Map<Double, String> ticks = new TreeMap<>();
        for (long n = (long) Math.ceil(range.getLowerBound() / (step * unit));
                n * step * unit <= range.getUpperBound();
                n++) {
            ticks.put(n * step * unit, Typography.number(n * step, 14));
        }
        return new PlotAxis(label, range, ticks);
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least the given step. */
    static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double ratio = least / decade;
        return decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge)
                ? TextAnchor.TOP_CENTER
                : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        List<NumberTick> shown = new ArrayList<>();
        ticks.forEach((value, text) -> {
            if (getRange().contains(value)) {
                shown.add(new NumberTick(value, text, anchor, anchor, 0));
            }
        });
        return shown;
    }
}
