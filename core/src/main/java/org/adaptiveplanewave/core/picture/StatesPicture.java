package org.adaptiveplanewave.core.picture;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.table.Table;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** The density of states, and under it its integral, whose plateaus count the bands below each gap. */
final class StatesPicture {
    private StatesPicture() {}

    static byte[] draw(Caption caption, Table unsorted) {
        Table states = SortedRows.sorted(unsorted, BandColumns.ENERGY);
        double[] energy = states.column(BandColumns.ENERGY).numbers();
        Range energies = ArrayRanges.padded(0, energy);
        String perEnergy = caption.energy().isEmpty() ? "unit energy" : caption.energy();
        Figure figure = new Figure(900, 600, caption.title(), caption.note());
        figure.place(
                panel(
                        PlotAxis.linear("", energies, 10),
                        "States per cell and " + perEnergy,
                        energy,
                        states,
                        BandColumns.DENSITY,
                        0),
                Figure.box(90, 66, 780, 310));
        PlotAxis below = PlotAxis.linear(Typography.quantity("Energy", caption.energy()), energies, 10);
        figure.place(
                panel(below, "States below", energy, states, BandColumns.STATES_BELOW, 1),
                Figure.box(90, 412, 780, 130));
        if (incompleteFrom(states).isPresent()) {
            figure.text(
                    "Grey: bands that were not solved may add states",
                    Typography.SMALL,
                    862,
                    78,
                    TextAnchor.CENTER_RIGHT);
        }
        return figure.png();
    }

    private static PlotPanel panel(PlotAxis x, String label, double[] energy, Table states, String column, int colour) {
        double[] y = states.column(column).numbers();
        double top = ArrayRanges.largest(y);
        double[] filled = Arrays.stream(y)
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
        PlotPanel panel = new PlotPanel(x, PlotAxis.linear(label, new Range(0, top > 0 ? 1.1 * top : 1), 6))
                .grid(Palette.FAINT)
                .area(energy, filled, 0, Palette.translucent(Palette.line(colour), 50))
                .line(energy, y, Palette.line(colour), PlotPanel.THICK);
        incompleteFrom(states).ifPresent(from -> panel.shadeFrom(from, Palette.FAINT));
        return panel;
    }

    private static Optional<Double> incompleteFrom(Table states) {
        return states.find(BandColumns.COMPLETE)
                .flatMap(complete -> IntStream.range(0, states.rowCount())
                        .filter(row -> complete.number(row) == 0)
                        .mapToObj(states.column(BandColumns.ENERGY)::number)
                        .findFirst());
    }
}
