package org.adaptiveplanewave.core.operator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.ProductPlanner.Leeway;

/** One suite for the sparse and the FFT product, projected and whole. */
class ProductPlannerTest {
    private static final Work WORK = Work.silent();

    private static Product product(Scenario scenario, boolean fft, boolean spread) {
        ProductPlanner ways = ways(scenario, spread);
        return fft ? ways.fft(WORK) : ways.sparse(Leeway.NONE, WORK);
    }

    private static ProductPlanner ways(Scenario scenario, boolean spread) {
        return spread
                ? ProductPlanner.spread(scenario.space(), scenario.terms(), 1)
                : ProductPlanner.projected(scenario.space(), scenario.terms(), 1);
    }

    @Property(seed = "4", tries = 400)
    void matchesTheDenseConvolution(
            @ForAll long seed,
            @ForAll boolean fft,
            @ForAll boolean spread,
            @ForAll @IntRange(min = 1, max = 5) int count) {
        Scenario scenario = Scenario.of(seed, 60);
        double[][] vectors = scenario.vectors(count, 0);
        Product product = product(scenario, fft, spread);

        double[][] images = product.apply(vectors, WORK);

        IndexSet set = scenario.space().set();
        assertArrayEquals(set.keys(), Arrays.copyOf(product.target().keys(), set.rows()));
        for (int j = 0; j < count; j++) {
            Map<Long, double[]> expected = scenario.product(vectors[j]);
            Map<Long, double[]> actual = Scenario.coefficients(product.target(), images[j]);
            assertEquals(product.target().size(), actual.size());
            assertTrue(spread ? actual.keySet().containsAll(expected.keySet()) : actual.size() == set.size());
            actual.forEach((key, value) -> assertArrayEquals(expected.getOrDefault(key, new double[2]), value, 1e-12));
        }
    }

    @Property(seed = "31", tries = 200)
    void aWidenedProductMatchesTheDenseConvolutionOnItsTarget(@ForAll long seed, @ForAll boolean fft) {
        Scenario scenario = Scenario.of(seed, 60);
        double[][] vectors = scenario.vectors(3, 0);
        IndexSet ball =
                scenario.space().dispersion().lowest(1 + scenario.random().nextInt(300));
        ProductPlanner ways = ProductPlanner.widened(scenario.space(), ball, scenario.terms(), 1);
        Product product = fft ? ways.fft(WORK) : ways.sparse(Leeway.NONE, WORK);

        double[][] images = product.apply(vectors, WORK);

        assertArrayEquals(
                scenario.space().set().union(ball.keys()).keys(),
                Arrays.stream(product.target().keys()).sorted().toArray());
        for (int j = 0; j < vectors.length; j++) {
            Map<Long, double[]> expected = scenario.product(vectors[j]);
            Scenario.coefficients(product.target(), images[j])
                    .forEach(
                            (key, value) -> assertArrayEquals(expected.getOrDefault(key, new double[2]), value, 1e-12));
        }
    }

    @Property(seed = "20", tries = 100)
    void anEvenPotentialTakesRealVectorsInPairs(
            @ForAll long seed,
            @ForAll boolean spread,
            @ForAll boolean realVectors,
            @ForAll @IntRange(min = 1, max = 5) int count) {
        Scenario any = Scenario.of(seed, 60);
        Scenario even = new Scenario(
                any.space(),
                new FourierTerms(
                        any.terms().keys(),
                        any.terms().re(),
                        new double[any.terms().keys().length]),
                any.random());
        double[][] vectors = even.vectors(count, 0);
        for (double[] vector : vectors) {
            Arrays.setAll(vector, at -> realVectors && at % 2 == 1 ? 0 : vector[at]);
        }
        Product product = ways(even, spread).cheapest(Leeway.NONE, WORK);

        double[][] images = product.apply(vectors, WORK);

        assertEquals(!even.space().set().paired(), product instanceof RealProduct);
        for (int j = 0; j < count; j++) {
            Map<Long, double[]> expected = even.product(vectors[j]);
            Scenario.coefficients(product.target(), images[j])
                    .forEach(
                            (key, value) -> assertArrayEquals(expected.getOrDefault(key, new double[2]), value, 1e-12));
        }
    }

    @Property(seed = "5", tries = 100)
    void theWayBackIsTheAdjoint(@ForAll long seed, @ForAll boolean fft) {
        Scenario scenario = Scenario.of(seed, 60);
        Product product = product(scenario, fft, true);
        PlanewaveSpace target = new PlanewaveSpace(scenario.space().dispersion(), product.target());
        double[][] x = scenario.vectors(3, 0);
        double[][] y = Stream.generate(() -> target.random(scenario.random(), 1, 0))
                .limit(3)
                .toArray(double[][]::new);
        Blocks blocks = new Blocks(target.set().paired(), WORK);

        assertSame(blocks.gram(y, product.apply(x, WORK)), blocks.gram(product.applyBack(y, WORK), x), 1e-9);
    }

