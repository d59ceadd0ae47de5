package org.adaptiveplanewave.core.fft;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.special.SerialFft;
import org.jtransforms.fft.DoubleFFT_1D;

/** Complex values on a uniform periodic grid of three axes, the last fastest, and their transform. */
public final class PeriodicGrid {
    /** About how many points one piece of parallel work holds. */
    private static final int PIECE = 1 << 15;

    public final int[] shape = {1, 1, 1};

    /** Real and imaginary parts in turn. */
    public final double[] data;

    public PeriodicGrid(int... counts) {
        System.arraycopy(counts, 0, shape, 0, counts.length);
        data = new double[2 * shape[0] * shape[1] * shape[2]];
    }

    public static double points(int... counts) {
        return Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** The least count of the form 2^a or 3 * 2^a that is at least this. */
    public static int roundUp(double least) {
        int power = Integer.highestOneBit((int) Math.max(1, Math.min(1 << 29, Math.ceil(least))));
        return power >= least ? power : power >= 2 && 1.5 * power >= least ? power / 2 * 3 : 2 * power;
    }

    /** Where the real part of this point or frequency lies in the data. */
    public int position(int i, int j, int k) {
        return 2
                * ((Math.floorMod(i, shape[0]) * shape[1] + Math.floorMod(j, shape[1])) * shape[2]
                        + Math.floorMod(k, shape[2]));
    }

    /** Replaces the values by their sums against exp(-2 pi i n.f), unscaled. */
    public void transform(Work work) {
        int stride = 1;
        for (int axis = 2; axis >= 0; axis--) {
            if (shape[axis] > 1) {
                transform(shape[axis], stride, work);
            }
            stride *= shape[axis];
        }
    }

    private void transform(int n, int stride, Work work) {
        int lines = data.length / 2 / n;
        int perPiece = Math.max(1, PIECE / n);
        DoubleFFT_1D fft = SerialFft.of(n);
        work.forEach((lines + perPiece - 1) / perPiece, piece -> {
            double[] line = new double[2 * n];
            for (int l = piece * perPiece; l < Math.min(lines, (piece + 1) * perPiece); l++) {
                int start = 2 * (l / stride * stride * n + l % stride);
                for (int i = 0; i < n; i++) {
                    line[2 * i] = data[start + 2 * i * stride];
                    line[2 * i + 1] = data[start + 2 * i * stride + 1];
                }
                fft.complexForward(line);
                for (int i = 0; i < n; i++) {
                    data[start + 2 * i * stride] = line[2 * i];
                    data[start + 2 * i * stride + 1] = line[2 * i + 1];
                }
            }
        });
    }
}
