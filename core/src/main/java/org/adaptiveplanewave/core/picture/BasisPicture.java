package org.adaptiveplanewave.core.picture;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An index set, coloured by the iteration in which each index joined, beside the ball of the same size. */
final class BasisPicture {
    private final Caption caption;
    private final double[][] basis;
    private final int[] joined;
    private final double[][] ball;
    private final double spacing;
    private final String symbol;
    private final Range waves;
    private final Range iterations;

    /**
     * @param basis the wave vectors, one array for each Cartesian component
     * @param spacing the distance between neighbouring wave vectors
     * @param symbol what the wave vectors are called
     */
    BasisPicture(Caption caption, double[][] basis, int[] joined, double[][] ball, double spacing, String symbol) {
        this.caption = caption;
        this.basis = basis;
        this.joined = joined;
        this.ball = ball;
        this.spacing = spacing;
        this.symbol = symbol;
        Range all = Range.combine(ArrayRanges.range(basis), ArrayRanges.range(ball));
        double reach = 1.04 * Math.max(-all.getLowerBound(), all.getUpperBound()) + spacing / 2;
        waves = new Range(-reach, reach);
        IntSummaryStatistics span = Arrays.stream(joined).summaryStatistics();
        iterations = new Range(span.getMin() - 0.5, span.getMax() + 0.5);
    }

    byte[] draw() {
        return switch (basis.length) {
            case 1 -> line();
            case 2 -> plane();
            default -> space();
        };
    }

    /** With one axis to spare, the iteration is also the height. */
    private byte[] line() {
        Figure figure = new Figure(900, 560, caption.title(), caption.note());
        Rectangle2D frame = Figure.box(80, 90, 730, 270);
        PlotPanel panel = new PlotPanel(axis(0, 10), PlotAxis.integer("Iteration", iterations, 8)).grid(Palette.FAINT);
        ScatterRaster dots = new ScatterRaster(waves, iterations, frame);
        for (int i = 0; i < joined.length; i++) {
            dots.add(basis[0][i], joined[i], joined[i]);
        }
        dots.drawOn(panel, Math.max(5, diameter(frame)), this::colour);
        figure.place(panel, frame);
        figure.heading(basisHeading(), frame);
        colourBar(figure, frame);

        Rectangle2D strip = Figure.box(80, 455, 730, 44);
        Range flat = new Range(-1, 1);
        PlotPanel below = new PlotPanel(axis(0, 10), PlotAxis.named("", flat, Map.of()));
        ScatterRaster cutoff = new ScatterRaster(waves, flat, strip);
        Arrays.stream(ball[0]).forEach(wave -> cutoff.add(wave, 0, 0));
        cutoff.drawOn(below, Math.max(5, diameter(strip)), rank -> Palette.GREY.getRGB());
        figure.place(below, strip);
        figure.heading(ballHeading(), strip);
        return figure.png();
    }

    private byte[] plane() {
        Figure figure = new Figure(1020, 540, caption.title(), caption.note());
        Rectangle2D left = Figure.box(75, 90, 390, 390);
        Rectangle2D right = Figure.box(610, 90, 390, 390);
        project(figure, 0, 1, left, right);
        figure.heading(basisHeading(), left);
        figure.heading(ballHeading(), right);
        colourBar(figure, left);
        return figure.png();
    }

    /** Three projections. Of the indices behind one dot, the earliest gives its colour. */
    private byte[] space() {
        Figure figure = new Figure(1080, 760, caption.title(), caption.note());
        int[][] views = {{0, 1}, {0, 2}, {1, 2}};
        for (int i = 0; i < views.length; i++) {
            Rectangle2D upper = Figure.box(75 + 335 * i, 92, 255, 255);
            project(figure, views[i][0], views[i][1], upper, Figure.box(upper.getX(), 445, 255, 255));
            if (i == views.length - 1) {
                colourBar(figure, upper);
            }
        }
        figure.text(basisHeading() + ", seen along z, y and x", Typography.LABEL, 540, 76, TextAnchor.CENTER);
        figure.text(ballHeading(), Typography.LABEL, 540, 429, TextAnchor.CENTER);
        return figure.png();
    }

    private void project(Figure figure, int across, int up, Rectangle2D basisFrame, Rectangle2D ballFrame) {
        ScatterRaster adaptive = new ScatterRaster(waves, waves, basisFrame);
        for (int i = 0; i < joined.length; i++) {
            adaptive.add(basis[across][i], basis[up][i], joined[i]);
        }
        PlotPanel first = new PlotPanel(axis(across, 7), axis(up, 7));
        adaptive.drawOn(first, diameter(basisFrame), this::colour);
        figure.place(first, basisFrame);

        ScatterRaster cutoff = new ScatterRaster(waves, waves, ballFrame);
        for (int i = 0; i < ball[0].length; i++) {
            cutoff.add(ball[across][i], ball[up][i], 0);
        }
        PlotPanel second = new PlotPanel(axis(across, 7), axis(up, 7));
        cutoff.drawOn(second, diameter(ballFrame), rank -> Palette.GREY.getRGB());
        figure.place(second, ballFrame);
    }

    private PlotAxis axis(int component, int intervals) {
        String name = basis.length == 1 ? symbol : symbol + ", " + Plane.name(component) + " component";
        return PlotAxis.linear(Typography.quantity(name, caption.inverseLength()), waves, intervals);
    }

    /** Dots stand apart while there is room, and merge into an area without holes when there is not. */
    private double diameter(Rectangle2D frame) {
        double pitch = spacing / waves.getLength() * frame.getWidth();
        return pitch < 2.5 ? pitch : Math.max(2.5, Math.min(12, 0.9 * pitch));
    }

    private int colour(int iteration) {
        return Palette.SEQUENTIAL.argb((iteration - iterations.getLowerBound()) / iterations.getLength());
    }

    private void colourBar(Figure figure, Rectangle2D frame) {
        figure.colourBar(Palette.SEQUENTIAL, PlotAxis.integer("Joined in iteration", iterations, 8), frame);
    }

    private String basisHeading() {
        return "This basis: " + planewaves(joined.length);
    }

    private String ballHeading() {
        return "A cutoff of the same size: " + planewaves(ball[0].length);
    }

    private static String planewaves(int count) {
        return Typography.count(count) + (count == 1 ? " planewave" : " planewaves");
    }
}
