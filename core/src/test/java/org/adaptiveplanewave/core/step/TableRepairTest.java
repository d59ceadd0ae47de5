package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.SixSteps.WORK;
import static org.adaptiveplanewave.core.step.SixSteps.ball;
import static org.adaptiveplanewave.core.step.SixSteps.problem;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Tables that users have made or changed get a repair with a warning, or a refusal that names the remedy. */
class TableRepairTest {
    private static final Problem MATHIEU = problem("10*cos(2*x)", 1);
    private static final SolveCluster.Options TWO = new SolveCluster.Options(2, 0);
    private static final Table BASIS = InitialBasis.run(MATHIEU, ball(4), WORK);
    private static final Table COEFFICIENTS = solve(BASIS).coefficients();
    private static final Table INDICATORS = estimate(COEFFICIENTS).indicators();

    private static Table indices(double... g) {
        return Table.of(Column.of(ColumnSpec.real("g1"), g));
    }

    private static SolveCluster.Result solve(Table basis) {
        return SolveCluster.run(MATHIEU, basis, TWO, WORK);
    }

    private static EstimateError.Result estimate(Table coefficients) {
        return EstimateError.run(MATHIEU, coefficients, EstimateError.Options.DEFAULT, WORK);
    }

    private static Mark.Result mark(Table indicators) {
        return Mark.run(indicators, Optional.empty(), Mark.Options.DEFAULT, WORK);
    }

    private static Table without(Table table, String... names) {
        return new Table(table.columns().stream()
                .filter(column -> !List.of(names).contains(column.name()))
                .toList());
    }

    private static Table changed(Table table, String prefix, DoubleUnaryOperator change) {
        return new Table(table.columns().stream()
                .map(c -> c.name().startsWith(prefix)
                        ? Column.of(
                                c.spec(), Arrays.stream(c.numbers()).map(change).toArray())
                        : c)
                .toList());
    }

