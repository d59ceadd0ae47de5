package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.SixSteps.WORK;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop when it aims at the error bars. */
class AccuracyTest {
    private static AdaptiveSolve.Options options(double accuracy, Insistence insistence) {
        return new AdaptiveSolve.Options(
                InitialBasis.Options.DEFAULT,
                new EstimateError.Options(1e-6, 0.2, 1_000_000, true, accuracy, insistence),
                Mark.Options.DEFAULT);
    }

    private static AdaptiveSolve.Result solve(Problem problem, int count, AdaptiveSolve.Options options) {
        return AdaptiveSolve.eigenvalues(problem, new SolveCluster.Options(count, 0), options, WORK);
    }

    private static double[] numbers(AdaptiveSolve.Result result, String column) {
        Column cells = result.results().column(column);
        return IntStream.range(0, cells.size()).mapToDouble(cells::number).toArray();
    }

    @ParameterizedTest
    @CsvSource({"10, 1e-3", "10, 1e-8", "60, 1e-5", "400, 1e-4"})
    void barsAtAJumpHoldAndAreAtMostFiveTimesTheError(double height, double accuracy) {
        AdaptiveSolve.Result result = solve(SquareWell.problem(height, 2, 3, 1), 3, options(accuracy, Insistence.NONE));
        double[] lower = numbers(result, Columns.LOWER_BOUND);
        double[] upper = numbers(result, Columns.UPPER_BOUND);

        assertTrue(result.converged());
        double widest = 0;
        double worst = 0;
        for (int j = 0; j < 3; j++) {
            double exact = SquareWell.eigenvalue(height, 2, 3, upper[j]);
            assertTrue(lower[j] <= exact && exact <= upper[j]);
            widest = Math.max(widest, upper[j] - lower[j]);
            worst = Math.max(worst, upper[j] - exact);
        }
        assertTrue(widest <= accuracy && widest <= 5 * worst, widest + " for an error of " + worst);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-6, 1, 1e12, 1e20})
    void theAutomaticAccuracyIsFreeOfScale(double scale) {
        AdaptiveSolve.Result result = solve(
                SquareWell.problem(10, 2, 3, scale), 1, options(EstimateError.Options.AUTOMATIC, Insistence.IF_CHEAP));
        double lower = numbers(result, Columns.LOWER_BOUND)[0] / scale;
        double upper = numbers(result, Columns.UPPER_BOUND)[0] / scale;
        double exact = SquareWell.eigenvalue(10, 2, 3, upper);

        assertTrue(result.converged());
        assertTrue(lower <= exact && exact <= upper && upper - lower <= 1e-4 * exact);
        assertTrue(numbers(result, Columns.DIGITS)[0] >= 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void aConstantConverges(double constant) {
        AdaptiveSolve.Result result = solve(
                SixSteps.problem(Double.toString(constant), 2),
                1,
                options(EstimateError.Options.AUTOMATIC, Insistence.IF_CHEAP));

        assertTrue(result.converged());
        assertEquals(constant, numbers(result, Columns.EIGENVALUE)[0], 1e-14);
    }

    @Test
    void aSmoothProblemKeepsTenDigits() {
        AdaptiveSolve.Result result = solve(
                SixSteps.problem("10*cos(2*x)", 1), 3, options(EstimateError.Options.AUTOMATIC, Insistence.IF_CHEAP));

        assertTrue(Arrays.stream(numbers(result, Columns.DIGITS)).allMatch(digits -> digits >= 10));
    }

    @Test
    void aHopelessToleranceEndsEarlyAndNamesAnAccuracyThatWorks() {
        Problem problem = SquareWell.problem(10, 2, 3, 1);
        AdaptiveSolve.Result result = solve(problem, 1, SixSteps.options(1e-11));
        Matcher advice =
                Pattern.compile("out of reach.*--accuracy\\) of (\\S+)").matcher(String.join(" ", result.warnings()));

        assertFalse(result.converged());
        assertTrue(result.basisSize() < 100_000 && advice.find(), result.warnings()::toString);
        assertTrue(solve(problem, 1, options(Double.parseDouble(advice.group(1)), Insistence.NONE))
                .converged());
    }

    /** A cut series of the wall ripples by more than the shortest waves' kinetic energy. */
    @Test
    void aHighWallDoesNotThrowTheSolveOff() {
        Problem wall = SixSteps.problem("(1.6*(x+y-2*pi))^6+(x-y)^2", 2);
        AdaptiveSolve.Options options = new AdaptiveSolve.Options(
                InitialBasis.Options.DEFAULT,
                new EstimateError.Options(1e-6, 0.2, 1500, false, 1e-2, Insistence.NONE),
                Mark.Options.DEFAULT);
        Column etas = solve(wall, 2, options).history().column(Columns.ETA);

        assertTrue(etas.size() > 1 && etas.number(1) < etas.number(0));
    }

    /** In the axes u = (x + y) / sqrt 2 and v = (x - y) / sqrt 2 this is 8 u^6 + 2 v^2. */
    @Test
    void anObliqueWallIsProvenWithoutOutgrowingIt() {
        AdaptiveSolve.Result wall =
                solve(SixSteps.problem("(x+y-2*pi)^6+(x-y)^2", 2), 1, options(1e-4, Insistence.NONE));
        // The ground state of p^2 + x^6 is at 1.144802454.
        double exact = Math.pow(8, 0.25) * 1.144_802_454 + Math.sqrt(2);

        assertTrue(wall.converged());
        assertEquals(exact, numbers(wall, Columns.EIGENVALUE)[0], 1e-4);
    }

    /** The cell's edge joins a plateau of 500 to a wall of 96,000. */
    @Test
    void aWallThatIsAJumpIsLevelledOff() {
        AdaptiveSolve.Result morse =
                solve(SixSteps.problem("500*(1-exp(2.7-2.5*x))^2", 1), 2, options(1e-5, Insistence.NONE));

        assertTrue(morse.converged());
        for (int n = 0; n < 2; n++) {
            // For D (1 - exp(-a x))^2 the levels are 2 a sqrt(D) (n + 1/2) - a^2 (n + 1/2)^2.
            double exact = 5 * Math.sqrt(500) * (n + 0.5) - 6.25 * (n + 0.5) * (n + 0.5);
            assertTrue(
                    numbers(morse, Columns.LOWER_BOUND)[n] <= exact && exact <= numbers(morse, Columns.UPPER_BOUND)[n]);
        }
    }

    /** Nine wells have nine levels in their first band, so the tenth needs a second level of each coset. */
    @Test
    void manyEqualWellsGoOnToTheirSecondBand() {
        AdaptiveSolve.Options options = options(1e-7, Insistence.NONE);
        AdaptiveSolve.Result many = solve(SixSteps.problem("81*10*cos(9*x)", 1), 10, options);
        AdaptiveSolve.Result unsplit = solve(SixSteps.problem("81*10*cos(9*x)+1e-12*x", 1), 10, options);

        assertTrue(many.converged());
        assertArrayEquals(numbers(unsplit, Columns.LOWER_BOUND), numbers(many, Columns.LOWER_BOUND), 2e-7);
    }

    @Test
    void manyEqualWellsHaveTheGroundStateOfOne() {
        AdaptiveSolve.Options options = options(1e-7, Insistence.NONE);
        AdaptiveSolve.Result many = solve(SixSteps.problem("144*10*(cos(12*x)+cos(12*y))", 2), 1, options);
        AdaptiveSolve.Result one = solve(SixSteps.problem("10*cos(x)", 1), 1, options(1e-11, Insistence.NONE));

        assertTrue(many.converged());
        assertEquals(2 * 144 * numbers(one, Columns.EIGENVALUE)[0], numbers(many, Columns.EIGENVALUE)[0], 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"0, IF_CHEAP", "1e-4, NONE"})
    void theSixStepsStopWhereOneCallDoes(double accuracy, Insistence insistence) {
        Problem problem = SquareWell.problem(10, 2, 3, 1);
        AdaptiveSolve.Options options = options(accuracy, insistence);
        SixSteps steps = SixSteps.run(
                problem,
                basis -> SolveCluster.run(problem, basis, new SolveCluster.Options(2, 0), WORK)
                        .coefficients(),
                options,
                table -> table);
        Column lower = steps.last().results().column(Columns.LOWER_BOUND);

        assertArrayEquals(
                numbers(solve(problem, 2, options), Columns.LOWER_BOUND),
                new double[] {lower.number(0), lower.number(1)});
    }

    @Test
    void aThetaNearOneIsNotCapped() {
        Problem problem = SixSteps.problem("10*abs(sin(x))", 1);
        int[] sizes = DoubleStream.of(0.9995, 0.999_999)
                .mapToInt(theta -> (int) solve(
                                problem,
                                1,
                                new AdaptiveSolve.Options(
                                        InitialBasis.Options.DEFAULT,
                                        SixSteps.options(1e-6).estimate(),
                                        new Mark.Options(Mark.Strategy.DORFLER, theta, false, 1.25)))
                        .history()
                        .column(Columns.BASIS_SIZE)
                        .number(1))
                .toArray();

        assertTrue(sizes[1] > sizes[0], Arrays.toString(sizes));
    }
}
