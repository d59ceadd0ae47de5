package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.jspecify.annotations.Nullable;

/** A product as a sparse convolution along a table of {@link Couplings}. Four vectors go through at a time. */
final class SparseProduct implements Product {
    private static final int BATCH = 4;
    private static final int WIDE = 2 * BATCH;

    /** Larger sets keep no arrays between products, which would add to the memory that a solve needs. */
    private static final int REUSED_ROWS = 50_000;

    private static final double ROOT_TWO = Math.sqrt(2);

    private final IndexSet source;
    private final Couplings table;
    private final boolean spread;
    private final double omitted;

    /** Arrays of interleaved vectors, on the source and on the target, that are free for reuse. */
    private final Queue<double[]> idleOnSource = new ConcurrentLinkedQueue<>();

    private final Queue<double[]> idleOnTarget = new ConcurrentLinkedQueue<>();

    /** The product on a set: projected onto one that starts with it, or without one onto all indices that it reaches. */
    SparseProduct(IndexSet source, GradedTruncation grading, @Nullable IndexSet onto, Work work) {
        this.source = source;
        spread = onto == null || onto.rows() > source.rows();
        table = new Couplings(source, grading, onto, work);
        omitted = grading.error();
    }

    @Override
    public IndexSet target() {
        return table.target;
    }

    @Override
    public int batch() {
        return BATCH;
    }

    @Override
    public double omitted() {
        return omitted;
    }

    @Override
    public double[][] apply(double[][] vectors, Work work) {
        if (!spread) {
            return applyBack(vectors, work);
        }
        double[][] results = new double[vectors.length][];
        int pieces = table.pieces.length - 1;
        (pieces > 1 ? work : work.serial()).forEach((vectors.length + BATCH - 1) / BATCH, group -> {
            double[] x = pack(vectors, group * BATCH, source, 1 / ROOT_TWO);
            double[] y = zeros(target());
            work.serial().forEach(pieces, piece -> {
                for (int row = table.pieces[piece]; row < table.pieces[piece + 1]; row++) {
                    int[] list = table.entries[row];
                    if (table.direct[row] > 0) {
                        scatter(list, 0, table.direct[row], -1, x, WIDE * row, y);
                    }
                    scatter(list, table.direct[row], list.length, 1, x, WIDE * row, y);
                }
            });
            unpack(y, results, group * BATCH, target(), ROOT_TWO);
            idle(source).add(x);
            idle(target()).add(y);
        });
        return results;
    }

    @Override
    public double[][] applyBack(double[][] vectors, Work work) {
        double[][] results = new double[vectors.length][];
        int groups = (vectors.length + BATCH - 1) / BATCH;
        int pieces = table.pieces.length - 1;
        double[][] packed = new double[groups][];
        double[][] sums = new double[groups][];
        Work shared = pieces > 1 ? work : work.serial();
        shared.forEach(groups, group -> {
            packed[group] = pack(vectors, group * BATCH, target(), ROOT_TWO);
            sums[group] = zeros(source);
        });
        shared.forEach(groups * pieces, job -> {
            int group = job / pieces;
            for (int row = table.pieces[job % pieces]; row < table.pieces[job % pieces + 1]; row++) {
                int[] list = table.entries[row];
                if (table.direct[row] > 0) {
                    gather(list, 0, table.direct[row], -1, packed[group], sums[group], WIDE * row);
                }
                gather(list, table.direct[row], list.length, 1, packed[group], sums[group], WIDE * row);
            }
        });
        shared.forEach(groups, group -> unpack(sums[group], results, group * BATCH, source, 1 / ROOT_TWO));
        if (source.rows() <= REUSED_ROWS) {
            idle(target()).addAll(Arrays.asList(packed));
            idle(source).addAll(Arrays.asList(sums));
        }
        return results;
    }

    private Queue<double[]> idle(IndexSet set) {
        return set.rows() == source.rows() ? idleOnSource : idleOnTarget;
    }

    private double[] zeros(IndexSet set) {
        double[] packed = idle(set).poll();
        if (packed == null) {
            return new double[WIDE * set.rows()];
        }
        Arrays.fill(packed, 0);
        return packed;
    }

