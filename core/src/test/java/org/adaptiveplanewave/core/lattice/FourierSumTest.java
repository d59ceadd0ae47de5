package org.adaptiveplanewave.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.Work;

class FourierSumTest {
    /** The indices reach far beyond what the grids resolve, and some axes have one point. */
    @Property(tries = 60, seed = "1")
    void aGridHoldsTheDirectSum(@ForAll @IntRange(min = 1, max = 3) int dimension, @ForAll long seed) {
        Random random = new Random(seed);
        int[] shape = random.ints(dimension, 1, 8).toArray();
        double[] origin = random.doubles(dimension, -1, 1).toArray();
        long[] keys = new long[12];
        Arrays.setAll(keys, i -> {
            int[] g = Arrays.copyOf(random.ints(dimension, -40, 41).toArray(), 3);
            return Keys.of(g[0], g[1], g[2]);
        });
        double[] re = random.doubles(keys.length).toArray();
        double[] im = random.doubles(keys.length).toArray();

        double[] values = new FourierSum(keys, re, im).onGrid(shape, origin, Work.silent());

        assertEquals(Arrays.stream(shape).reduce(2, (a, b) -> a * b), values.length);
        for (int point = 0; point < values.length / 2; point++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < keys.length; i++) {
                double angle = 0;
                int rest = point;
                for (int axis = dimension - 1; axis >= 0; axis--) {
                    double fraction = origin[axis] + (double) (rest % shape[axis]) / shape[axis];
                    angle += 2 * Math.PI * Keys.component(keys[i], axis) * fraction;
                    rest /= shape[axis];
                }
                sumRe += re[i] * Math.cos(angle) - im[i] * Math.sin(angle);
                sumIm += re[i] * Math.sin(angle) + im[i] * Math.cos(angle);
            }
            assertEquals(sumRe, values[2 * point], 1e-11);
            assertEquals(sumIm, values[2 * point + 1], 1e-11);
        }
    }
}
