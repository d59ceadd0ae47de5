package org.adaptiveplanewave.core.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.BiConsumer;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** One pair of axes and what is plotted on them, later layers over earlier ones. */
final class PlotPanel {
    static final Stroke THIN = new BasicStroke(0.8f);
    static final Stroke THICK = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke THICK_DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {9, 5}, 0);
    static final Stroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

    private final XYPlot plot = new XYPlot();
    private int layers;

    PlotPanel(PlotAxis x, PlotAxis y) {
        plot.setDomainAxis(x);
        plot.setRangeAxis(y);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Palette.INK);
        plot.setOutlineStroke(THIN);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        // The axes hang outside the box that a panel is given, so the data fills it exactly.
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setDomainGridlineStroke(THIN);
        plot.setRangeGridlineStroke(THIN);
        plot.setRangeGridlinePaint(Palette.FAINT);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
    }

    /** Grid lines at the ticks, the upright ones in the given colour. */
    PlotPanel grid(Color upright) {
        plot.setDomainGridlinePaint(upright);
        plot.setDomainGridlinesVisible(true);
        plot.setRangeGridlinesVisible(true);
        return this;
    }

    PlotPanel axisOnTheRight() {
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        return this;
    }

    /** A curve, which is broken wherever y is NaN. */
    PlotPanel line(double[] x, double[] y, Color colour, Stroke stroke) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke);
        return add(x, y, colour, renderer);
    }

    PlotPanel level(double y, Color colour) {
        ValueAxis x = plot.getDomainAxis();
        return line(new double[] {x.getLowerBound(), x.getUpperBound()}, new double[] {y, y}, colour, DASHED);
    }

    PlotPanel marks(double[] x, double[] y, Color colour, Symbol mark) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, mark.shape());
        return add(x, y, colour, renderer);
    }

    /** Fills between a curve and a level. */
    PlotPanel area(double[] x, double[] y, double base, Color colour) {
        return paint((graphics, toPage) -> {
            Path2D outline = new Path2D.Double();
            outline.moveTo(x[0], base);
            for (int i = 0; i < x.length; i++) {
                outline.lineTo(x[i], y[i]);
            }
            outline.lineTo(x[x.length - 1], base);
            graphics.setPaint(colour);
            graphics.fill(toPage.createTransformedShape(outline));
        });
    }

    /** Shades the full width between two levels. */
    PlotPanel stripe(double low, double high, Color colour) {
        plot.addRangeMarker(shade(low, high, colour), Layer.BACKGROUND);
        return this;
    }

    /** Shades the full height from a position to the right edge. */
    PlotPanel shadeFrom(double x, Color colour) {
        plot.addDomainMarker(shade(x, plot.getDomainAxis().getUpperBound(), colour), Layer.BACKGROUND);
        return this;
    }

    private static IntervalMarker shade(double low, double high, Color colour) {
        IntervalMarker marker = new IntervalMarker(low, high, colour);
        marker.setAlpha(1);
        marker.setOutlinePaint(null);
        return marker;
    }

    /** The part of an image inside an outline, given the map from its pixels to the data's coordinates. */
    PlotPanel image(BufferedImage image, AffineTransform toData, Shape outline) {
        return paint((graphics, toPage) -> {
            Shape edge = toPage.createTransformedShape(outline);
            Graphics2D inside = (Graphics2D) graphics.create();
            inside.clip(edge);
            inside.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            toPage.concatenate(toData);
            inside.drawImage(image, toPage, null);
            inside.dispose();
            graphics.setPaint(Palette.INK);
            graphics.setStroke(THIN);
            graphics.draw(edge);
        });
    }

    /** Free drawing, inside the frame. The painter gets the map from the data's coordinates to the page's. */
    PlotPanel paint(BiConsumer<Graphics2D, AffineTransform> painter) {
        XYLineAndShapeRenderer holder = new XYLineAndShapeRenderer();
        holder.addAnnotation(new Painting(painter), Layer.BACKGROUND);
        plot.setDataset(layers, new DefaultXYDataset());
        plot.setRenderer(layers++, holder);
        return this;
    }

    void draw(Graphics2D graphics, Rectangle2D box) {
        plot.draw(graphics, (Rectangle2D) box.clone(), null, null, null);
    }

    private PlotPanel add(double[] x, double[] y, Color colour, XYItemRenderer renderer) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", new double[][] {x, y});
        renderer.setSeriesPaint(0, colour);
        plot.setDataset(layers, data);
        plot.setRenderer(layers++, renderer);
        return this;
    }

    /** Series differ in shape as well as in colour. */
    enum Symbol {
        DOT,
        SQUARE;

        Shape shape() {
            return this == DOT ? new Ellipse2D.Double(-3.5, -3.5, 7, 7) : new Rectangle2D.Double(-3, -3, 6, 6);
        }
    }

    private static final class Painting extends AbstractXYAnnotation {
        private final BiConsumer<Graphics2D, AffineTransform> painter;

        Painting(BiConsumer<Graphics2D, AffineTransform> painter) {
            this.painter = painter;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D box,
                ValueAxis x,
                ValueAxis y,
                int layer,
                PlotRenderingInfo info) {
            AffineTransform toPage = AffineTransform.getTranslateInstance(box.getMinX(), box.getMaxY());
            toPage.scale(
                    box.getWidth() / x.getRange().getLength(),
                    -box.getHeight() / y.getRange().getLength());
            toPage.translate(-x.getLowerBound(), -y.getLowerBound());
            Graphics2D own = (Graphics2D) graphics.create();
            painter.accept(own, toPage);
            own.dispose();
        }
    }
}
