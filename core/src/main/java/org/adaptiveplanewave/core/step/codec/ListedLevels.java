package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.observable.Multiplets;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Table;

/**
 * What a table of results, which a user may have sorted or filtered, says of a cluster.
 *
 * @param positions of the eigenvalues that it lists, from 0 and ascending
 * @param bounds up to the cluster's top. Those that the table lacks, or has not checked, are infinite. One that it does
 *     not list has the multiplicity 0.
 */
public record ListedLevels(List<Integer> positions, Multiplets bounds) {
    /** Reads the rows for a cluster. Should a loop have collected every iteration, the last row of each number counts. */
    public static ListedLevels read(Table results, Cluster cluster) {
        double[] numbers = results.column(Columns.NUMBER).numbers();
        List<Integer> positions = new ArrayList<>();
        List<Findings.Value> levels = new ArrayList<>();
        boolean guaranteed = true;

        for (int position = 0; position < cluster.top(); position++) {
            int row = numbers.length - 1;
            while (row >= 0 && (numbers[row] != position + 1 || position < cluster.skip())) {
                row--;
            }
            Table one = results.select(row);
            String basis = one.find(Columns.BOUNDS)
                    .map(column -> column.text(0).strip())
                    .orElse("");
            boolean proven = basis.equalsIgnoreCase(Findings.Certainty.GUARANTEED.label());
            boolean estimated = basis.equalsIgnoreCase(Findings.Certainty.ESTIMATED.label());
            double far = Double.POSITIVE_INFINITY;
            levels.add(new Findings.Value(
                    one.column(Columns.EIGENVALUE).number(0),
                    proven || estimated ? cell(one, Columns.LOWER_BOUND).orElse(-far) : -far,
                    proven || estimated ? cell(one, Columns.UPPER_BOUND).orElse(far) : far,
                    row < 0 ? 0 : cell(one, Columns.MULTIPLICITY).orElse(1.0).intValue()));
            guaranteed &= !estimated;
            if (row >= 0) {
                positions.add(position);
            }
        }
        if (positions.isEmpty()) {
            throw new InputException("The results list none of the functions in the coefficients. Connect the results"
                    + " and the coefficients of the same solve, and keep at least one row of the results.");
        }
        return new ListedLevels(
                List.copyOf(positions), new Multiplets(List.copyOf(levels), Findings.Certainty.of(guaranteed), 0));
    }

    private static Optional<Double> cell(Table row, String heading) {
        return row.find(heading).map(column -> column.number(0)).filter(Double::isFinite);
    }
}
