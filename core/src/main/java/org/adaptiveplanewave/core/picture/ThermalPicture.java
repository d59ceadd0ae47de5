package org.adaptiveplanewave.core.picture;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.adaptiveplanewave.core.step.Thermodynamics;
import org.adaptiveplanewave.core.table.Table;

/** The partition function, entropy, heat capacity and thermal energy against the temperature. */
final class ThermalPicture {
    /** Up to this many temperatures, each gets a dot. */
    private static final int DOTTED = 30;

    private ThermalPicture() {}

    static byte[] draw(Caption caption, Table unsorted) {
        Table functions = SortedRows.sorted(unsorted, Thermodynamics.TEMPERATURE);
        boolean molar =
                Double.isFinite(functions.column(Thermodynamics.MOLAR_ENTROPY).number(0));
        List<String> headings = List.of(
                Thermodynamics.PARTITION_FUNCTION,
                molar ? Thermodynamics.MOLAR_ENTROPY : Thermodynamics.ENTROPY,
                molar ? Thermodynamics.MOLAR_HEAT_CAPACITY : Thermodynamics.HEAT_CAPACITY,
                molar ? Thermodynamics.MOLAR_THERMAL_ENERGY : Thermodynamics.THERMAL_ENERGY);
        double[] temperatures = functions.column(Thermodynamics.TEMPERATURE).numbers();
        Figure figure = new Figure(1000, 700, caption.title(), caption.note());
        for (int n = 0; n < headings.size(); n++) {
            double[] values = functions.column(headings.get(n)).numbers();
            PlotPanel panel = new PlotPanel(
                            PlotAxis.linear(
                                    molar ? "Temperature in K" : "kT", ArrayRanges.padded(0.03, temperatures), 6),
                            PlotAxis.linear("", ArrayRanges.padded(0.06, values, new double[] {0}), 6))
                    .grid(Palette.FAINT)
                    .line(temperatures, values, Palette.line(n), PlotPanel.THICK);
            if (temperatures.length <= DOTTED) {
                panel.marks(temperatures, values, Palette.line(n), PlotPanel.Symbol.DOT);
            }
            int row = n / 2;
            Rectangle2D frame = Figure.box(85 + 490 * (n % 2), 92 + 315 * row, 395, 230);
            figure.place(panel, frame);
            figure.heading(headings.get(n), frame);
        }
        return figure.png();
    }
}
