package org.adaptiveplanewave.bench.theorems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.Refine;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Table;

/**
 * The paper's plain loop, step by step as the nodes run it, with the true errors of every iteration.
 *
 * @param thetaLimit below which the paper proves optimal complexity for this V
 */
record Trace(List<Iterate> iterates, double thetaLimit) {
    /** One iteration. The distance and the error are those of {@link Reference.Errors}. */
    record Iterate(int size, double eta, double distance, double error, double eigenvalueError) {}

    static Trace of(Reference reference, double radius, double theta, double tolerance) {
        Problem problem = reference.problem();
        Work work = Work.silent();
        SolveCluster.Options cluster = new SolveCluster.Options(reference.count(), 0);
        EstimateError.Options usual = EstimateError.Options.DEFAULT;
        EstimateError.Options goal = new EstimateError.Options(tolerance, usual.zeta(), usual.maxBasis(), false);
        Mark.Options marking = new Mark.Options(Mark.Strategy.DORFLER, theta, false, Mark.Options.DEFAULT.growth());
        List<Iterate> iterates = new ArrayList<>();
        Table basis = InitialBasis.run(problem, new InitialBasis.Options(InitialBasis.Start.BALL, radius), work);
        while (true) {
            SolveCluster.Result solved = SolveCluster.run(problem, basis, cluster, work);
            Table coefficients = solved.coefficients();
            EstimateError.Result estimate = EstimateError.run(problem, coefficients, goal, work);
            Table summary = estimate.summary();
            Reference.Errors errors = reference.errors(coefficients);
            iterates.add(new Iterate(
                    coefficients.rowCount(),
                    summary.column(Columns.ETA).number(0),
                    errors.distance(),
                    errors.error(),
                    reference.eigenvalueError(solved.eigenvalues())));
            Table marked = Mark.run(estimate.indicators(), Optional.empty(), marking, work)
                    .marked();
            basis = Refine.run(coefficients, marked, Refine.Options.DEFAULT, work)
                    .basis();
            if (basis.rowCount() == 0) {
                if (summary.column(Columns.CONVERGED).number(0) != 1) {
                    throw new IllegalStateException("The loop did not converge: "
                            + summary.column(Columns.STOP_REASON).text(0));
                }
                return new Trace(iterates, summary.column(Columns.THEORY_THETA).number(0));
            }
        }
    }

    Iterate last() {
        return iterates.get(iterates.size() - 1);
    }

    /** The factor by which each iteration changes the distance. */
    double[] factors() {
        return IntStream.range(1, iterates.size())
                .mapToDouble(
                        i -> iterates.get(i).distance() / iterates.get(i - 1).distance())
                .toArray();
    }

    /** The exponent s in value ~ size^-s, by least squares over the iterations with at least this many planewaves. */
    double rate(ToDoubleFunction<Iterate> value, int fromSize) {
        List<Iterate> late =
                iterates.stream().filter(one -> one.size() >= fromSize).toList();
        double mean =
                late.stream().mapToDouble(one -> Math.log(one.size())).average().orElseThrow();
        return -late.stream()
                        .mapToDouble(one -> (Math.log(one.size()) - mean) * Math.log(value.applyAsDouble(one)))
                        .sum()
                / late.stream()
                        .mapToDouble(one -> Math.pow(Math.log(one.size()) - mean, 2))
                        .sum();
    }
}
