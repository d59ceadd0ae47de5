package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.SixSteps.WORK;
import static org.adaptiveplanewave.core.step.SixSteps.ball;
import static org.adaptiveplanewave.core.step.SixSteps.options;
import static org.adaptiveplanewave.core.step.SixSteps.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Legal input at the edges: scales that differ by many orders, tiny limits, and misleading tables. */
class ExtremesTest {
    private static final SolveCluster.Options LOWEST = new SolveCluster.Options(1, 0);

    private static AdaptiveSolve.Options limited(int maxBasis, Mark.Strategy strategy) {
        return new AdaptiveSolve.Options(
                InitialBasis.Options.DEFAULT,
                new EstimateError.Options(1e-6, 0.2, maxBasis, true),
                new Mark.Options(strategy, 0.99, true, 1.25));
    }

    private static void assertEncloses(double exact, AdaptiveSolve.Result result) {
        double lower = result.results().column(Columns.LOWER_BOUND).number(0);
        double upper = result.results().column(Columns.UPPER_BOUND).number(0);
        assertTrue(lower <= exact && exact <= upper, () -> exact + " is outside " + lower + " to " + upper);
    }

    /** The exact value is perturbation theory for a cos(n x): -a^2 / (2 t) + 7 a^4 / (32 t^3), with t = c n^2. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1e13, 1, 4",
        "1, 1, 1e7, 2, 4",
        "1, 1000, 1, 1, 0",
        "1, 30000, 1, 1, 0",
        "1e-3, 1, 1, 1, 10",
        "1, 1000, 1, 3, 0"
    })
    void farHigherSpareVectorsDoNotBlurTheCluster(double a, int n, double kinetic, int dimension, double radius) {
        Problem problem =
                Problem.of(Potentials.ofFormula(a + "*cos(" + n + "*x)", Map.of(), Cell.standard(dimension)), kinetic);
        double t = kinetic * n * n;

        AdaptiveSolve.Result result =
                AdaptiveSolve.eigenvalues(problem, LOWEST, options(ball(radius), 1e-6, true), WORK);

        assertTrue(result.converged(), result.stopReason());
        assertEncloses(-a * a / (2 * t) + 7 * Math.pow(a, 4) / (32 * t * t * t), result);
    }

    /** The exact value is the large-q series of Mathieu's a0 (DLMF 28.8.1), with q = 2 a. */
    @ParameterizedTest
    @CsvSource({"1e5, 0, 1e-6", "1e7, 300, 1e-4"})
    void aVeryDeepWellConverges(double a, double radius, double tolerance) {
        double h = Math.sqrt(2 * a);
        InitialBasis.Options first = radius > 0 ? ball(radius) : InitialBasis.Options.DEFAULT;

        AdaptiveSolve.Result result =
                AdaptiveSolve.eigenvalues(problem(a + "*cos(x)", 1), LOWEST, options(first, tolerance, true), WORK);

        assertTrue(result.converged(), result.stopReason());
        assertTrue(result.history().rowCount() < 70);
        assertEquals(
                (-2 * h * h + 2 * h - 0.25 - 1 / (32 * h) - 3 / (256 * h * h)) / 4,
                result.results().column(Columns.EIGENVALUE).number(0),
                1e-14 * a);
    }

    @Test
    void aClusterThatCutsANearlyMultipleLevelDoesNotStall() {
        Problem problem = Problem.of(
                Potentials.ofFormula("-228.9016*exp(6.831797*(cos(6*x)-1))+2e-9*cos(x)", Map.of(), Cell.standard(1)),
                2,
                -0.5);
        AdaptiveSolve.Options options = new AdaptiveSolve.Options(
                ball(4),
                new EstimateError.Options(1e-8, 0.01, 200_000, true),
                new Mark.Options(Mark.Strategy.DORFLER, 0.9, true, 1.25));

        assertEquals(
                "converged",
                AdaptiveSolve.eigenvalues(problem, LOWEST, options, WORK).stopReason());
    }

    @Test
    void levelsCloserThanRoundingAreBoundedWithoutAGap() {
        Problem flat = Problem.of(Potentials.ofFormula("1", Map.of(), Cell.standard(1)), 1e-20);

        AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(flat, LOWEST, options(1e-6), WORK);

        assertTrue(result.converged(), result.stopReason());
        assertEncloses(1, result);
    }

    @Test
    void aHugeOffsetStopsAtRoundingWithValidBounds() {
        AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(problem("1e14+cos(x)", 2), LOWEST, options(1e-6), WORK);

        assertTrue(result.stopReason().startsWith("rounding"), result.stopReason());
        assertEncloses(1e14 - 0.378, result);
    }

    @ParameterizedTest
    @CsvSource({"1, DORFLER", "2, DORFLER", "10, DORFLER", "17, UNIFORM", "47, UNIFORM", "150, UNIFORM"})
    void theBasisLimitIsKeptAndEndsTheLoop(int maxBasis, Mark.Strategy strategy) {
        for (double k : new double[] {0, 0.5}) {
            if (maxBasis > 1 || k == 0) {
                AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(
                        problem("30*cos(x)+30*cos(y)", 2, k), LOWEST, limited(maxBasis, strategy), WORK);

                assertTrue(result.stopReason().startsWith("basis limit"), result.stopReason());
                assertTrue(result.basisSize() <= maxBasis);
            }
        }
    }

    @Test
    void overflowIsRefused() {
        SolveSource.Options huge = new SolveSource.Options(List.of("1e100"));

        String message = assertThrows(
                        InputException.class,
                        () -> AdaptiveSolve.source(problem("1e-60", 1), huge, options(1e-6), WORK))
                .getMessage();

        assertTrue(message.contains("overflow"), message);
    }

    @Test
    void swappedEigenfunctionsAreNotCalledConverged() {
        Problem problem = problem("10*cos(2*x)", 1);
        Table table = AdaptiveSolve.eigenvalues(
                        problem, new SolveCluster.Options(2, 0), AdaptiveSolve.Options.DEFAULT, WORK)
                .coefficients();
        Table swapped = new Table(table.columns().stream()
                .map(c -> Column.of(
                        c.spec(),
                        table.column(
                                        c.name().endsWith("u1")
                                                ? c.name().replace("u1", "spare3")
                                                : c.name().replace("spare3", "u1"))
                                .numbers()))
                .toList());

        assertTrue(converged(problem, table));
        assertFalse(converged(problem, swapped));
    }

    private static boolean converged(Problem problem, Table coefficients) {
        return EstimateError.run(problem, coefficients, EstimateError.Options.DEFAULT, WORK)
                        .summary()
                        .column(Columns.CONVERGED)
                        .number(0)
                == 1;
    }

    @Test
    void aSkippedEigenvalueThatTheBasisLacksDoesNotCountAsMultiple() {
        Problem free = problem("0", 1);
        Table basis = Table.of(Column.of(ColumnSpec.integer("g1"), -3, -2, -1, 1, 2, 3));
        Table coefficients = SolveCluster.run(free, basis, new SolveCluster.Options(1, 1), WORK)
                .coefficients();

        Table results = EstimateError.run(free, coefficients, EstimateError.Options.DEFAULT, WORK)
                .results();

        assertEquals(1, results.column(Columns.EIGENVALUE).number(0), 1e-13);
        assertEquals(2, results.column(Columns.MULTIPLICITY).number(0));
    }
}
