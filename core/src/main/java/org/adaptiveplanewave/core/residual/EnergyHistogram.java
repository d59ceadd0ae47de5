package org.adaptiveplanewave.core.residual;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * How a residual's squared coefficients are spread over the kinetic energy, so that its norm can be bounded later with
 * any weight that grows with that energy. The bins are a tenth of an energy wide, or less.
 */
public final class EnergyHistogram {
    /** A bin is named by the exponent and the next three bits of an energy. */
    private static final int SHIFT = 49;

    /** Energies from a sixteenth of the unit up by a factor of 2^48 have bins of their own. */
    private static final int BINS = 8 * 48;

    private final long first;
    private final double[] squares = new double[BINS];

    /** An empty histogram for energies of the order of this unit, and above. */
    EnergyHistogram(double unit) {
        first = Double.doubleToRawLongBits(unit / 16) >>> SHIFT;
    }

    void add(double energy, double square) {
        squares[(int) Math.max(0, Math.min(BINS - 1, (Double.doubleToRawLongBits(energy) >>> SHIFT) - first))] +=
                square;
    }

    void add(EnergyHistogram other) {
        Arrays.setAll(squares, bin -> squares[bin] + other.squares[bin]);
    }

    /** Bounds the sum of |r_G|^2 / weight(T_G), for a weight that is positive and never falls. */
    public double dualSquare(DoubleUnaryOperator weight) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            if (squares[bin] > 0) {
                sum += squares[bin]
                        / weight.applyAsDouble(bin == 0 ? 0 : Double.longBitsToDouble((first + bin) << SHIFT));
            }
        }
        return sum;
    }
}
