package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.special.Turns;
import org.adaptiveplanewave.core.step.WannierFunction.Options;
import org.adaptiveplanewave.core.step.WannierFunction.Result;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WannierFunctionTest {
    private static final Options DEFAULT = Options.DEFAULT;
    private static final String HEXAGONAL = "2*pi,0; -pi,sqrt(3)*pi";

    private static Problem problem(String formula, String cell, String box, boolean centred) {
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula(formula), 0, cell, "", Units.AUTOMATIC, 1, "", "", box, centred);
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                .problem();
    }

    private static Problem problem(String formula, String cell) {
        return problem(formula, cell, "", false);
    }

    private static Options options(int band, int cells, int points) {
        return new Options(band, cells, points, DEFAULT.maxKPoints(), DEFAULT.loop());
    }

    private static Result run(Problem problem, Options options) {
        return WannierFunction.run(problem, options, Work.silent());
    }

    private static Result solved(Problem problem, Options options) {
        Result result = run(problem, options);
        assertTrue(result.converged(), result.stopReason());
        assertEquals(List.of(), result.warnings());
        assertEquals(
                WannierFunction.summaryColumns(problem.dimension()),
                result.summary().specs());
        assertEquals(
                WannierFunction.hoppingColumns(problem.dimension()),
                result.hoppings().specs());
        assertEquals(
                WannierFunction.valueColumns(problem.dimension(), options),
                result.values().specs());
        return result;
    }

    private static double number(Result result, String heading) {
        return result.summary().column(heading).number(0);
    }

    /** E(k) from the table of hoppings. */
    private static double series(Result result, double... k) {
        Table hoppings = result.hoppings();
        return IntStream.range(0, hoppings.rowCount())
                .mapToDouble(row -> hoppings.column("Hopping").number(row)
                        * Turns.cos(IntStream.range(0, k.length)
                                .mapToDouble(i ->
                                        k[i] * hoppings.column("n" + (i + 1)).number(row))
                                .sum()))
                .sum();
    }

    /** In one dimension the least spread is the mean of the quantum metric, and the mass follows from the f-sum rule. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRandomChainObeysTheSumRules(int seed) {
        Random random = new Random(7919L * seed);
        double length = 5 + 2 * random.nextDouble();
        List<double[]> terms = IntStream.rangeClosed(1, 3)
                .mapToObj(g -> new double[] {g, 0, (g == 1 ? 3 : 0.5) + random.nextDouble(), 6 * random.nextDouble()})
                .toList();
        DenseBand dense = new DenseBand(Cell.of(new double[] {length}), terms, 1 + seed % 3, 16);
        double from = -9 * random.nextDouble();
        Result result = solved(
                problem(dense.formula(), "", from + ".." + (from + length), false), options(dense.band(), 31, 24));

        double k = random.nextDouble();
        assertEquals(dense.energy(k), series(result, k), 1e-10);
        assertEquals(Math.abs(dense.energy(0.5) - dense.energy(0)), number(result, "Band width"), 1e-10);
        double bottom = dense.band() % 2 == 1 ? 0 : 0.5;
        assertEquals(bottom, number(result, "Minimum at k1"), 1e-7);
        assertEquals(1 - dense.sumOverBands(1, bottom), 1 / number(result, "Effective mass 1"), 1e-7);
        double metric = IntStream.range(0, 48)
                .mapToDouble(j -> dense.sumOverBands(2, j / 48.0))
                .average()
                .orElseThrow();
        assertEquals(metric, number(result, "Spread"), 1e-7 * metric);
        double coarse = dense.berryPhase(48);
        double zak = coarse + 4 * Math.IEEEremainder(dense.berryPhase(96) - coarse, 2 * Math.PI) / 3;
        assertEquals(0, Math.IEEEremainder(zak - number(result, "Zak phase 1"), 2 * Math.PI), 1e-5);
        double centre = number(result, "Centre x");
        assertTrue(centre >= from && centre < from + length);

        double[] x = result.values().column("x").numbers();
        double[] w = result.values().column("w").numbers();
        double step = length / 24;
        assertEquals(1, step * Vectors.dot(w, w), 1e-6);
        assertEquals(
                0, step * Vectors.dot(Arrays.copyOfRange(w, 24, w.length), w), 1e-6, "orthogonal to its neighbour");
        assertEquals(
                centre,
                step
                        * IntStream.range(0, w.length)
                                .mapToDouble(i -> x[i] * w[i] * w[i])
                                .sum(),
                1e-5);
        assertEquals(
                number(result, "Quartic integral"),
                step * Arrays.stream(w).map(value -> Math.pow(value, 4)).sum(),
                1e-6);
    }

    /**
     * The values are from NumPy: dense solves on 16 by 16 k-points, and the spread in space minimised over all phases by
     * L-BFGS. V has no centre of inversion, so the Berry curvature is not zero and the minimisation matters.
     */
    @Test
    void aPlaneWithoutSymmetryHasTheLeastSpreadInASkewCentredCell() {
        List<double[]> terms =
                List.of(new double[] {1, 0, -0.8, 0}, new double[] {0, 1, -0.6, 0}, new double[] {1, 1, -0.5, 1.3});
        DenseBand dense = new DenseBand(Cell.standard(2), terms, 1, 6);
        Result result = solved(problem(dense.formula(), "2*pi,0; 10*pi,2*pi", "", true), options(1, 5, 12));
        assertEquals(2.1295335631, number(result, "Spread"), 1e-7);
        assertEquals(0.0834413016, number(result, "Quartic integral"), 1e-8);
        assertEquals(-0.2529006227, number(result, "Centre x"), 1e-7);
        assertEquals(-0.3666855708, number(result, "Centre y"), 1e-7);
        assertEquals(0.0121680432, number(result, "J"), 1e-9);
        assertEquals(0.0083180122, number(result, "J1"), 1e-9);
        assertEquals(dense.energy(0.13, 0.37), series(result, 0.13, 5 * 0.13 + 0.37), 1e-9);
        assertEquals(
                2 - dense.sumOverBands(1, 0, 0),
                1 / number(result, "Effective mass 1") + 1 / number(result, "Effective mass 2"),
                1e-7);
        Table values = result.values();
        for (int row = 0; row < values.rowCount(); row += 97) {
            double x = values.column("x").number(row);
            double y = values.column("y").number(row);
            assertEquals(
                    -0.8 * Math.cos(x) - 0.6 * Math.cos(y) - 0.5 * Math.cos(x + y + 1.3),
                    values.column("V").number(row),
                    1e-10);
        }
    }

    /** On a triangular lattice with unequal hoppings, the top of the band lies at no special k. */
    @Test
    void theTopOfABandMayLieBetweenTheGridPoints() {
        List<double[]> terms =
                List.of(new double[] {1, 0, -1, 0}, new double[] {0, 1, -0.9, 0}, new double[] {1, -1, -0.8, 0});
        Cell cell = Cell.of(new double[] {2 * Math.PI, 0}, new double[] {-Math.PI, Math.sqrt(3) * Math.PI});
        DenseBand dense = new DenseBand(cell, terms, 1, 6);
        Result result = solved(problem(dense.formula(), HEXAGONAL), options(1, 1, 2));
        double[] top = {0.33, 0.33};
        for (double step = 0.02; step > 1e-7; step /= 2) {
            for (int move = 0; move < 36; move++) {
                double[] next = Vectors.add(top, step, new double[] {move % 3 - 1, Math.floorDiv(move, 3) % 3 - 1});
                top = series(result, next) > series(result, top) ? next : top;
            }
        }
        assertTrue(Math.abs(48 * top[0] - Math.rint(48 * top[0])) > 0.01, Arrays.toString(top));
        assertEquals(dense.energy(top) - dense.energy(0, 0), number(result, "Band width"), 1e-9);
    }

    /** The second band of the plane is the second of one chain times the first of the other. */
    @Test
    void aHigherBandOfASeparablePlaneIsAProduct() {
        Result along = solved(problem("40*cos(x+0.4)^2", "pi"), options(2, 0, 0));
        Result across = solved(problem("60*sin(x)^2", "pi"), DEFAULT);
        Result plane = solved(problem("40*cos(x+0.4)^2+60*sin(y)^2", "pi,0;0,pi"), options(2, 1, 2));
        assertEquals(number(along, "J"), number(plane, "J"), 1e-10);
        assertEquals(number(across, "J"), number(plane, "J2"), 1e-10);
        assertEquals(number(along, "Spread") + number(across, "Spread"), number(plane, "Spread"), 1e-7);
        assertEquals(
                number(along, "Quartic integral") * number(across, "Quartic integral"),
                number(plane, "Quartic integral"),
                1e-7);
        assertEquals(1, number(plane, "Effective mass 2") / number(across, "Effective mass 1"), 1e-6);
        assertEquals(0.5, number(plane, "Minimum at k1"), 1e-7);
        assertEquals(Math.PI / 2 - 0.4, number(plane, "Centre x"), 1e-7);
        assertEquals(0, number(plane, "Centre y"));
    }

    /** The axes of symmetry lie off the origin, and the cell is skew. */
    @Test
    void aCubicLatticeIsThreeChainsAndSolvesFewOfItsPoints() {
        Result chain = solved(problem("24*cos(x)^2", "pi"), DEFAULT);
        Result cube =
                solved(problem("24*(cos(x-1)^2+cos(y)^2+sin(z+0.3)^2)", "pi,0,0; pi,pi,0; 0,-pi,pi"), options(1, 1, 4));
        assertEquals(number(chain, "J"), number(cube, "J"), 1e-9);
        assertEquals(0, number(cube, "J2"), 1e-9);
        assertEquals(3 * number(chain, "Band width"), number(cube, "Band width"), 1e-8);
        assertEquals(3 * number(chain, "Spread"), number(cube, "Spread"), 1e-6);
        assertEquals(Math.pow(number(chain, "Quartic integral"), 3), number(cube, "Quartic integral"), 1e-6);
        assertEquals(
                number(chain, "Effective mass 1"),
                number(cube, "Effective mass 3"),
                1e-6 * number(chain, "Effective mass 1"));
        assertEquals(Math.PI - 0.3, number(cube, "Centre z"), 1e-7);
        assertTrue(number(cube, "Solved k-points") < 50);
    }

    /** Mathieu's equation with a large q has a band of width 2^5 sqrt(2/pi) q^(3/4) exp(-4 sqrt q), times 1 - 7/(32 sqrt q). */
    @Test
    void aFlatBandKeepsItsDigitsUntilRoundingAndThenSaysSo() {
        Result deep = solved(problem("144*cos(x)^2", "pi"), DEFAULT);
        double width = 32 * Math.sqrt(2 / Math.PI) * Math.pow(36, 0.75) * Math.exp(-24) * (1 - 7.0 / 192);
        assertEquals(width, number(deep, "Band width"), 0.01 * width);
        assertEquals(1, number(deep, "Effective mass 1") * number(deep, "J") * Math.PI * Math.PI, 1e-5);

        Result well = run(problem("x^2", "", "-8..8", false), DEFAULT);
        assertSays(well.warnings(), "too flat");
        assertEquals(0, number(well, "J"), number(well, "Hopping error"));
        assertEquals(Double.NaN, number(well, "Effective mass 1"));
        assertEquals(0.5, number(well, "Spread"), 1e-7);
        assertEquals(1 / Math.sqrt(2 * Math.PI), number(well, "Quartic integral"), 1e-7);
    }

    @Test
    void aShallowLatticeNeedsAFineGridAndSaysWhenItMayNotHaveOne() {
        DenseBand dense = new DenseBand(Cell.standard(1), List.of(new double[] {1, 0, 0.06, 0}), 1, 6);
        Problem problem = problem(dense.formula(), "");
        double metric = IntStream.range(0, 400)
                .mapToDouble(j -> dense.sumOverBands(2, j / 400.0))
                .average()
                .orElseThrow();
        assertEquals(metric, number(solved(problem, DEFAULT), "Spread"), 1e-8 * metric);

        Result cut = run(problem, new Options(1, 0, 0, 20, DEFAULT.loop()));
        assertFalse(cut.converged());
        assertEquals(0, number(cut, "Converged"));
        assertSays(cut.warnings(), "raise the most k-points");
    }

    /** Kronig and Penney's equation gives k at an energy, for a barrier of height 20 on 0.4 of a unit cell. */
    @Test
    void aPotentialWithJumpsGetsTheAccuracyThatItsHoppingsNeed() {
        Result result = run(problem("20*(abs(x)>0.3)", "", "-0.5..0.5", false), DEFAULT);
        double q = Math.sqrt(8);
        double kappa = Math.sqrt(12);
        double cosine = Math.cos(0.6 * q) * Math.cosh(0.4 * kappa)
                + (12 - 8) / (2 * q * kappa) * Math.sin(0.6 * q) * Math.sinh(0.4 * kappa);
        assertTrue(result.converged());
        assertEquals(8, series(result, Math.acos(cosine) / (2 * Math.PI)), 1e-7);
        // That equation's slope at the bottom of the band.
        assertEquals(1.1782096, number(result, "Effective mass 1"), 2e-6);
    }

    @Test
    void aBandThatTouchesAnotherIsRefusedWithThePlace() {
        assertRefused(() -> run(problem("10*cos(x)^2", ""), DEFAULT), "touches band 2 at k = X", "one period");
        assertRefused(() -> run(problem("0*x", ""), DEFAULT), "not isolated");
        assertRefused(() -> run(problem("cos(x)+cos(y)", ""), options(3, 0, 0)), "touches band 2 at k = Γ");
        String honeycomb = "2*cos(x+y/sqrt(3))+%s*cos(2*y/sqrt(3))+%s*cos(x-y/sqrt(3))";
        assertRefused(() -> run(problem(honeycomb.formatted(2, 2), HEXAGONAL), DEFAULT), "at k = K");
        // Strain moves the cone to a k that no grid holds.
        assertRefused(() -> run(problem(honeycomb.formatted(2.1, 1.93), HEXAGONAL), DEFAULT), "(0.3812, 0.341)");
    }

    @Test
    void badOptionsAreRefused() {
        assertRefused(() -> options(0, 0, 0), "The band (--band) is 0");
        assertRefused(() -> options(1, -1, 0), "--cells");
        assertRefused(() -> options(1, 0, -1), "--points");
        assertRefused(() -> new Options(1, 0, 0, 0, DEFAULT.loop()), "--max-k-points");
        assertRefused(() -> WannierFunction.valueColumns(3, options(1, 100, 0)), "at most 15");
        assertRefused(() -> WannierFunction.valueColumns(3, options(1, 5, 1000)), "rows");
    }

    @Test
    void itReportsProgressCancelsAndIgnoresTheThreadCount() {
        Problem problem = problem("-3*cos(x)-cos(2*x+1)", "");
        List<String> reports = new CopyOnWriteArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return reports.stream().anyMatch(report -> report.startsWith("Grid of 32: k-point"));
            }

            @Override
            public void progress(double fraction, String message) {
                reports.add(message);
            }
        };
        assertThrows(CancellationException.class, () -> WannierFunction.run(problem, DEFAULT, new Work(1, impatient)));
        assertArrayEquals(
                WannierFunction.run(problem, DEFAULT, new Work(1, Monitor.SILENT))
                        .values()
                        .column("w")
                        .numbers(),
                WannierFunction.run(problem, DEFAULT, new Work(3, Monitor.SILENT))
                        .values()
                        .column("w")
                        .numbers());
    }
}
