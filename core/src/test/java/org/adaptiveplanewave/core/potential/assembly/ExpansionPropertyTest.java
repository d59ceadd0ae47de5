package org.adaptiveplanewave.core.potential.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.RandomFormulas;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Potential;
import org.junit.jupiter.api.Test;

/** Random formulas. The system property "formulas.scale" multiplies their number. */
class ExpansionPropertyTest {
    private static final int SCALE = Integer.getInteger("formulas.scale", 1);
    private static final Work WORK = Work.silent();
    private static final int[][] SHAPES = {{}, {20_011}, {401, 397}, {53, 59, 47}};

    private static Cell cell(Random random, int dimension) {
        return dimension == 2 && random.nextInt(4) == 0
                ? Cell.of(new double[] {6, 0}, new double[] {2, 5})
                : Cell.standard(dimension);
    }

    /** Holds the sum against the formula's own values, which no splitting or transform has touched. */
    private static void checkAgainstValues(String formula, Potential potential, int level) {
        int d = potential.cell().dimension();
        double[] origin = Arrays.copyOf(new double[] {0.123456, 0.654321, 0.314159}, d);
        double[] values = potential.onGrid(SHAPES[d], origin, WORK);
        Expansion e = potential.expand(level, WORK);
        double[] half = new FourierSum(e.keys(), e.re(), e.im()).onGrid(SHAPES[d], origin, WORK);
        double mean = e.keys().length > 0 && e.keys()[0] == 0 ? e.re()[0] : 0;
        double rounding = 1e-12 * (1 + Math.abs(potential.lowerBound(WORK)) + Math.abs(potential.upperBound(WORK)));
        double low = potential.lowerBound(WORK) - rounding;
        double high = potential.upperBound(WORK) + rounding;
        double[] squares = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            assertTrue(values[i] >= low && values[i] <= high, formula);
            squares[i] = Math.pow(2 * half[2 * i] - mean - values[i], 2);
        }
        // A grid overrates an error that peaks at a kink or jump, so the largest hundredth is left out.
        Arrays.sort(squares);
        double allowed = 1.1 * e.tail() + e.noise() + e.aliasing() * Math.sqrt(2.0 * e.keys().length + 1) + rounding;
        double error =
                Math.sqrt(Arrays.stream(squares, 0, values.length * 99 / 100).sum() / values.length);
        assertTrue(error <= allowed, formula + " on " + potential.cell() + ": " + error + " > " + allowed);
    }

    /** Within both reaches, two levels differ by no more than their measures. */
    private static void checkAgainstFinerLevel(String formula, Potential potential, int level) {
        Expansion coarse = potential.expand(0, WORK);
        Expansion fine = potential.expand(level, WORK);
        double reach = Math.min(coarse.reach(), fine.reach());
        double allowed = coarse.noise()
                + coarse.aliasing()
                + fine.noise()
                + fine.aliasing()
                + 1e-14 * (potential.upperBound(WORK) - potential.lowerBound(WORK));
        for (int i = 0; i < fine.keys().length; i++) {
            if (potential.cell().waveSquared(fine.keys()[i]) < reach * reach * (1 - 1e-12)) {
                int at = Arrays.binarySearch(coarse.keys(), fine.keys()[i]);
                double error = Math.hypot(
                        fine.re()[i] - (at < 0 ? 0 : coarse.re()[at]), fine.im()[i] - (at < 0 ? 0 : coarse.im()[at]));
                assertTrue(
                        error <= allowed, () -> formula + " on " + potential.cell() + ": " + error + " > " + allowed);
            }
        }
    }

    @Test
    void measuresBoundTheError() {
        for (int seed = 0; seed < 40 * SCALE; seed++) {
            Random random = new Random(1_000_003L * seed);
            int d = seed % 10 == 9 ? 3 : 1 + seed % 2;
            String formula = RandomFormulas.finite(random, d, 1 + random.nextInt(3));
            Potential potential = Potentials.ofFormula(formula, Map.of(), cell(random, d));
            checkAgainstValues(formula, potential, 0);
            checkAgainstFinerLevel(formula, potential, 4 - d);
        }
    }

    /** Spikes that underflow to zero leave stretches on which two branches look alike. */
    @Test
    void spikesInAnyBranchCountTowardsTheMean() {
        for (int seed = 0; seed < 100 * SCALE; seed++) {
            Random random = new Random(3_000_017L * seed);
            String formula = RandomFormulas.spiky(random, 1 + random.nextInt(3));
            Potential potential = Potentials.ofFormula(formula, Map.of(), Cell.standard(1));
            double mean = Arrays.stream(potential.onGrid(new int[] {50_000}, new double[] {1e-5}, WORK))
                    .average()
                    .orElseThrow();
            Expansion e = potential.expand(0, WORK);
            double found = e.keys().length > 0 && e.keys()[0] == 0 ? e.re()[0] : 0;
            assertEquals(
                    mean, found, 1e-4 * (potential.upperBound(WORK) - potential.lowerBound(WORK)) + 1e-12, formula);
        }
    }

    @Test
    void anyFormulaIsExpandedOrRefused() {
        int expanded = 0;
        for (int seed = 0; seed < 200 * SCALE; seed++) {
            Random random = new Random(7_000_003L * seed);
            int d = seed % 4 == 0 ? 2 : 1;
            String text = RandomFormulas.any(random, d, 1 + random.nextInt(3));
            String formula = seed % 3 == 0 ? RandomFormulas.mutated(random, text) : text;
            try {
                Potential potential = Potentials.ofFormula(formula, Map.of(), cell(random, d));
                Expansion e = potential.expand(0, WORK);
                double sum = e.noise()
                        + e.aliasing()
                        + e.aliasingReach()
                        + e.tail()
                        + Arrays.stream(e.re()).sum();
                assertTrue(Double.isFinite(sum + potential.lowerBound(WORK) + potential.upperBound(WORK)), formula);
                assertTrue(potential.warnings(WORK).size() <= 2, formula);
                expanded++;
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s).*(formula|Formula).*"), e.getMessage());
            }
        }
        assertTrue(expanded > 40 * SCALE, expanded + " expanded");
    }
}