    private static void assertSame(Matrix expected, Matrix actual, double within) {
        for (int i = 0; i < expected.rows(); i++) {
            for (int j = 0; j < expected.columns(); j++) {
                assertEquals(
                        0,
                        Math.hypot(expected.re(i, j) - actual.re(i, j), expected.im(i, j) - actual.im(i, j)),
                        within);
            }
        }
    }

    @Property(seed = "6", tries = 300)
    void gradingLeavesOutNoMoreThanItSays(
            @ForAll long seed, @ForAll boolean spread, @ForAll @IntRange(min = -6, max = 0) int exponent) {
        Scenario scenario = Scenario.of(seed, 150);
        PlanewaveSpace space = scenario.space();
        double[][] vectors = scenario.vectors(2, -3);
        Leeway leeway =
                new Leeway(() -> PlanewaveSpace.rowSquares(vectors, space.set().rows()), Math.pow(10, exponent), false);
        Product graded = ways(scenario, spread).sparse(leeway, WORK);

        double[][] images = graded.apply(vectors, WORK);

        double square = 0;
        for (int j = 0; j < vectors.length; j++) {
            Map<Long, double[]> actual = Scenario.coefficients(graded.target(), images[j]);
            for (Map.Entry<Long, double[]> exact : scenario.product(vectors[j]).entrySet()) {
                double[] value = actual.getOrDefault(exact.getKey(), spread ? new double[2] : exact.getValue());
                square += Math.pow(Math.hypot(value[0] - exact.getValue()[0], value[1] - exact.getValue()[1]), 2)
                        / (1 + space.dispersion().energy(exact.getKey()));
            }
        }
        assertTrue(graded.omitted() <= leeway.budget());
        assertTrue(Math.sqrt(square) <= graded.omitted() + 1e-13);
    }

    @Property(seed = "7", tries = 300)
    void aGradedOperatorIsHermitianAndItsMatrixWithinTheBound(
            @ForAll long seed, @ForAll @IntRange(min = -8, max = 0) int exponent) {
        Scenario scenario = Scenario.of(seed, 150);
        Blocks blocks = new Blocks(scenario.space().set().paired(), WORK);
        double[][] units = blocks.orthonormalised(scenario.vectors(2, -3), new double[0][]);
        Leeway leeway = new Leeway(
                () -> PlanewaveSpace.rowSquares(units, scenario.space().set().rows()), Math.pow(10, exponent), true);
        Product graded = ways(scenario, false).sparse(leeway, WORK);
        double[][] rough = scenario.vectors(3, 0);

        Matrix matrix = blocks.gram(rough, graded.apply(rough, WORK));

        assertSame(matrix.adjoint(), matrix, 1e-10);
        assertSame(
                blocks.gram(units, product(scenario, false, false).apply(units, WORK)),
                blocks.gram(units, graded.apply(units, WORK)),
                graded.omitted() + 1e-13);
    }

    @Property(seed = "8", tries = 8)
    void aLargeBallGivesTheSameBitsOnAnyNumberOfThreads(
            @ForAll boolean paired, @ForAll @IntRange(min = 2, max = 3) int dimension) {
        Dispersion dispersion = new Dispersion(Cell.standard(dimension), 1, paired ? 0 : 0.3);
        Scenario scenario = ball(dispersion, dispersion.lowest(20_000), 60);
        double[][] vectors = scenario.vectors(3, 0);
        Product fft = product(scenario, true, false);

        double[][] images = fft.apply(vectors, new Work(1, Monitor.SILENT));

        assertArrayEquals(images, fft.apply(vectors, new Work(3, Monitor.SILENT)));
        assertArrayEquals(images[2], product(scenario, false, false).apply(vectors, WORK)[2], 1e-11);
    }

    private static Scenario ball(Dispersion dispersion, IndexSet set, int terms) {
        long[] keys = new Dispersion(dispersion.cell(), 1).lowest(terms).keys();
        Random random = new Random(1);
        return new Scenario(
                new PlanewaveSpace(dispersion, set),
                new FourierTerms(keys, random.doubles(keys.length).toArray(), new double[keys.length]),
                random);
    }

    @Example
    void aSlantedLineGetsAThinBox() {
        long[] line = IntStream.rangeClosed(0, 100)
                .mapToLong(n -> Keys.of(2 * n, -3 * n, n))
                .toArray();
        FourierTerms terms = new FourierTerms(line, new double[line.length], new double[line.length]);

        IndexSet set = IndexSet.of(line, true);

        assertArrayEquals(new int[] {1, 1, 324}, new FftBox(set, terms, set).lengths());
    }

    @Example
    void aProductPastTheLimitsIsRefusedBeforeItIsBuilt() {
        Dispersion dispersion = new Dispersion(Cell.standard(3), 1);
        IndexSet wide = dispersion
                .lowest(60_000)
                .union(new long[] {Keys.of(9000, 0, 0), Keys.of(0, 9000, 0), Keys.of(0, 0, 9000)});
        ProductPlanner ways = ways(ball(dispersion, wide, 30_000), true);

        assertTrue(assertThrows(LimitException.class, () -> ways.cheapest(Leeway.NONE, WORK))
                .getMessage()
                .contains("grid limit"));
    }
}
