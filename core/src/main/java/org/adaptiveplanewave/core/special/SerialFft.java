package org.adaptiveplanewave.core.special;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The one way to a transform of JTransforms. Left to itself that library starts threads of its own, beyond the limit
 * that the user has set, and when it is interrupted while it waits for them it returns unfinished data without an
 * error. KNIME cancels by interrupt, and such data could be remembered on a problem that other nodes share. On the
 * calling thread alone a transform always finishes.
 */
public final class SerialFft {
    static {
        // The setting is global to the library, of which we ship a private copy.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private SerialFft() {}

    /** A transform of this length, which several threads may use at once. */
    public static DoubleFFT_1D of(int length) {
        return new DoubleFFT_1D(length);
    }
}
