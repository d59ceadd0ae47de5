package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.DenseSpectrum.define;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrix elements against dense solves, closed forms and sum rules. */
class MatrixElementsTest {
    private static final Work WORK = Work.silent();
    private static final int SEEDS = Integer.getInteger("answers.seeds", 8);
    private static final Problem OSCILLATOR = define("x^2/2", "", "-9..9", "", "0.5");

    private static AdaptiveSolve.Result solve(Problem problem, int count, int skip, double tolerance) {
        return AdaptiveSolve.eigenvalues(
                problem, new SolveCluster.Options(count, skip), SixSteps.options(tolerance), WORK);
    }

    private static MatrixElements.Result elements(Problem problem, AdaptiveSolve.Result solved, String... operators) {
        return MatrixElements.run(
                problem, solved.results(), solved.coefficients(), new MatrixElements.Options(List.of(operators)), WORK);
    }

    private static double cell(MatrixElements.Result result, String heading, String operator, int i, int j) {
        Table table = result.elements();
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.column(MatrixElements.OPERATOR).text(row).equals(operator)
                        && table.column(MatrixElements.LEFT).number(row) == i
                        && table.column(MatrixElements.RIGHT).number(row) == j)
                .mapToDouble(table.column(heading)::number)
                .findFirst()
                .orElseThrow();
    }

    private static void assertBounded(
            double exact, MatrixElements.Result result, String operator, int i, int j, double widest) {
        double bound = cell(result, MatrixElements.ERROR_BOUND, operator, i, j);
        String place = operator + " " + i + " " + j;
        assertEquals(exact, cell(result, MatrixElements.MAGNITUDE, operator, i, j), bound, place);
        assertTrue(bound <= widest, place + ": " + bound);
    }

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    /** A small first basis and a loose tolerance leave errors that the bounds must cover. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundsCoverTheDistanceFromADenseSolve(int seed) {
        Random random = new Random(seed * 7919L + 1);
        int dimension = seed % 4 == 3 ? 2 : 1;
        DenseSpectrum dense = new DenseSpectrum(random, dimension, 1, dimension == 1 ? 22 : 7);
        int skip = random.nextInt(3);
        int count = 1 + random.nextInt(4);
        double tolerance = Math.pow(10, -1 - random.nextInt(5));
        AdaptiveSolve.Options rough = new AdaptiveSolve.Options(
                new InitialBasis.Options(InitialBasis.Start.BALL, 2),
                SixSteps.options(tolerance).estimate(),
                Mark.Options.DEFAULT);
        AdaptiveSolve.Result solved =
                AdaptiveSolve.eigenvalues(dense.problem, new SolveCluster.Options(count, skip), rough, WORK);
        DenseSpectrum.Cosine wave =
                new DenseSpectrum.Cosine(2, dense.terms.get(1).g(), 1);
        String last = dimension == 1 ? "px" : "py";
        Map<String, Matrix> exact = Map.of(
                dense.formula(wave),
                dense.multiplication(List.of(wave)),
                last,
                dense.momentum(dimension - 1),
                "px*" + last,
                dense.momentum(0, dimension - 1));
        MatrixElements.Result result =
                elements(dense.problem, solved, exact.keySet().toArray(String[]::new));
        exact.forEach((operator, planewaves) -> {
            Matrix matrix = dense.between(planewaves, skip + count);
            for (int i = skip; i < skip + count; i++) {
                for (int j = skip; j < skip + count; j++) {
                    if (cell(result, MatrixElements.ARBITRARY, operator, i + 1, j + 1) == 0) {
                        assertBounded(
                                Math.hypot(matrix.re(i, j), matrix.im(i, j)),
                                result,
                                operator,
                                i + 1,
                                j + 1,
                                1e4 * tolerance);
                    }
                    assertEquals(
                            dense.system.values()[j] - dense.system.values()[i],
                            cell(result, MatrixElements.TRANSITION_ENERGY, operator, i + 1, j + 1),
                            cell(result, MatrixElements.TRANSITION_ERROR, operator, i + 1, j + 1) + 1e-11);
                }
                if (cell(result, MatrixElements.ARBITRARY, operator, i + 1, i + 1) == 0) {
                    assertEquals(
                            matrix.re(i, i),
                            cell(result, MatrixElements.REAL, operator, i + 1, i + 1),
                            cell(result, MatrixElements.ERROR_BOUND, operator, i + 1, i + 1));
                }
            }
        });
    }

    @Test
    void theOscillatorHasItsClosedForms() {
        MatrixElements.Result result =
                elements(OSCILLATOR, solve(OSCILLATOR, 3, 0, 1e-8), "x", "px", "x>0", "abs(x)<1", "px^2");
        assertEquals(List.of(), result.warnings());
        assertBounded(Math.sqrt(0.5), result, "x", 1, 2, 1e-7);
        assertBounded(0, result, "x", 1, 3, 1e-6);
        assertBounded(1, result, "px", 3, 2, 1e-6);
        assertBounded(1 / Math.sqrt(2 * Math.PI), result, "x>0", 1, 2, 1e-7);
        assertBounded(0.8427007929497149, result, "abs(x)<1", 1, 1, 1e-7); // erf(1)
        assertBounded(2.5, result, "px^2", 3, 3, 1e-6);
    }

    /** From [H, x] = -2i A p, with all signs. A k in a wide box makes the functions complex and changes nothing else. */
    @ParameterizedTest
    @ValueSource(strings = {"0,0", "0.3,0.1"})
    void momentaFollowFromPositionsWithAKineticMatrix(String k) {
        Problem problem = define("x^2+2*y^2", "", "-6.5..6.5", k, "1,0.3;0.3,0.7");
        MatrixElements.Result result = elements(problem, solve(problem, 3, 0, 1e-6), "x", "px", "py");
        assertEquals(List.of(), result.warnings());
        for (int j = 2; j <= 3; j++) {
            double energy = cell(result, MatrixElements.TRANSITION_ENERGY, "x", 1, j);
            for (List<String> parts : List.of(
                    List.of(MatrixElements.REAL, MatrixElements.IMAGINARY),
                    List.of(MatrixElements.IMAGINARY, MatrixElements.REAL))) {
                double velocity = cell(result, parts.get(1), "px", 1, j) + 0.3 * cell(result, parts.get(1), "py", 1, j);
                double sign = parts.get(0).equals(MatrixElements.REAL) ? -1 : 1;
                assertEquals(sign * 2 * velocity, energy * cell(result, parts.get(0), "x", 1, j), 1e-6);
            }
        }
    }

    @Test
    void theStrengthsOfAnAnharmonicWellMeetTheSumRules() {
        Problem problem = define("x^4-x^2", "", "-4.5..4.5", "", "0.7");
        MatrixElements.Result result = elements(problem, solve(problem, 14, 0, 1e-6), "x", "x^2");
        double closure = 0;
        double thomasReicheKuhn = 0;
        for (int j = 1; j <= 14; j++) {
            double strength = cell(result, MatrixElements.LINE_STRENGTH, "x", 1, j);
            closure += strength;
            thomasReicheKuhn += strength * cell(result, MatrixElements.TRANSITION_ENERGY, "x", 1, j);
        }
        assertEquals(cell(result, MatrixElements.REAL, "x^2", 1, 1), closure, 1e-9);
        assertEquals(0.7, thomasReicheKuhn, 1e-9);
    }

    @Test
    void aTunnelDoubletGetsAUsefulBoundThoughItsSplittingIsBelowTheTolerance() {
        Problem problem = define("3*(x^2-4)^2", "", "-5..5", "", "1");
        MatrixElements.Result result = elements(problem, solve(problem, 2, 0, 1e-5), "x");
        assertEquals(List.of(), result.warnings());
        assertTrue(cell(result, MatrixElements.TRANSITION_ENERGY, "x", 1, 2) < 2e-6);
        assertBounded(0, result, "x", 1, 1, 1e-3);
    }

    @Test
    void aMultipletMakesElementsArbitraryButNotTheirStrength() {
        Problem ring = define("0*cos(x)", "", "", "", "1");
        MatrixElements.Result whole = elements(ring, solve(ring, 3, 0, 1e-8), "cos(x)", "px^2");
        assertEquals(1, cell(whole, MatrixElements.ARBITRARY, "cos(x)", 1, 2));
        assertEquals(0.5, cell(whole, MatrixElements.LINE_STRENGTH, "cos(x)", 1, 2), 1e-12);
        assertEquals(0, cell(whole, MatrixElements.ARBITRARY, "cos(x)", 2, 3));
        assertEquals(0, cell(whole, MatrixElements.ARBITRARY, "px^2", 2, 2));
        assertBounded(1, whole, "px^2", 2, 2, 1e-9);
        assertTrue(whole.warnings().get(0).startsWith("Eigenvalues 2 and 3 are multiple"), whole.warnings()::toString);
        assertEquals(List.of(), elements(ring, solve(ring, 3, 0, 1e-8), "px^2").warnings());

        for (AdaptiveSolve.Result part : List.of(solve(ring, 2, 0, 1e-8), solve(ring, 3, 2, 1e-8))) {
            MatrixElements.Result cut = elements(ring, part, "cos(x)");
            assertTrue(cut.warnings().get(0).contains("only a part of a multiplet"), cut.warnings()::toString);
        }
    }

    @Test
    void theRowsOfTheResultsChooseTheFunctions() {
        AdaptiveSolve.Result solved = solve(OSCILLATOR, 4, 0, 1e-8);
        // As Solve Cluster gives them: without bounds.
        Table plain = Table.of(
                solved.results().column(Columns.NUMBER), solved.results().column(Columns.EIGENVALUE));
        MatrixElements.Result result = MatrixElements.run(
                OSCILLATOR, plain.select(3, 2), solved.coefficients(), new MatrixElements.Options(List.of("x")), WORK);
        assertArrayEquals(
                new double[] {3, 4, 3, 4},
                result.elements().column(MatrixElements.RIGHT).numbers());
        assertBounded(Math.sqrt(1.5), result, "x", 3, 4, 1e-6);
    }

    @Test
    void tablesOfAnotherProblemAreRefusedOrShowInTheBound() {
        AdaptiveSolve.Result own = solve(OSCILLATOR, 2, 0, 1e-8);
        AdaptiveSolve.Result other = solve(define("0.52*x^2", "", "-9..9", "", "0.5"), 2, 0, 1e-8);
        assertTrue(assertThrows(InputException.class, () -> elements(OSCILLATOR, other, "x"))
                .getMessage()
                .contains("same problem"));
        MatrixElements.Result mixed = MatrixElements.run(
                OSCILLATOR, own.results(), other.coefficients(), new MatrixElements.Options(List.of("x")), WORK);
        assertBounded(Math.sqrt(0.5), mixed, "x", 1, 2, 0.2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            -9*cos(x) # x        # cuts through the lowest function
            -9*cos(x) # abs(x)<1 # cuts through the lowest function
            -9*cos(x) # x>0      # where it is constant
            -9*cos(x) # x<pi     #
            -9*cos(x) # sin(x)   #
            -9*cos(x) # 1        #
            9*cos(x)  # x        #
            """)
    void anOperatorThatTheCellCutsIsPointedOut(String potential, String operator, String warning) {
        Problem problem = define(potential, "", "", "", "1");
        List<String> warnings =
                elements(problem, solve(problem, 1, 0, 1e-6), operator).warnings();
        assertTrue(warning == null ? warnings.isEmpty() : warnings.get(0).contains(warning), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource({"py,no momentum along y", "x*px,cannot be part of a formula", "1/x,finite", "y,dimension", "' ',blank"})
    void aBadOperatorIsRefusedBeforeAnySolve(String operator, String cause) {
        String message = assertThrows(
                        InputException.class,
                        () -> MatrixElements.check(OSCILLATOR, new MatrixElements.Options(List.of(operator)), WORK))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("(--operator)"), message);
    }

    @Test
    void itReportsProgressAndCancels() {
        AdaptiveSolve.Result solved = solve(OSCILLATOR, 2, 0, 1e-6);
        assertThrows(
                CancellationException.class,
                () -> MatrixElements.run(
                        OSCILLATOR,
                        solved.results(),
                        solved.coefficients(),
                        new MatrixElements.Options(List.of("x")),
                        cancelledAt("Matrix elements of x")));
    }

    /** Work that is cancelled once its progress says this. */
    static Work cancelledAt(String words) {
        AtomicBoolean seen = new AtomicBoolean();
        return Work.watchedBy(new Monitor() {
            @Override
            public boolean isCancelled() {
                return seen.get();
            }

            @Override
            public void progress(double fraction, String message) {
                seen.compareAndSet(false, message.contains(words));
            }
        });
    }
}
