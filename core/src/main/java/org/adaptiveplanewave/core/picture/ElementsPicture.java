package org.adaptiveplanewave.core.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** The magnitudes of matrix elements, as a chequerboard for each operator. Selection rules show as white squares. */
final class ElementsPicture {
    /** How many operators fit on a page. */
    static final int MOST = 6;

    /** Up to this many functions, each square has room for its number. */
    private static final int LABELLED = 7;

    private static final int SIDE = 330;
    private static final int PITCH_X = SIDE + 150;
    private static final int PITCH_Y = SIDE + 90;

    private ElementsPicture() {}

    static byte[] draw(Caption caption, Table elements, List<String> operators) {
        int columns = operators.size() == 4 ? 2 : Math.min(3, operators.size());
        int rows = (operators.size() + columns - 1) / columns;
        int width = Math.max(720, columns * PITCH_X + 20);
        Figure figure = new Figure(width, 66 + rows * PITCH_Y, caption.title(), caption.note());
        Column names = elements.column(MatrixElements.OPERATOR);
        for (int n = 0; n < operators.size(); n++) {
            String operator = operators.get(n);
            int row = n / columns;
            Rectangle2D frame = Figure.box(
                    (width - columns * PITCH_X) / 2.0 + n % columns * PITCH_X + 65, 92 + row * PITCH_Y, SIDE, SIDE);
            figure.heading(Typography.brief(operator, 32), frame);
            board(
                    figure,
                    frame,
                    elements.select(IntStream.range(0, elements.rowCount())
                            .filter(at -> names.text(at).equals(operator))
                            .toArray()));
        }
        return figure.png();
    }

    private static void board(Figure figure, Rectangle2D frame, Table elements) {
        double[] left = elements.column(MatrixElements.LEFT).numbers();
        double[] right = elements.column(MatrixElements.RIGHT).numbers();
        double[] sizes = elements.column(MatrixElements.MAGNITUDE).numbers();
        double[] bounds = elements.column(MatrixElements.ERROR_BOUND).numbers();
        double[] arbitrary = elements.column(MatrixElements.ARBITRARY).numbers();
        Range numbers = ArrayRanges.range(left, right);
        Range states = new Range(numbers.getLowerBound() - 0.5, numbers.getUpperBound() + 0.5);
        // A matrix that is zero but for its errors stays white.
        boolean zero = IntStream.range(0, sizes.length).allMatch(row -> sizes[row] <= bounds[row]);
        double top = Math.max(ArrayRanges.largest(zero ? bounds : sizes), 1e-100);
        PlotPanel panel =
                new PlotPanel(PlotAxis.integer("State j", states, 10), PlotAxis.integer("State i", states, 10));
        panel.paint((graphics, toPage) -> {
            graphics.setFont(Typography.SMALL);
            for (int row = 0; row < sizes.length; row++) {
                Rectangle2D square = toPage.createTransformedShape(Figure.box(right[row] - 0.5, left[row] - 0.5, 1, 1))
                        .getBounds2D();
                graphics.setPaint(new Color(Palette.POSITIVE.argb(sizes[row] / top)));
                graphics.fill(square);
                graphics.setPaint(sizes[row] > 0.6 * top ? Color.WHITE : Palette.INK);
                if (states.getLength() <= LABELLED) {
                    String text = sizes[row] <= Math.min(bounds[row], top / 1000)
                            ? "0"
                            : Typography.number(sizes[row], sizes[row] < 0.01 ? 1 : 3);
                    TextUtils.drawAlignedString(
                            arbitrary[row] == 1 ? "(" + text + ")" : text,
                            graphics,
                            (float) square.getCenterX(),
                            (float) square.getCenterY(),
                            TextAnchor.CENTER);
                }
            }
        });
        figure.place(panel, frame);
        figure.colourBar(Palette.POSITIVE, PlotAxis.linear("", new Range(0, top), 6), frame);
    }
}
