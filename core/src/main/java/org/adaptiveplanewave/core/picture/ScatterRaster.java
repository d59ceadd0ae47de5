package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jfree.data.Range;

/** A scatter of any size, reduced to the least rank at each pixel, so that drawing costs no more than the pixels. */
final class ScatterRaster {
    private static final int EMPTY = Integer.MAX_VALUE;

    /** Below this diameter, in points, dots are stamped as squares of pixels. */
    private static final double ROUND = 2.5;

    private final Range across;
    private final Range up;
    private final int width;
    private final int height;
    private final int[] least;

    ScatterRaster(Range across, Range up, Rectangle2D frame) {
        this.across = across;
        this.up = up;
        width = (int) (frame.getWidth() * Figure.PIXELS);
        height = (int) (frame.getHeight() * Figure.PIXELS);
        least = new int[width * height];
        Arrays.fill(least, EMPTY);
    }

    void add(double x, double y, int rank) {
        int column = (int) ((x - across.getLowerBound()) / across.getLength() * width);
        int row = (int) ((y - up.getLowerBound()) / up.getLength() * height);
        int pixel = Math.min(row, height - 1) * width + Math.min(column, width - 1);
        least[pixel] = Math.min(least[pixel], rank);
    }

    /** Draws each dot in the ARGB colour of its rank. The diameter is in points. */
    void drawOn(PlotPanel panel, double diameter, IntUnaryOperator colour) {
        panel.paint((graphics, toPage) -> {
            toPage.translate(across.getLowerBound(), up.getLowerBound());
            toPage.scale(across.getLength() / width, up.getLength() / height);
            if (diameter < ROUND) {
                graphics.drawImage(
                        stamped(Math.max(2, (int) Math.ceil(diameter * Figure.PIXELS)), colour), toPage, null);
            } else {
                drawRound(graphics, toPage, diameter, colour);
            }
        });
    }

    private void drawRound(Graphics2D graphics, AffineTransform toPage, double diameter, IntUnaryOperator colour) {
        for (int pixel = 0; pixel < least.length; pixel++) {
            if (least[pixel] != EMPTY) {
                int row = pixel / width;
                double[] centre = {pixel % width + 0.5, row + 0.5};
                toPage.transform(centre, 0, centre, 0, 1);
                graphics.setPaint(new Color(colour.applyAsInt(least[pixel])));
                graphics.fill(
                        new Ellipse2D.Double(centre[0] - diameter / 2, centre[1] - diameter / 2, diameter, diameter));
            }
        }
    }

    private BufferedImage stamped(int side, IntUnaryOperator colour) {
        int[] ranks = least.clone();
        for (int pixel = 0; pixel < least.length; pixel++) {
            if (least[pixel] == EMPTY) {
                continue;
            }
            int left = pixel % width - side / 2;
            int bottom = pixel / width - side / 2;
            for (int row = Math.max(0, bottom); row < Math.min(height, bottom + side); row++) {
                for (int column = Math.max(0, left); column < Math.min(width, left + side); column++) {
                    ranks[row * width + column] = Math.min(ranks[row * width + column], least[pixel]);
                }
            }
        }
        Arrays.setAll(ranks, pixel -> ranks[pixel] == EMPTY ? 0 : colour.applyAsInt(ranks[pixel]));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, ranks);
        return image;
    }
}