    private static void assertRefused(String words, Executable step) {
        String message = assertThrows(InputException.class, step).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static void assertWarns(List<String> warnings, String... words) {
        assertEquals(words.length, warnings.size(), warnings::toString);
        IntStream.range(0, words.length)
                .forEach(i -> assertTrue(warnings.get(i).contains(words[i]), warnings::toString));
    }

    @Test
    void missingDuplicateAndUnpairedIndicesAreRepaired() {
        SolveCluster.Result result = solve(indices(0, 1, 1, Double.NaN, -2, 3, -3, 4));

        assertWarns(
                result.warnings(),
                "1 row(s) with a missing index",
                "1 duplicate",
                "3 index(es) without their negative");
        assertArrayEquals(
                solve(BASIS).eigenvalues().column(Columns.EIGENVALUE).numbers(),
                result.eigenvalues().column(Columns.EIGENVALUE).numbers());
    }

    @Test
    void aBasisSmallerThanTheClusterIsFilledUp() {
        assertWarns(solve(indices(0)).warnings(), "too few for 2 eigenvalues");
    }

    @Test
    void aLargeBasisWithoutALoopIsSolvedToItsOwnAccuracy() {
        Table eigenvalues = solve(InitialBasis.run(MATHIEU, ball(300), WORK)).eigenvalues();

        assertArrayEquals(
                new double[] {-5.800046020851508, -5.790080598637771},
                eigenvalues.column(Columns.EIGENVALUE).numbers(),
                1e-12);
    }

    @Test
    void unusableBasesAreRefused() {
        assertRefused("is empty", () -> solve(indices()));
        assertRefused("whole number", () -> solve(indices(0, 0.5)));
        assertRefused("whole number", () -> solve(indices(1e12)));
        assertRefused("not a number", () -> solve(Table.of(Column.ofText("g1", "one"))));
        assertRefused("no column \"g1\"", () -> solve(estimate(COEFFICIENTS).summary()));
        assertRefused("not a basis", () -> solve(INDICATORS));
        assertRefused("problem is in 1D", () -> solve(InitialBasis.run(problem("0", 2), ball(2), WORK)));
        assertRefused("no column \"g2\"", () -> SolveCluster.run(problem("0", 2), BASIS, TWO, WORK));
    }

    @Test
    void unusableCoefficientsAreRefused() {
        assertRefused("Connect the coefficients", () -> estimate(BASIS));
        assertRefused("lacks the column \"Re u1\"", () -> estimate(without(COEFFICIENTS, "Re u1", "Im u1")));
        assertRefused("only one of", () -> estimate(without(COEFFICIENTS, "Im u2")));
        assertRefused("is empty", () -> estimate(COEFFICIENTS.select()));
        assertRefused(
                "zero or not independent", () -> estimate(changed(changed(COEFFICIENTS, "Re", x -> 0), "Im", x -> 0)));
    }

    @Test
    void roundedOrSpareCoefficientsChangeNothingThatMatters() {
        double eta = estimate(COEFFICIENTS).summary().column(Columns.ETA).number(0);
        Table rounded = changed(without(COEFFICIENTS, "Re spare3", "Im spare3"), "Re", x -> (float) x);

        EstimateError.Result result = estimate(rounded);

        assertWarns(result.warnings());
        assertEquals(eta, result.summary().column(Columns.ETA).number(0), 1e-6);
    }

    @Test
    void damagedCoefficientsAreMeasuredAsTheyAre() {
        Table converged = AdaptiveSolve.eigenvalues(MATHIEU, TWO, AdaptiveSolve.Options.DEFAULT, WORK)
                .coefficients();

        EstimateError.Result result =
                estimate(changed(converged, "Re u1", x -> Math.abs(x) > 0.05 && Math.abs(x) < 0.2 ? Double.NaN : x));

        assertWarns(result.warnings(), "missing or infinite coefficient", "not orthonormal");
        assertEquals("false", result.summary().column(Columns.CONVERGED).text(0));
    }

    @Test
    void coefficientsOfAnotherPotentialDoNotPassAsConverged() {
        Table other = AdaptiveSolve.eigenvalues(problem("9*cos(2*x)", 1), TWO, AdaptiveSolve.Options.DEFAULT, WORK)
                .coefficients();

        assertEquals(
                "running", estimate(other).summary().column(Columns.STOP_REASON).text(0));
    }

    @Test
    void markingSaysWhatAFilteredTableLacks() {
        int candidates = INDICATORS.rowCount() - 5;

        assertWarns(
                mark(INDICATORS.select(IntStream.range(0, candidates).toArray()))
                        .warnings(),
                "no row of kind \"rest\"");
        assertWarns(
                mark(INDICATORS.select(
                                IntStream.range(candidates, candidates + 5).toArray()))
                        .warnings(),
                "lists no index");
        assertRefused("Connect the indicators", () -> mark(COEFFICIENTS));
        assertRefused("negative", () -> mark(changed(INDICATORS, Columns.INDICATOR, x -> -x)));
        assertRefused(
                "needs the cell",
                () -> Mark.run(
                        INDICATORS, Optional.empty(), new Mark.Options(Mark.Strategy.UNIFORM, 0.9, true, 2), WORK));
    }

    @Test
    void theIndicatorsAddUpToEtaSquared() {
        double sum = Arrays.stream(INDICATORS.column(Columns.INDICATOR).numbers())
                .filter(Double::isFinite)
                .sum();

        assertEquals(estimate(COEFFICIENTS).summary().column(Columns.ETA).number(0), Math.sqrt(sum), 1e-14);
        assertEquals(
                0, estimate(COEFFICIENTS).summary().column(Columns.NEGLECTED).number(0));
    }

    @Test
    void refineRefusesSwappedTablesAndCanKeepTheLastBasis() {
        Table marked = mark(INDICATORS).marked();

        assertRefused("swapped", () -> Refine.run(marked, COEFFICIENTS, Refine.Options.DEFAULT, WORK));
        assertEquals(
                0,
                Refine.run(COEFFICIENTS, marked.select(), Refine.Options.DEFAULT, WORK)
                        .basis()
                        .rowCount());
        assertEquals(
                9,
                Refine.run(COEFFICIENTS, marked.select(), new Refine.Options(false), WORK)
                        .basis()
                        .rowCount());
        assertWarns(
                Refine.run(COEFFICIENTS, indices(1, -1), Refine.Options.DEFAULT, WORK)
                        .warnings(),
                "No marked index is new");
    }

    @Test
    void refinePassesOnEachCoefficientOnceAndTheNextSolveDoesNotMind() {
        Table next = Refine.run(COEFFICIENTS, mark(INDICATORS).marked(), Refine.Options.DEFAULT, WORK)
                .basis();

        double[] g = next.column("g1").numbers();
        for (int row = 0; row < g.length; row++) {
            double expected = g[row] < 0 || g[row] > 4
                    ? Double.NaN
                    : COEFFICIENTS.column("Re u1").number((int) g[row] + 4);
            assertEquals(expected, next.column("Re u1").number(row));
        }
        assertWarns(solve(next).warnings());
    }

    @Test
    void sizesPastALimitAreRefusedAtOnce() {
        assertRefused("limit of 2000", () -> new SolveCluster.Options(1500, 501));
        assertRefused("basis limit", () -> InitialBasis.run(problem("0", 3), ball(1000), WORK));
        assertRefused("limit", () -> new EstimateError.Options(1e-6, 0.2, Integer.MAX_VALUE, true));
        assertRefused(
                "-Xmx",
                () -> AdaptiveSolve.eigenvalues(
                        problem("0", 3),
                        new SolveCluster.Options(2000, 0),
                        SixSteps.options(ball(60), 1e-6, true),
                        WORK));
    }
}