    /** Interleaves up to four vectors. The row of G = 0 is scaled, because it is its own mirror image. */
    private double[] pack(double[][] vectors, int first, IndexSet set, double zeroFactor) {
        double[] packed = zeros(set);
        for (int j = 0; j < BATCH && first + j < vectors.length; j++) {
            double[] vector = vectors[first + j];
            for (int row = 0; row < set.rows(); row++) {
                packed[WIDE * row + 2 * j] = vector[2 * row];
                packed[WIDE * row + 2 * j + 1] = vector[2 * row + 1];
            }
            if (set.zeroRow() >= 0) {
                packed[WIDE * set.zeroRow() + 2 * j] *= zeroFactor;
            }
        }
        return packed;
    }

    private static void unpack(double[] packed, double[][] vectors, int first, IndexSet set, double zeroFactor) {
        for (int j = 0; j < BATCH && first + j < vectors.length; j++) {
            double[] vector = new double[2 * set.rows()];
            for (int row = 0; row < set.rows(); row++) {
                vector[2 * row] = packed[WIDE * row + 2 * j];
                vector[2 * row + 1] = packed[WIDE * row + 2 * j + 1];
            }
            if (set.zeroRow() >= 0) {
                vector[2 * set.zeroRow()] *= zeroFactor;
                vector[2 * set.zeroRow() + 1] = 0;
            }
            vectors[first + j] = vector;
        }
    }

    /** Adds v x to each target, or its conjugate if the sign is -1. */
    private void scatter(int[] list, int from, int to, double sign, double[] x, int at, double[] y) {
        double r0 = x[at];
        double i0 = sign * x[at + 1];
        double r1 = x[at + 2];
        double i1 = sign * x[at + 3];
        double r2 = x[at + 4];
        double i2 = sign * x[at + 5];
        double r3 = x[at + 6];
        double i3 = sign * x[at + 7];
        double[] re = table.re;
        double[] im = table.im;
        for (int e = from; e < to; e += 2) {
            double vr = re[list[e]];
            double vi = sign * im[list[e]];
            int p = WIDE * list[e + 1];
            y[p] += vr * r0 - vi * i0;
            y[p + 1] += vr * i0 + vi * r0;
            y[p + 2] += vr * r1 - vi * i1;
            y[p + 3] += vr * i1 + vi * r1;
            y[p + 4] += vr * r2 - vi * i2;
            y[p + 5] += vr * i2 + vi * r2;
            y[p + 6] += vr * r3 - vi * i3;
            y[p + 7] += vr * i3 + vi * r3;
        }
    }

    /** The transpose of {@link #scatter}. */
    private void gather(int[] list, int from, int to, double sign, double[] y, double[] x, int at) {
        double r0 = 0;
        double i0 = 0;
        double r1 = 0;
        double i1 = 0;
        double r2 = 0;
        double i2 = 0;
        double r3 = 0;
        double i3 = 0;
        double[] re = table.re;
        double[] im = table.im;
        for (int e = from; e < to; e += 2) {
            double vr = re[list[e]];
            double vi = sign * im[list[e]];
            int p = WIDE * list[e + 1];
            r0 += vr * y[p] + vi * y[p + 1];
            i0 += vr * y[p + 1] - vi * y[p];
            r1 += vr * y[p + 2] + vi * y[p + 3];
            i1 += vr * y[p + 3] - vi * y[p + 2];
            r2 += vr * y[p + 4] + vi * y[p + 5];
            i2 += vr * y[p + 5] - vi * y[p + 4];
            r3 += vr * y[p + 6] + vi * y[p + 7];
            i3 += vr * y[p + 7] - vi * y[p + 6];
        }
        x[at] += r0;
        x[at + 1] += sign * i0;
        x[at + 2] += r1;
        x[at + 3] += sign * i1;
        x[at + 4] += r2;
        x[at + 5] += sign * i2;
        x[at + 6] += r3;
        x[at + 7] += sign * i3;
    }
}
