package org.adaptiveplanewave.core.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Heat maps on the true shape of the cell, or of slices through it, each with its colour bar. */
final class MapsPicture {
    private static final int LEFT = 62;
    private static final int RIGHT = 72;
    private static final int ABOVE = 34;
    private static final int BELOW = 50;

    /** A longer cell is drawn stretched, as it would otherwise be a line. */
    private static final double LONGEST = 6;

    /** A periodic function on n × n points of a plane, the first lattice vector's index running slowest. */
    record HeatMap(String heading, String note, Plane plane, int n, double[] values, Palette palette, Range scale) {}

    private MapsPicture() {}

    static byte[] draw(Caption caption, List<HeatMap> maps, int columns) {
        double side = maps.size() == 1 ? 440 : maps.size() > 6 ? 165 : columns <= 2 ? 260 : 210;
        double width = 0;
        double height = 0;
        for (HeatMap map : maps) {
            Rectangle2D size = size(map.plane(), side);
            width = Math.max(width, size.getWidth());
            height = Math.max(height, size.getHeight());
        }
        int rows = (maps.size() + columns - 1) / columns;
        double pitchX = LEFT + width + RIGHT;
        boolean twoLines = maps.stream()
                .skip(columns)
                .anyMatch(map -> !map.heading().isEmpty() && !map.note().isEmpty());
        double pitchY = ABOVE + height + BELOW + (twoLines ? 16 : 0);
        int top = maps.get(0).note().isEmpty() ? 54 : 72;
        int pageWidth = (int) Math.max(720, columns * pitchX + 20);
        Figure figure = new Figure(pageWidth, (int) (top + 6 + rows * pitchY), caption.title(), caption.note());
        for (int i = 0; i < maps.size(); i++) {
            HeatMap map = maps.get(i);
            Rectangle2D size = size(map.plane(), side);
            int row = i / columns;
            Rectangle2D frame = Figure.box(
                    (pageWidth - columns * pitchX) / 2 + i % columns * pitchX + LEFT + (width - size.getWidth()) / 2,
                    top + row * pitchY + ABOVE + (height - size.getHeight()) / 2,
                    size.getWidth(),
                    size.getHeight());
            figure.place(panel(map, frame, caption), frame);
            if (map.note().isEmpty()) {
                figure.heading(map.heading(), frame);
            } else {
                figure.text(map.heading(), Typography.LABEL, frame.getCenterX(), frame.getY() - 31, TextAnchor.CENTER);
                figure.text(map.note(), Typography.SMALL, frame.getCenterX(), frame.getY() - 12, TextAnchor.CENTER);
            }
            figure.colourBar(
                    map.palette(),
                    PlotAxis.linear("", map.scale(), Math.max(5, intervals(frame.getHeight(), 30))),
                    frame);
        }
        return figure.png();
    }

    /** A frame with the plane's proportions, and about the area of a square of the given side. */
    private static Rectangle2D size(Plane plane, double side) {

        double root = Math.sqrt(Math.max(1 / LONGEST, Math.min(LONGEST, plane.ratio())));
        return Figure.box(0, 0, side * root, side / root);
    }

    private static int intervals(double length, int pointsEach) {
        return (int) Math.max(2, Math.min(7, length / pointsEach));
    }

    private static PlotPanel panel(HeatMap map, Rectangle2D frame, Caption caption) {
        Plane plane = map.plane();
        double[] x = plane.corners(0);
        double[] y = plane.corners(1);
        Path2D cell = new Path2D.Double();
        cell.moveTo(x[0], y[0]);
        for (int corner = 1; corner < 4; corner++) {
            cell.lineTo(x[corner], y[corner]);
        }
        cell.closePath();
        // Pixel (i + 1, j + 1) is centred on grid point (i, j).
        AffineTransform toData = new AffineTransform(
                plane.first()[0], plane.first()[1], plane.second()[0], plane.second()[1], x[0], y[0]);
        toData.scale(1.0 / map.n(), 1.0 / map.n());
        toData.translate(-1.5, -1.5);
        return new PlotPanel(
                        caption.position(plane.across(), ArrayRanges.range(x), intervals(frame.getWidth(), 42)),
                        caption.position(plane.up(), ArrayRanges.range(y), intervals(frame.getHeight(), 36)))
                .image(pixels(map), toData, cell);
    }

    /** The map with a rim of its periodic copies, so that interpolation reaches the cell's edge. */
    private static BufferedImage pixels(HeatMap map) {
        int n = map.n();
        int[] argb = new int[(n + 3) * (n + 3)];
        for (int j = 0; j < n + 3; j++) {
            for (int i = 0; i < n + 3; i++) {
                double value = map.values()[Math.floorMod(i - 1, n) * n + Math.floorMod(j - 1, n)];
                argb[j * (n + 3) + i] = map.palette()
                        .argb((value - map.scale().getLowerBound())
                                / map.scale().getLength());
            }
        }
        BufferedImage image = new BufferedImage(n + 3, n + 3, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, n + 3, n + 3, argb);
        return image;
    }
}
