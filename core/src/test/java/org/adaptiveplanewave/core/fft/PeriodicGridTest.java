package org.adaptiveplanewave.core.fft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicGridTest {
    /** The lengths are past those at which JTransforms would start threads: a power of two, a smooth one and a prime. */
    @ParameterizedTest
    @ValueSource(ints = {1 << 17, 3 << 16, 65_537})
    void anInterruptedTransformIsStillWhole(int length) {
        PeriodicGrid grid = new PeriodicGrid(length);
        grid.data[2] = 1;
        Thread.currentThread().interrupt();
        try {
            grid.transform(Work.silent().serial());
        } finally {
            assertTrue(Thread.interrupted(), "The interrupt must not be swallowed");
        }

        double[] exact = new double[2 * length];
        Arrays.setAll(exact, at -> Math.cos(2 * Math.PI * (at >> 1) / length + at % 2 * Math.PI / 2));
        assertArrayEquals(exact, grid.data, 1e-9);
    }
}
