package org.adaptiveplanewave.core.adapt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;

class MarkingTest {
    private static Indicators indicators(int first, boolean paired, double rest, double goal, double... shares) {
        IndexSet set =
                IndexSet.of(LongStream.range(first, first + shares.length).toArray(), paired);
        return new Indicators(set, shares, false, rest, 0, goal, 1000, () -> 9);
    }

    @Property(seed = "14", tries = 1000)
    void marksAsFewPlanewavesAsBruteForce(@ForAll long seed, @ForAll boolean paired, @ForAll boolean withZero) {
        Random random = new Random(seed);
        double spread = Math.pow(10, random.nextInt(-2, 3));
        double[] shares = random.doubles(1 + random.nextInt(10))
                .map(u -> Math.exp(spread * Math.floor(8 * u) / 8))
                .toArray();
        double theta = random.nextDouble(0.05, 0.999);
        Indicators indicators =
                indicators(withZero ? 0 : 1, paired, random.nextBoolean() ? 0 : 1e-3 * shares[0], 0, shares);
        IndexSet set = indicators.candidates();

        Marked marked = Marking.dorfler(indicators, theta, false);

        double needed = theta * theta * indicators.outside();
        int fewest = set.size();
        for (int subset = 1; subset < 1 << shares.length; subset++) {
            double sum = 0;
            int size = 0;
            for (int row = 0; row < shares.length; row++) {
                sum += (subset >> row & 1) * shares[row];
                size += (subset >> row & 1) * set.sizeOf(row);
            }
            fewest = sum >= needed ? Math.min(fewest, size) : fewest;
        }
        assertEquals(fewest, IndexSet.of(marked.keys(), paired).size());
        assertTrue(Arrays.stream(marked.keys())
                        .mapToDouble(key -> shares[(int) (key - set.keys()[0])])
                        .sum()
                >= needed);
    }

    @Example
    void saysSoWhenTooMuchIsLumped() {
        Marked marked = Marking.dorfler(indicators(1, true, 5, 0, 1, 2), 0.9, false);

        assertArrayEquals(new long[] {1, 2}, marked.keys());
        assertFalse(marked.reachedTheta());
    }

    @Example
    void theLastStepTakesOnlyWhatTheToleranceNeeds() {
        Indicators indicators = indicators(1, true, 0, 8, 1, 10, 1, 1);

        assertArrayEquals(
                new long[] {2}, Marking.dorfler(indicators, 0.99, true).keys());
        assertEquals(4, Marking.dorfler(indicators, 0.99, false).keys().length);
    }

    @Example
    void uniformMarkingFillsTheNextShells() {
        Marked marked = Marking.uniform(indicators(1, true, 0, 0, 1), new Dispersion(Cell.standard(1), 1), 2);

        assertArrayEquals(
                LongStream.rangeClosed(3, 6).map(g -> Keys.of((int) g, 0, 0)).toArray(), marked.keys());
    }
}
