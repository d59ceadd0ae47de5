package org.adaptiveplanewave.core.picture;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.data.Range;

/** The estimator and the widest error bar, against the iteration and against the size of the basis. */
final class ConvergencePicture {
    private ConvergencePicture() {}

    /** Values that a logarithmic axis cannot show, such as zero and infinity, are left out. */
    static byte[] draw(Caption caption, double[] iteration, double[] size, double[] eta, double[] bar) {
        double[] logEta = logarithms(eta);
        double[] logBar = logarithms(bar);
        double[] logSize = logarithms(size);
        Range errors = ArrayRanges.range(logEta, logBar);
        Range decades = new Range(Math.floor(errors.getLowerBound() - 0.1), Math.ceil(errors.getUpperBound() + 0.1));
        PlotAxis[] axes = {
            PlotAxis.integer("Iteration", widened(ArrayRanges.range(iteration), 0.5), 8),
            PlotAxis.logarithmicCounts("Planewaves in the basis", widened(ArrayRanges.range(logSize), 0.05))
        };
        double[][] positions = {iteration, logSize};

        Figure figure = new Figure(1000, 540, caption.title(), caption.note());
        for (int i = 0; i < axes.length; i++) {
            Rectangle2D frame = Figure.box(85 + 490 * i, 92, 395, 390);
            PlotPanel panel = new PlotPanel(axes[i], PlotAxis.powers("Error", decades))
                    .grid(Palette.FAINT)
                    .line(positions[i], logBar, Palette.line(1), PlotPanel.THICK)
                    .marks(positions[i], logBar, Palette.line(1), PlotPanel.Symbol.SQUARE)
                    .line(positions[i], logEta, Palette.line(0), PlotPanel.THICK)
                    .marks(positions[i], logEta, Palette.line(0), PlotPanel.Symbol.DOT);
            figure.place(panel, frame);
        }
        figure.key("Estimator η", Palette.line(0), PlotPanel.Symbol.DOT, 85, 76);
        if (Arrays.stream(logBar).anyMatch(Double::isFinite)) {
            figure.key("Widest error bar", Palette.line(1), PlotPanel.Symbol.SQUARE, 220, 76);
        }
        return figure.png();
    }

    private static Range widened(Range range, double least) {
        double margin = Math.max(least, 0.04 * range.getLength());
        return new Range(range.getLowerBound() - margin, range.getUpperBound() + margin);
    }

    private static double[] logarithms(double[] values) {
        return Arrays.stream(values)
                .map(value -> value > 0 && Double.isFinite(value) ? Math.log10(value) : Double.NaN)
                .toArray();
    }
}
