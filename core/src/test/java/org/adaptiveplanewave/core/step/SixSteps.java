package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Table;

/** The steps wired as KNIME's loop wires the nodes, with a hook on every wire. */
record SixSteps(Table coefficients, EstimateError.Result last, int iterations, List<String> warnings) {
    static final Work WORK = Work.silent();

    static Problem problem(String formula, int dimension, double... k) {
        return Problem.of(Potentials.ofFormula(formula, Map.of(), Cell.standard(dimension)), 1, k);
    }

    static AdaptiveSolve.Options options(double tolerance) {
        return options(InitialBasis.Options.DEFAULT, tolerance, true);
    }

    static AdaptiveSolve.Options options(InitialBasis.Options initial, double tolerance, boolean check) {
        EstimateError.Options usual = EstimateError.Options.DEFAULT;
        return new AdaptiveSolve.Options(
                initial,
                new EstimateError.Options(tolerance, usual.zeta(), usual.maxBasis(), check),
                Mark.Options.DEFAULT);
    }

    static InitialBasis.Options ball(double radius) {
        return new InitialBasis.Options(InitialBasis.Start.BALL, radius);
    }

    static SixSteps run(
            Problem problem, Function<Table, Table> solve, AdaptiveSolve.Options options, UnaryOperator<Table> wire) {
        List<String> warnings = new ArrayList<>();
        Table basis = InitialBasis.run(problem, options.initial(), WORK);
        for (int iteration = 1; iteration <= 100; iteration++) {
            Table coefficients = solve.apply(wire.apply(basis));
            EstimateError.Result estimate =
                    EstimateError.run(problem, wire.apply(coefficients), options.estimate(), WORK);
            Mark.Result marked =
                    Mark.run(wire.apply(estimate.indicators()), Optional.of(problem), options.mark(), WORK);
            Refine.Result refined =
                    Refine.run(wire.apply(coefficients), wire.apply(marked.marked()), Refine.Options.DEFAULT, WORK);
            List.of(estimate.warnings(), marked.warnings(), refined.warnings()).forEach(warnings::addAll);
            basis = refined.basis();
            if (basis.rowCount() == 0) {
                return new SixSteps(coefficients, estimate, iteration, warnings);
            }
        }
        throw new AssertionError("The loop did not end within KNIME's 100 iterations");
    }
}
