package org.adaptiveplanewave.core.potential.assembly;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.Expansion;

/**
 * A function's true coefficients, to hold an expansion's measures against.
 *
 * @param meanSquare of the function
 */
record KnownCoefficients(Cell cell, Coefficients coefficients, double meanSquare) {
    /** Rounding in one coefficient, relative to the root mean square. */
    private static final double ROUNDING = 2e-14;

    /** What rounding in the place of a jump of 1 adds. */
    private static final double EDGE_ROUNDING = 1e-15;

    /** Indices on each side of zero that are checked whether or not they are keys, by dimension. */
    private static final int[] SURVEYED = {0, 3000, 40, 10};

    interface Coefficients {
        /** The real and the imaginary part. */
        double[] at(int a, int b, int c);
    }

    /** A real coefficient of a function that is then moved by this phase. */
    static double[] moved(double value, double phase) {
        return new double[] {value * Math.cos(phase), -value * Math.sin(phase)};
    }

    /** Checks the measures, and returns the largest error of a coefficient within the reach. */
    double check(Expansion e, String name) {
        double rounding = ROUNDING * Math.sqrt(meanSquare) + EDGE_ROUNDING;
        double worst = 0;
        double missing = meanSquare;
        double beyond = 0;
        for (int i = e.keys().length - 1; i >= 0; i--) {
            long key = e.keys()[i];
            assertTrue(i == 0 ? key >= 0 : key > e.keys()[i - 1], name + ": keys ascend");
            double[] c = at(key);
            double error = Math.hypot(c[0] - e.re()[i], c[1] - e.im()[i]);
            missing -= (key == 0 ? 1 : 2) * (c[0] * c[0] + c[1] * c[1]);
            if (cell.waveSquared(key) < e.reach() * e.reach() * (1 - 1e-12)) {
                worst = Math.max(worst, error);
            } else {
                beyond += 2 * error * error;
            }
        }
        int[] n = new int[3];
        Arrays.fill(n, 0, cell.dimension(), SURVEYED[cell.dimension()]);
        for (int a = 0; a <= n[0]; a++) {
            for (int b = -n[1]; b <= n[1]; b++) {
                for (int c = -n[2]; c <= n[2]; c++) {
                    long key = Keys.of(a, b, c);
                    if (key >= 0 && Arrays.binarySearch(e.keys(), key) < 0) {
                        double size = Math.hypot(at(key)[0], at(key)[1]);
                        missing -= (key == 0 ? 1 : 2) * size * size;
                        if (cell.waveSquared(key) < e.reach() * e.reach() * (1 - 1e-12)) {
                            worst = Math.max(worst, size);
                        } else {
                            beyond += 2 * size * size;
                        }
                    }
                }
            }
        }
        assertTrue(
                worst <= e.noise() + e.aliasing() + rounding, name + ": error " + worst + ", aliasing " + e.aliasing());
        double tail = Math.sqrt(beyond + Math.max(0, missing - 1e-12 * meanSquare));
        double allowed = e.tail() + e.noise() + e.aliasing() * Math.sqrt(2.0 * e.keys().length) + rounding;
        assertTrue(tail <= allowed, name + ": tail " + tail + ", allowed " + allowed);
        return worst;
    }

    private double[] at(long key) {
        return coefficients.at(Keys.component(key, 0), Keys.component(key, 1), Keys.component(key, 2));
    }
}
