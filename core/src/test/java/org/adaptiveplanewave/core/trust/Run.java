package org.adaptiveplanewave.core.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.trust.Model.Reference;

/** One solve through the public steps, and its verdict against a reference. */
record Run(
        String formula,
        String cell,
        String k,
        double kinetic,
        SolveCluster.Options cluster,
        AdaptiveSolve.Options options) {
    /** The lowest eigenvalues, with defaults for all that is not given. */
    static Run of(String formula, String cell, String k, int count, double tolerance, int maxBasis) {
        EstimateError.Options goal =
                new EstimateError.Options(tolerance, EstimateError.Options.DEFAULT.zeta(), maxBasis, true);
        return new Run(
                formula,
                cell,
                k,
                1,
                new SolveCluster.Options(count, 0),
                new AdaptiveSolve.Options(InitialBasis.Options.DEFAULT, goal, Mark.Options.DEFAULT));
    }

    Problem problem(Work work) {
        DefinePotential.Options definition = new DefinePotential.Options(
                new DefinePotential.FromFormula(formula), 0, cell, k, Units.AUTOMATIC, 1, String.valueOf(kinetic), "");
        return DefinePotential.run(definition, Optional.empty(), Optional.empty(), work)
                .problem();
    }

    AdaptiveSolve.Result solve(Work work) {
        return AdaptiveSolve.eigenvalues(problem(work), cluster, options, work);
    }

    /** The widest error bar of a converged result. */
    double allowed() {
        EstimateError.Options goal = options.estimate();
        return goal.insistence() == Insistence.REQUIRED ? Math.min(goal.tolerance(), goal.accuracy()) : goal.accuracy();
    }

    /** Each error bar's width over its eigenvalue's true error, where the reference shows that to a tenth. */
    double[] overstatements(AdaptiveSolve.Result result, Reference reference) {
        Table table = result.results();
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> {
                    double error = table.column(Columns.EIGENVALUE).number(row)
                            - reference.values()[cluster.skip() + row];
                    double bar = table.column(Columns.UPPER_BOUND).number(row)
                            - table.column(Columns.LOWER_BOUND).number(row);
                    return Math.abs(error) > 10 * (reference.excess() + reference.rounding())
                            ? bar / Math.abs(error)
                            : Double.NaN;
                })
                .filter(Double::isFinite)
                .toArray();
    }

    /** What is wrong with a result. Bounds must hold whether or not it has converged. */
    List<String> faults(AdaptiveSolve.Result result, Reference reference) {
        List<String> faults = new ArrayList<>();
        Table table = result.results();
        if (table.rowCount() != cluster.count()) {
            return List.of(table.rowCount() + " rows");
        }
        double tolerance = allowed();
        for (int row = 0; row < table.rowCount(); row++) {
            double most = reference.values()[cluster.skip() + row] + reference.rounding();
            double least = most - reference.excess() - 2 * reference.rounding();
            double value = table.column(Columns.EIGENVALUE).number(row);
            double lower = table.column(Columns.LOWER_BOUND).number(row);
            double upper = table.column(Columns.UPPER_BOUND).number(row);
            boolean checked = !table.column(Columns.BOUNDS).text(row).equals("unchecked");
            String found = "eigenvalue %d is %s in [%s, %s], but truly in [%s, %s]"
                    .formatted(cluster.skip() + row + 1, value, lower, upper, least, most);
            if (upper < least || checked && lower > most) {
                faults.add("bound violated: " + found);
            }
            if (result.converged()
                    && !(checked
                            && value >= least - tolerance
                            && value <= most + tolerance
                            && upper - lower <= tolerance)) {
                faults.add("wrongly converged: " + found);
            }
        }
        return faults;
    }

    /** The same solve on the command line. */
    String command() {
        EstimateError.Options goal = options.estimate();
        return "./planewave solve --potential \"%s\" --cell \"%s\" --k \"%s\" --kinetic %s --count %d --skip %d %s --zeta %s --theta %s --max-basis %d"
                        .formatted(
                                formula,
                                cell,
                                k,
                                kinetic,
                                cluster.count(),
                                cluster.skip(),
                                (goal.insistence() == Insistence.NONE ? "--accuracy " : "--tol ") + allowed(),
                                goal.zeta(),
                                options.mark().theta(),
                                goal.maxBasis())
                + (options.initial().start() == InitialBasis.Start.BALL
                        ? " --m0 " + options.initial().radius()
                        : "");
    }
}
