package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.DenseSpectrum.define;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums over states against dense solves, closed forms and the classical limit. */
class ThermodynamicsTest {
    private static final Work WORK = Work.silent();

    private static Thermodynamics.Options options(double relativeError, String temperatures) {
        return new Thermodynamics.Options(
                Thermodynamics.temperatures(temperatures), 1, relativeError, Thermodynamics.Options.DEFAULT.loop());
    }

    private static Thermodynamics.Result run(Problem problem, String temperatures) {
        return Thermodynamics.run(problem, options(1e-3, temperatures), WORK);
    }

    private static double cell(Thermodynamics.Result result, String heading, int row) {
        return result.functions().column(heading).number(row);
    }

    private static void assertEncloses(double exact, Thermodynamics.Result result, int row, double slack) {
        double lower = cell(result, Columns.LOWER_BOUND, row);
        double upper = cell(result, Columns.UPPER_BOUND, row);
        assertTrue(
                lower <= exact * (1 + slack) && exact * (1 - slack) <= upper,
                exact + " is not in " + lower + ".." + upper);
    }

    /** Holds a row to the direct sums over these levels. */
    private static void assertSums(double[] levels, Thermodynamics.Result result, int row, double within) {
        double kT = cell(result, Thermodynamics.TEMPERATURE, row);
        double[] x =
                Arrays.stream(levels).map(level -> (level - levels[0]) / kT).toArray();
        double sum = Arrays.stream(x).map(e -> Math.exp(-e)).sum();
        double mean = Arrays.stream(x).map(e -> e * Math.exp(-e)).sum() / sum;
        double variance = Arrays.stream(x)
                        .map(e -> (e - mean) * (e - mean) * Math.exp(-e))
                        .sum()
                / sum;
        assertEncloses(sum, result, row, 1e-10);
        assertEquals(sum, cell(result, Thermodynamics.PARTITION_FUNCTION, row), within * sum);
        assertEquals(mean, cell(result, Thermodynamics.THERMAL_ENERGY, row), within);
        assertEquals(Math.log(sum) + mean, cell(result, Thermodynamics.ENTROPY, row), within);
        assertEquals(variance, cell(result, Thermodynamics.HEAT_CAPACITY, row), within);
    }

    @ParameterizedTest
    @MethodSource("org.adaptiveplanewave.core.step.MatrixElementsTest#seeds")
    void theBarHoldsTheSumOverADenseSolve(int seed) {
        Random random = new Random(seed * 104_729L + 2);
        int dimension = seed % 8 == 5 ? 2 : 1;
        DenseSpectrum dense =
                new DenseSpectrum(random, dimension, 1 + random.nextInt(4 - dimension), dimension == 1 ? 45 : 8);
        double hottest = dimension == 1 ? 25 * random.nextDouble() : 0.5 * random.nextDouble();
        Thermodynamics.Result result = run(dense.problem, hottest + ";" + hottest / 7);
        assertEquals(List.of(), result.warnings());
        assertEquals("guaranteed", result.functions().column(Columns.BOUNDS).text(0));
        assertSums(dense.system.values(), result, 0, 1e-7);
        assertSums(dense.system.values(), result, 1, 1e-7);
    }

    @Test
    void anOscillatorInABoxFollowsPlanck() {
        Thermodynamics.Result result = run(define("(x-0.123)^2/2+7", "", "-10..10", "", "0.5"), "0.05, 1, 0");
        assertEquals(List.of(), result.warnings());
        double[] levels = IntStream.range(0, 60).asDoubleStream().toArray();
        assertSums(levels, result, 0, 1e-8);
        assertSums(levels, result, 1, 1e-6);
        assertEncloses(1, result, 2, 0);
        assertEquals(0, cell(result, Thermodynamics.ENTROPY, 2), 1e-12);
        assertEquals(0, cell(result, Thermodynamics.HEAT_CAPACITY, 2));
        assertEquals(0.5, cell(result, Thermodynamics.ZERO_POINT_ENERGY, 0), 1e-10);
        assertTrue(Double.isNaN(cell(result, Thermodynamics.MOLAR_ENTROPY, 0)));
    }

