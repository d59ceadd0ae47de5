package org.adaptiveplanewave.core.step.codec;

import static org.adaptiveplanewave.core.table.ColumnSpec.bool;
import static org.adaptiveplanewave.core.table.ColumnSpec.integer;
import static org.adaptiveplanewave.core.table.ColumnSpec.real;
import static org.adaptiveplanewave.core.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.adapt.Estimate;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The small tables that say what an {@link Estimate} found: the results and the summary. */
public final class ResultTables {
    public static final List<ColumnSpec> EIGENVALUES = List.of(
            integer(Columns.NUMBER),
            real(Columns.EIGENVALUE),
            real(Columns.LOWER_BOUND),
            real(Columns.UPPER_BOUND),
            integer(Columns.MULTIPLICITY),
            real(Columns.ETA),
            text(Columns.BOUNDS),
            text(Columns.UNIT),
            integer(Columns.DIGITS));

    public static final List<ColumnSpec> NORMS = List.of(
            integer(Columns.NUMBER),
            text(Columns.RIGHT_HAND_SIDE),
            real(Columns.NORM),
            real(Columns.LOWER_BOUND),
            real(Columns.UPPER_BOUND),
            real(Columns.ETA),
            text(Columns.BOUNDS),
            integer(Columns.DIGITS));

    public static final List<ColumnSpec> SUMMARY = List.of(
            integer(Columns.ITERATION),
            integer(Columns.BASIS_SIZE),
            real(Columns.ETA),
            bool(Columns.CONVERGED),
            text(Columns.STOP_REASON),
            real(Columns.ERROR_BAR),
            text(Columns.BOUNDS),
            real(Columns.NEGLECTED),
            real(Columns.THEORY_THETA),
            real(Columns.THEORY_ZETA));

    private static final int MOST_DIGITS = 15;

    private ResultTables() {}

    public static Table results(Estimate estimate, FunctionColumns functions, Problem problem) {
        List<List<Object>> rows = new ArrayList<>();
        for (Findings.Value v : estimate.findings().values()) {
            int j = rows.size();
            double eta = estimate.etas().get(j);
            rows.add(
                    functions.isSource()
                            ? List.of(
                                    j + 1,
                                    functions.rightHandSides().get(j),
                                    v.value(),
                                    v.lower(),
                                    v.upper(),
                                    eta,
                                    certainty(estimate),
                                    digits(v))
                            : List.of(
                                    functions.cluster().skip() + j + 1,
                                    v.value(),
                                    v.lower(),
                                    v.upper(),
                                    v.multiplicity(),
                                    eta,
                                    certainty(estimate),
                                    problem.energyUnit(),
                                    digits(v)));
        }
        return Table.ofRows(functions.isSource() ? NORMS : EIGENVALUES, rows);
    }

    /**
     * One row for each estimate. The paper proves optimal complexity for theta below t = sqrt(a / 3b) and zeta below
     * (t - theta) / (1 + t), where a and b bound H against the H1 norm. With V shifted to a minimum of one, which leaves
     * the eigenfunctions as they are, a is one and b is the maximum.
     */
    public static Table summary(List<Estimate> estimates, Problem problem, Work work) {
        double range =
                problem.potential().upperBound(work) - problem.potential().lowerBound(work);
        double theta = Math.sqrt(1 / (3 * (1 + range)));
        return Table.ofRows(
                SUMMARY,
                estimates.stream()
                        .map(e -> List.<Object>of(
                                e.iteration(),
                                e.basisSize(),
                                e.eta(),
                                e.converged(),
                                e.status().text(),
                                e.findings().widestBar(),
                                certainty(e),
                                e.neglected(),
                                theta,
                                theta / 2 / (1 + theta)))
                        .toList());
    }

    /** The most digits d for which the bar is at most 10^-d of the value. A value near zero has none, however narrow its bar. */
    private static int digits(Findings.Value value) {
        double ratio = Math.abs(value.value()) / (value.upper() - value.lower());
        return ratio >= 1 ? (int) Math.min(MOST_DIGITS, Math.log10(ratio)) : 0;
    }

    private static String certainty(Estimate estimate) {
        return estimate.findings().certainty().label();
    }
}
