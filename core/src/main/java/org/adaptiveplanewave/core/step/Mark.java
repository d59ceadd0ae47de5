package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.adapt.Indicators;
import org.adaptiveplanewave.core.adapt.Marked;
import org.adaptiveplanewave.core.adapt.Marking;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.IndexRows;
import org.adaptiveplanewave.core.step.codec.IndicatorTable;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Chooses the indices to add. It marks nothing only when the loop is over. */
public final class Mark {
    private static final double FASTEST_GROWTH = 10;

    /** How indices are chosen. */
    public enum Strategy {
        /** The fewest that carry theta times the error. */
        DORFLER,
        /** All up to a higher cutoff. */
        UNIFORM
    }

    /**
     * The step's options.
     *
     * @param strategy how indices are chosen
     * @param theta Dörfler's share
     * @param stopAtTolerance whether Dörfler marking takes less than theta when less will meet the tolerance
     * @param growth the factor by which uniform marking raises the cutoff on |k + G|
     */
    public record Options(Strategy strategy, double theta, boolean stopAtTolerance, double growth) {
        /** The defaults. */
        public static final Options DEFAULT = new Options(Strategy.DORFLER, 0.998, true, 1.25);

        /** Checks the ranges. */
        public Options {
            if (!(theta > 0 && theta < 1)) {
                throw new InputException(
                        "The share θ (--theta) is " + theta + ". Choose a number between 0 and 1, such as 0.998.");
            } else if (!(growth > 1 && growth <= FASTEST_GROWTH)) {
                throw new InputException("The cutoff growth (--growth) is " + growth
                        + ". Choose a factor above 1 and at most 10, such as 1.25.");
            }
        }

        Marked mark(Indicators indicators, Optional<Dispersion> dispersion) {
            return switch (strategy) {
                case DORFLER -> Marking.dorfler(indicators, theta, stopAtTolerance);
                case UNIFORM ->
                    Marking.uniform(
                            indicators,
                            dispersion.orElseThrow(
                                    () -> new InputException(
                                            "Uniform marking needs the cell. Connect Define Potential to the problem port, or choose Dörfler marking.")),
                            growth);
            };
        }
    }

    /**
     * The step's output.
     *
     * @param marked the indices to add
     * @param warnings repairs, and whether theta was out of reach
     */
    public record Result(Table marked, List<String> warnings) {}

    private Mark() {}

    /** The columns of the marked indices. Refuses the columns of a table that holds no indicators. */
    public static List<ColumnSpec> columns(List<ColumnSpec> indicators) {
        return IndexRows.specs(
                IndicatorTable.dimension(indicators),
                ColumnSpec.real(Columns.KINETIC),
                ColumnSpec.real(Columns.INDICATOR),
                ColumnSpec.text(Columns.KIND),
                ColumnSpec.real(Columns.ETA_BEFORE),
                ColumnSpec.real(Columns.ETA_EXPECTED));
    }

    /** Marks. Only uniform marking needs the problem. */
    public static Result run(Table indicators, Optional<Problem> problem, Options options, Work work) {
        List<ColumnSpec> specs = columns(indicators.specs());
        int dimension = IndicatorTable.dimension(indicators.specs());
        Optional<Dispersion> dispersion = problem.map(Equations::dispersion);
        if (problem.isPresent() && problem.get().dimension() != dimension) {
            throw new InputException("The indicators are in " + dimension + "D, but the problem is in "
                    + problem.get().dimension() + "D. Connect the same problem as to Estimate Error.");
        }
        List<String> warnings = new ArrayList<>();
        IndicatorTable read = IndicatorTable.read(indicators, warnings);
        work.checkCancelled();
        Marked marked = options.mark(read.indicators(), dispersion);
        if (marked.keys().length == 0 && indicators.rowCount() > 0) {
            warnings.add(
                    "The indicators table lists no index, so nothing is marked and the loop ends before it has converged."
                            + " Connect the indicators of Estimate Error unfiltered.");
        } else if (!marked.reachedTheta()) {
            warnings.add("The listed indicators carry less than the share θ =  " + options.theta()
                    + " of the error, so all were marked."
                    + " Estimate Error lumps the smallest ones, and those for which the largest basis has no room.");
        }
        work.checkCancelled();
        boolean uniform =
                options.strategy() == Strategy.UNIFORM && !read.indicators().required();
        return new Result(table(marked, read, specs, uniform ? dispersion : Optional.empty()), warnings);
    }

    private static Table table(
            Marked marked, IndicatorTable read, List<ColumnSpec> specs, Optional<Dispersion> uniform) {
        Indicators indicators = read.indicators();
        IndexSet set = IndexSet.inOrder(
                marked.keys(),
                uniform.map(Dispersion::paired).orElse(indicators.candidates().paired()));
        int[] listed = set.rowsIn(indicators.candidates());
        double[] energies = read.rows().values(read.candidates(), Columns.KINETIC);
        int dimension = specs.size() - 5;
        List<Column> columns = IndexRows.columns(set, dimension);
        columns.add(Column.of(
                specs.get(dimension),
                IndexRows.cells(
                        set,
                        1,
                        row -> uniform.isPresent() ? uniform.get().energy(set.keys()[row]) : energies[listed[row]])));
        columns.add(Column.of(
                specs.get(dimension + 1),
                IndexRows.cells(
                        set,
                        1,
                        row -> listed[row] < 0 ? Double.NaN : indicators.shares()[listed[row]] / set.sizeOf(row))));
        String[] kinds = new String[set.size()];
        Arrays.fill(
                kinds,
                indicators.required()
                        ? IndicatorTable.REQUIRED
                        : set.paired() ? IndicatorTable.PAIR : IndicatorTable.SINGLE);
        columns.add(Column.ofText(Columns.KIND, kinds));
        columns.add(Column.of(specs.get(dimension + 3), IndexRows.cells(set, 1, row -> marked.etaBefore())));
        columns.add(Column.of(specs.get(dimension + 4), IndexRows.cells(set, 1, row -> marked.etaExpected())));
        return new Table(columns);
    }
}
