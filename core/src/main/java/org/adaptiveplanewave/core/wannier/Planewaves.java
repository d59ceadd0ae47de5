package org.adaptiveplanewave.core.wannier;

import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.special.Turns;

/**
 * The coefficients of a Bloch function, of norm 1. G and -G each have their own, at k = 0 too.
 *
 * @param index for each of three axes, that component of each planewave's index
 * @param values real and imaginary parts in turn
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record Planewaves(int[][] index, double[] values) {
    /** The memory that one planewave takes. */
    static final int BYTES = 28;

    /** From a vector of the solver's, on the user's indices. */
    public static Planewaves of(IndexSet set, double[] vector, ShortCell frame) {
        Planewaves wave = new Planewaves(new int[3][set.size()], new double[2 * set.size()]);
        int at = 0;
        for (int row = 0; row < set.rows(); row++) {
            int[] index = frame.index(set.keys()[row]);
            double scale = 1 / Math.sqrt(set.sizeOf(row));
            for (int copy = 0; copy < set.sizeOf(row); copy++, at++) {
                int sign = 1 - 2 * copy;
                for (int axis = 0; axis < 3; axis++) {
                    wave.index[axis][at] = sign * index[axis];
                }
                wave.values[2 * at] = scale * vector[2 * row];
                wave.values[2 * at + 1] = sign * scale * vector[2 * row + 1];
            }
        }
        return wave;
    }

    /** The number of planewaves. */
    public int count() {
        return values.length / 2;
    }

    /** The largest size of an index along an axis, among the coefficients that are at least this large. */
    int reach(int axis, double least) {
        int reach = 0;
        for (int i = 0; i < count(); i++) {
            if (values[2 * i] * values[2 * i] + values[2 * i + 1] * values[2 * i + 1] >= least * least) {
                reach = Math.max(reach, Math.abs(index[axis][i]));
            }
        }
        return reach;
    }

    /** Each coefficient times exp(2 pi i (turns + g . shift)), which moves the function back by these fractions. */
    Planewaves shifted(double turns, double[] shift) {
        double[] result = values.clone();
        for (int axis = 0; axis < 3; axis++) {
            double constant = axis == 0 ? turns : 0;
            if (shift[axis] == 0 && constant == 0) {
                continue;
            }
            int reach = reach(axis, 0);
            double[] cos = new double[2 * reach + 1];
            double[] sin = new double[cos.length];
            for (int g = -reach; g <= reach; g++) {
                cos[g + reach] = Turns.cos(constant + g * shift[axis]);
                sin[g + reach] = Turns.sin(constant + g * shift[axis]);
            }
            for (int i = 0; i < count(); i++) {
                int at = index[axis][i] + reach;
                double re = result[2 * i];
                result[2 * i] = re * cos[at] - result[2 * i + 1] * sin[at];
                result[2 * i + 1] = re * sin[at] + result[2 * i + 1] * cos[at];
            }
        }
        return new Planewaves(index, result);
    }
}
