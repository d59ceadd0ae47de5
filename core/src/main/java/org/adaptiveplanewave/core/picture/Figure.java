package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** A page with a title, on which panels are placed. Lengths are in points, of {@link #PIXELS} pixels each. */
final class Figure {
    static final int PIXELS = 2;

    private final BufferedImage image;
    private final Graphics2D graphics;

    /** The title and the note under it take the top 60 points. */
    Figure(int width, int height, String title, String note) {
        image = new BufferedImage(width * PIXELS, height * PIXELS, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(PIXELS, PIXELS);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        text(title, Typography.TITLE, width / 2.0, 22, TextAnchor.CENTER);
        text(shortened(note, width - 30), Typography.SMALL, width / 2.0, 44, TextAnchor.CENTER);
    }

    static Rectangle2D box(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x, y, width, height);
    }

    /** The box is the panel's frame. Its axes take up to 70 points on the left and 45 below. */
    void place(PlotPanel panel, Rectangle2D box) {
        panel.draw(graphics, box);
    }

    void heading(String heading, Rectangle2D box) {
        text(heading, Typography.LABEL, box.getCenterX(), box.getMinY() - 13, TextAnchor.CENTER);
    }

    void text(String text, Font font, double x, double y, TextAnchor anchor) {
        graphics.setFont(font);
        graphics.setPaint(Palette.INK);
        TextUtils.drawAlignedString(text, graphics, (float) x, (float) y, anchor);
    }

    /** One entry of a legend: a stretch of line, and its meaning. */
    void key(String meaning, Color colour, double x, double y) {
        graphics.setPaint(colour);
        graphics.setStroke(PlotPanel.THICK);
        graphics.draw(new Line2D.Double(x, y, x + 22, y));
        text(meaning, Typography.SMALL, x + 28, y, TextAnchor.CENTER_LEFT);
    }

    void key(String meaning, Color colour, PlotPanel.Symbol mark, double x, double y) {
        key(meaning, colour, x, y);
        graphics.setPaint(colour);
        graphics.fill(AffineTransform.getTranslateInstance(x + 11, y).createTransformedShape(mark.shape()));
    }

    /** A colour bar to the right of a frame, for a palette that spans the range of the scale. */
    void colourBar(Palette palette, PlotAxis scale, Rectangle2D frame) {
        BufferedImage ramp = new BufferedImage(1, 256, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < ramp.getHeight(); i++) {
            ramp.setRGB(0, i, palette.argb((i + 0.5) / ramp.getHeight()));
        }
        AffineTransform toData =
                new AffineTransform(1, 0, 0, scale.getRange().getLength() / ramp.getHeight(), 0, scale.getLowerBound());
        PlotPanel bar = new PlotPanel(PlotAxis.named("", new Range(0, 1), Map.of()), scale);
        bar.axisOnTheRight()
                .image(
                        ramp,
                        toData,
                        box(0, scale.getLowerBound(), 1, scale.getRange().getLength()));
        place(bar, box(frame.getMaxX() + 8, frame.getY(), 11, frame.getHeight()));
    }

    byte[] png() {
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go through a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String shortened(String note, int width) {
        String text = note.replaceAll("\\s+", " ");
        int length = Math.min(text.length(), width);
        while (Typography.width(text.substring(0, length), Typography.SMALL) > width) {
            length--;
        }
        return length == text.length() ? text : text.substring(0, length) + "…";
    }
}