    /** Far above the barrier no number of levels would do, and the bar comes from the mean of V. */
    @ParameterizedTest
    @CsvSource({"cos(x),1,1e7", "cos(x)+cos(y),2,100", "cos(x)+cos(y),2,1e30"})
    void aHotRotorIsClassical(String formula, int dimension, double kT) {
        Thermodynamics.Result result = run(define(formula, "", "", "", "1"), "" + kT);
        double lowest = result.levels().column(Columns.EIGENVALUE).number(0);
        // The mean of exp(-cos(x) / kT) is a Bessel function, here to second order. Wigner's correction is of the
        // third.
        double classical =
                Math.pow(Math.sqrt(Math.PI * kT) * (1 + 1 / (4 * kT * kT)), dimension) * Math.exp(lowest / kT);
        assertTrue(result.converged(), result::stopReason);
        assertEncloses(classical, result, 0, 1e-13 + 1 / (kT * kT * kT));
        assertEquals(classical, cell(result, Thermodynamics.PARTITION_FUNCTION, 0), 1e-4 * classical);
        assertEquals(dimension / 2.0, cell(result, Thermodynamics.HEAT_CAPACITY, 0), 2e-4);
    }

    @Test
    void aFreeParticleHasItsThetaFunctionOnBothSidesOfTheClosedForm() {
        Thermodynamics.Result result = run(define("0*cos(x)+0*y", "", "", "0.25,0", "1"), "0.3, 3, 3e4");
        for (int row = 0; row < 3; row++) {
            double kT = cell(result, Thermodynamics.TEMPERATURE, row);
            double exact = DoubleStream.of(0.25, 0)
                    .map(k -> IntStream.rangeClosed(-2000, 2000)
                            .mapToDouble(g -> Math.exp(-g * (g + 2 * k) / kT))
                            .sum())
                    .reduce(1, (a, b) -> a * b);
            assertEncloses(exact, result, row, 0);
            assertEquals(exact, cell(result, Thermodynamics.PARTITION_FUNCTION, row), 1e-9 * exact);
        }
    }

    @Test
    void aMultipleLowestLevelIsCountedAtZeroButNotCalledCertain() {
        Thermodynamics.Result result = run(define("2000*(1-cos(6*x))", "", "", "", "0.01"), "0, 0.1");
        assertArrayEquals(
                new double[] {6, 6},
                result.functions().column(Thermodynamics.PARTITION_FUNCTION).numbers(),
                1e-6);
        assertArrayEquals(
                new double[] {0, 1},
                result.functions().column(Columns.CONVERGED).numbers());
        assertTrue(result.stopReason().contains("cannot be told apart"), result::stopReason);
    }

    @Test
    void aRoughPotentialIsSolvedAsFarAsTheColdestTemperatureNeeds() {
        Thermodynamics.Result result =
                Thermodynamics.run(define("9*abs(sin(x))", "", "", "", "1"), options(1e-7, "0.1"), WORK);
        assertTrue(result.converged(), result::stopReason);
        assertTrue(cell(result, Columns.UPPER_BOUND, 0) / cell(result, Columns.LOWER_BOUND, 0) < 1 + 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"x^2,-5..5,4,reaches the edge", "-9*exp(-x^2),-9..9,1,reaches the edge", "x^2,-2..2,0,box is too small"
    })
    void aBoxThatMattersIsPointedOut(String formula, String box, String temperature, String warning) {
        List<String> warnings =
                run(define(formula, "", box, "", "1"), temperature).warnings();
        assertTrue(warnings.stream().anyMatch(text -> text.contains(warning)), warnings::toString);
    }

    @Test
    void tooManyLevelsAreRefusedWithATemperatureThatWillDo() {
        Problem problem = define("9*cos(x)+9*cos(y)", "", "", "", "0.1");
        String message = assertThrows(LimitException.class, () -> run(problem, "0.1, 20"))
                .getMessage();
        assertTrue(message.matches("The temperature 20 would need more levels .* up to about [1-9].*"), message);
    }

    @Test
    void temperaturesAreReadAsTyped() {
        assertEquals(List.of(298.15, 400.0, 450.0, 500.0), Thermodynamics.temperatures("298,15 K; 400..520 step 50"));
        assertEquals(List.of(0.0, 0.1, 0.2, 0.3, 0.5), Thermodynamics.temperatures("0..0.3 step 0.1, 1/2,"));
        assertEquals(51, Thermodynamics.temperatures("100..2000").size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "1,000", "300 500", "warm", "5..1", "1..2 step 0", "0..1 step 1e-9", "1e200"})
    void badTemperaturesAreRefused(String typed) {
        String message =
                assertThrows(InputException.class, () -> options(1e-3, typed)).getMessage();
        assertTrue(message.toLowerCase(Locale.ROOT).contains("temperatures"), message);
    }

    @Test
    void itReportsProgressAndCancels() {
        Problem problem = define("cos(x)", "", "", "", "1");
        assertThrows(
                CancellationException.class,
                () -> Thermodynamics.run(problem, options(1e-3, "9"), MatrixElementsTest.cancelledAt("levels")));
    }
}
