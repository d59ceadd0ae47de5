package org.adaptiveplanewave.bench.theorems;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Four charts with logarithmic errors, in one picture. */
final class Figure {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
    private static final int WIDTH = 700;
    private static final int HEIGHT = 540;

    /** Points x, y; a guide is drawn dashed and grey. */
    record Curve(String name, List<double[]> points, boolean guide) {}

    private final List<JFreeChart> charts = new ArrayList<>();

    void add(String title, String across, boolean logarithmic, String up, List<Curve> curves) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        for (Curve curve : curves) {
            int at = data.getSeriesCount();
            XYSeries series = new XYSeries(curve.name(), false);
            curve.points().stream().filter(point -> point[1] > 0).forEach(point -> series.add(point[0], point[1]));
            data.addSeries(series);
            lines.setSeriesPaint(at, curve.guide() ? Color.DARK_GRAY : new Color(COLOURS[at % COLOURS.length]));
            float[] dashes = {at % 2 == 0 ? 8 : 2, 5};
            lines.setSeriesStroke(
                    at,
                    curve.guide()
                            ? new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0)
                            : new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
        XYPlot plot = new XYPlot(data, axis(across, logarithmic), axis(up, true), lines);
        JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 19), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(TEXT);
        charts.add(chart);
    }

    void write(Path file) throws IOException {
        BufferedImage image = new BufferedImage(2 * WIDTH, 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i)
                    .draw(graphics, new Rectangle(i % 2 * WIDTH + 10, i / 2 * HEIGHT + 10, WIDTH - 20, HEIGHT - 20));
        }
        graphics.dispose();
        ImageIO.write(image, "png", file.toFile());
    }

    private static ValueAxis axis(String label, boolean logarithmic) {
        ValueAxis axis = new NumberAxis(label);
        if (logarithmic) {
            LogAxis powers = new LogAxis(label);
            powers.setTickUnit(new NumberTickUnit(1));
            axis = powers;
        }
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        return axis;
    }
}
