package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.SixSteps.WORK;
import static org.adaptiveplanewave.core.step.SixSteps.ball;
import static org.adaptiveplanewave.core.step.SixSteps.options;
import static org.adaptiveplanewave.core.step.SixSteps.problem;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loop as a whole: one algorithm, whichever way it is run. */
class LoopTest {
    private static final String HIDDEN_WELL = "-150*exp(2*(cos(x)-1))-305*exp(300*(cos(x-3.2)-1))";

    /** The table as it may come back from a spreadsheet: all text, with rows and columns in another order. */
    private static Table mangled(Table table) {
        Random random = new Random(table.rowCount());
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, table.rowCount()).boxed().toList());
        Collections.shuffle(rows, random);
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            String name =
                    column.name().contains("=") ? column.name() : column.name().toUpperCase(Locale.ROOT);
            columns.add(Column.ofText(name, rows.stream().map(column::text).toArray(String[]::new)));
        }
        Collections.shuffle(columns, random);
        return new Table(columns);
    }

    private static void assertSameCells(Table expected, Table actual) {
        assertEquals(expected.specs(), actual.specs());
        for (Column column : expected.columns()) {
            Column other = actual.column(column.name());
            assertEquals(column.size(), other.size());
            for (int row = 0; row < column.size(); row++) {
                assertEquals(column.text(row), other.text(row), column.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10*cos(2*x); 1; 0; 0; DORFLER; 9",
                "10*abs(sin(x)); 1; 0; 2; DORFLER; 1",
                HIDDEN_WELL + "; 1; 0; 0; DORFLER; 4",
                "-30*exp(9*(cos(x-y)-1))+sin(y); 2; 0; 1; DORFLER; 3",
                "3*cos(x)+sin(x+y); 2; 0.3; 0; DORFLER; 2",
                "3*cos(x)+sin(x+y); 2; 0; 0; UNIFORM; 2",
                "cos(x)+sin(y+z); 3; 0.2; 0; UNIFORM; 1.5"
            })
    void sixStepsOnMangledTablesGiveTheSameResultAsOneCall(
            String formula, int dimension, double k, int skip, Mark.Strategy strategy, double radius) {
        Problem problem = problem(formula, dimension, k);
        SolveCluster.Options cluster = new SolveCluster.Options(3, skip);
        AdaptiveSolve.Options options = new AdaptiveSolve.Options(
                ball(radius), options(1e-5).estimate(), new Mark.Options(strategy, 0.99, true, 1.25));

        AdaptiveSolve.Result whole = AdaptiveSolve.eigenvalues(problem, cluster, options, WORK);
        SixSteps steps = SixSteps.run(
                problem,
                basis -> SolveCluster.run(problem, basis, cluster, WORK).coefficients(),
                options,
                LoopTest::mangled);

        assertTrue(whole.converged());
        assertEquals(whole.history().rowCount(), steps.iterations());
        assertSameCells(whole.results(), steps.last().results());
        assertEquals(whole.basisSize(), steps.coefficients().rowCount());
        assertEquals(
                SolveCluster.coefficientColumns(dimension, cluster),
                steps.coefficients().specs());
        assertEquals(
                EstimateError.indicatorColumns(dimension),
                steps.last().indicators().specs());
        assertTrue(whole.warnings().containsAll(steps.warnings()), steps.warnings()::toString);
    }

    @Test
    void theSourceLoopRunsThroughTheSameSteps() {
        Problem problem = problem("2+cos(x)", 1);
        SolveSource.Options source =
                new SolveSource.Options(List.of("(2+cos(x)+sin(x)-cos(x)^2)*exp(sin(x))", "abs(x-3)"));
        AdaptiveSolve.Options options = options(new InitialBasis.Options(InitialBasis.Start.EMPTY, 0), 1e-4, true);

        AdaptiveSolve.Result whole = AdaptiveSolve.source(problem, source, options, WORK);
        SixSteps steps = SixSteps.run(
                problem,
                basis -> SolveSource.run(problem, basis, source, WORK).coefficients(),
                options,
                LoopTest::mangled);

        assertEquals(0, whole.history().column(Columns.BASIS_SIZE).number(0));
        assertSameCells(whole.results(), steps.last().results());
        assertEquals(
                SolveSource.coefficientColumns(1, source), steps.coefficients().specs());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"-40*exp(3*(cos(x)+cos(y)+cos(z)-3))+sin(x); 3; 1e-3", "9*abs(sin(x))+5*abs(sin(y)); 2; 3e-4"})
    void theThreadCountChangesNoBit(String formula, int dimension, double tolerance) {
        SolveCluster.Options cluster = new SolveCluster.Options(5, 0);

        AdaptiveSolve.Result one = AdaptiveSolve.eigenvalues(
                problem(formula, dimension), cluster, options(tolerance), new Work(1, Monitor.SILENT));
        AdaptiveSolve.Result five = AdaptiveSolve.eigenvalues(
                problem(formula, dimension), cluster, options(tolerance), new Work(5, Monitor.SILENT));

        assertSameCells(one.results(), five.results());
        assertSameCells(one.coefficients(), five.coefficients());
    }

    /** At the default theta the plain loop happens to mark enough to stumble on the well. */
    private static AdaptiveSolve.Options cautious(double radius, boolean check) {
        return new AdaptiveSolve.Options(
                ball(radius),
                options(ball(radius), 1e-4, check).estimate(),
                new Mark.Options(Mark.Strategy.DORFLER, 0.7, true, 1.25));
    }

    @ParameterizedTest
    @CsvSource({"2", "4", "8", "16"})
    void onlyTheCheckFindsTheHiddenWell(double radius) {
        SolveCluster.Options lowest = new SolveCluster.Options(1, 0);

        Table plain = AdaptiveSolve.eigenvalues(problem(HIDDEN_WELL, 1), lowest, cautious(radius, false), WORK)
                .results();
        Table checked = AdaptiveSolve.eigenvalues(problem(HIDDEN_WELL, 1), lowest, cautious(radius, true), WORK)
                .results();

        assertEquals(-138.188, plain.column(Columns.EIGENVALUE).number(0), 1e-3);
        assertEquals("unchecked", plain.column(Columns.BOUNDS).text(0));
        assertEquals(-149.28846090793309, checked.column(Columns.EIGENVALUE).number(0), 1e-7);
        assertEquals("guaranteed", checked.column(Columns.BOUNDS).text(0));
    }

    @Test
    void everyIterationsBarHoldsWhenNothingIsMissed() {
        Problem problem = problem("10*abs(sin(x))", 1);
        double exact = 4.486807870701;
        AdaptiveSolve.Options slowly = new AdaptiveSolve.Options(
                ball(8), options(1e-6).estimate(), new Mark.Options(Mark.Strategy.DORFLER, 0.9, true, 1.25));

        SixSteps.run(
                problem,
                basis -> {
                    Table coefficients = SolveCluster.run(problem, basis, new SolveCluster.Options(2, 0), WORK)
                            .coefficients();
                    Table results = EstimateError.run(problem, coefficients, slowly.estimate(), WORK)
                            .results();
                    assertTrue(results.column(Columns.LOWER_BOUND).number(0) <= exact + 1e-12);
                    assertTrue(results.column(Columns.UPPER_BOUND).number(0) >= exact - 1e-12);
                    return coefficients;
                },
                slowly,
                table -> table);
    }

    @Test
    void errorBarsFallLikeEtaSquared() {
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-4, 1e-5}) {
            AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(
                    problem("-30*exp(4*(cos(x)+cos(y)-2))", 2),
                    new SolveCluster.Options(3, 0),
                    options(tolerance),
                    WORK);

            double bar = result.history()
                    .column(Columns.ERROR_BAR)
                    .number(result.history().rowCount() - 1);
            assertTrue(bar < 60 * result.eta() * result.eta(), () -> bar + " at eta " + result.eta());
            assertArrayEquals(
                    new double[] {1, 2, 2},
                    result.results().column(Columns.MULTIPLICITY).numbers());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 3, (--count) to 5.",
        "2, 3, (--count) to 4 and the eigenvalues to skip (--skip) to 1.",
        "3, 3, (--count) to 8 and the eigenvalues to skip (--skip) to 1."
    })
    void aSplitMultipletNamesTheClusterThatClosesIt(int skip, int count, String advice) {
        AdaptiveSolve.Result result =
                AdaptiveSolve.eigenvalues(problem("1", 2), new SolveCluster.Options(count, skip), options(1e-8), WORK);

        assertTrue(result.converged());
        assertTrue(result.warnings().get(0).contains(advice), result.warnings()::toString);
        assertEquals(4, result.results().column(Columns.MULTIPLICITY).number(count - 1));
    }

    @Test
    void sixteenEqualWellsNeedMoreVectorsThanAreCarried() {
        AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(
                problem("8000*cos(16*x)", 1), new SolveCluster.Options(1, 0), options(1e-4), WORK);

        assertTrue(result.converged());
        assertEquals(16, result.results().column(Columns.MULTIPLICITY).number(0));
    }

    @Test
    void aBasisLimitEndsTheLoopWithValidBounds() {
        Problem problem = problem("10*abs(sin(x))", 1);
        SolveCluster.Options cluster = new SolveCluster.Options(1, 0);
        AdaptiveSolve.Options small = new AdaptiveSolve.Options(
                InitialBasis.Options.DEFAULT, new EstimateError.Options(1e-9, 0.2, 60, true), Mark.Options.DEFAULT);

        SixSteps steps = SixSteps.run(
                problem,
                basis -> SolveCluster.run(problem, basis, cluster, WORK).coefficients(),
                small,
                table -> table);

        assertEquals(59, steps.coefficients().rowCount());
        assertEquals("false", steps.last().summary().column(Columns.CONVERGED).text(0));
        assertTrue(steps.last().warnings().get(0).contains("basis limit"));
        double exact = 4.486807870701;
        assertTrue(steps.last().results().column(Columns.LOWER_BOUND).number(0) < exact);
        assertTrue(steps.last().results().column(Columns.UPPER_BOUND).number(0) > exact);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"10*exp(cos(x)); 1", "1; 2", "0; 1", "cos(x)+cos(y); 2"})
    void aToleranceBelowRoundingEndsWithTheReason(String formula, int dimension) {
        AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(
                problem(formula, dimension), new SolveCluster.Options(3, 0), options(1e-18), WORK);

        assertFalse(result.converged());
        assertTrue(result.stopReason().contains("rounding"), result.stopReason());
        assertTrue(result.eta() < 1e-11 && result.history().rowCount() < 30);
    }

    @ParameterizedTest
    @CsvSource({"1", "30", "300"})
    void cancellingEndsTheWork(int afterChecks) {
        AtomicInteger checks = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return checks.incrementAndGet() >= afterChecks;
            }
        };

        assertThrows(
                CancellationException.class,
                () -> AdaptiveSolve.eigenvalues(
                        problem("20*cos(x)+9*cos(y+z)", 3),
                        SolveCluster.Options.DEFAULT,
                        options(1e-9),
                        new Work(2, impatient)));
        assertTrue(checks.get() < afterChecks + 3);
    }
}
