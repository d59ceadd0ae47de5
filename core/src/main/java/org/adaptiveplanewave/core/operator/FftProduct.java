package org.adaptiveplanewave.core.operator;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.CoefficientLines;
import org.adaptiveplanewave.core.fft.LineLayout;
import org.adaptiveplanewave.core.fft.Multiplier;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * A product by FFTs in an {@link FftBox}: to real space, times V, and back. Two real functions share one transform, as
 * the real and imaginary part of a complex one.
 */
final class FftProduct implements Product {
    /** The most grid values, over all threads, for which each thread gets grids of its own. */
    private static final long PRIVATE_VALUES = 1 << 23;

    /** Points, over all transforms, below which a second thread costs more than it gives. */
    private static final double SHARED_FROM = 30_000;

    private static final double ROOT_TWO = Math.sqrt(2);

    private final Side source;
    private final Side target;
    private final Multiplier multiplier;
    private final double points;

    /** The source or the target: an index set, where it lies in the box, and scratch arrays that are free for reuse. */
    private record Side(IndexSet set, LineLayout layout, Queue<CoefficientLines> idle) {
        Side(IndexSet set, LineLayout layout) {
            this(set, layout, new ConcurrentLinkedQueue<>());
        }

        CoefficientLines borrow() {
            CoefficientLines grid = idle.poll();
            return grid == null ? new CoefficientLines(layout) : grid;
        }
    }

    /** The product from a set that is not empty onto one that starts with it, in a box with at least one term. */
    FftProduct(IndexSet set, IndexSet onto, FftBox box, Work work) {
        source = new Side(set, box.sourceLayout());
        target = onto.rows() == set.rows() ? source : new Side(onto, box.targetLayout(onto));
        points = box.points();
        FourierTerms terms = box.terms();
        CoefficientLines factor = new CoefficientLines(box.termLayout());
        for (int term = 0; term < terms.keys().length; term++) {
            // A term and its conjugate add up to twice its real part.
            double copies = terms.keys()[term] == 0 ? 1 : 2;
            factor.set(term, copies * terms.re()[term], copies * terms.im()[term]);
        }
        multiplier = Multiplier.of(box.lengths(), factor, work);
    }

    @Override
    public IndexSet target() {
        return target.set;
    }

    @Override
    public int batch() {
        return source.set.paired() ? 2 : 1;
    }

    @Override
    public double[][] apply(double[][] vectors, Work work) {
        return apply(vectors, source, target, work);
    }

    @Override
    public double[][] applyBack(double[][] vectors, Work work) {
        return apply(vectors, target, source, work);
    }

    private double[][] apply(double[][] vectors, Side from, Side to, Work given) {
        double[][] results = new double[vectors.length][];
        int transforms = (vectors.length + batch() - 1) / batch();
        Work work = points * transforms < SHARED_FROM ? given.serial() : given;
        boolean roomy = target.layout.values() * work.threads() <= PRIVATE_VALUES;
        int apart = roomy ? transforms - transforms % work.threads() : 0;
        work.forEach(apart, number -> transform(vectors, results, number * batch(), from, to, work.serial()));
        for (int number = apart; number < transforms; number++) {
            transform(vectors, results, number * batch(), from, to, work);
        }
        return results;
    }

    private void transform(double[][] vectors, double[][] results, int first, Side from, Side to, Work work) {
        CoefficientLines in = from.borrow();
        boolean inPlace = from.set.rows() == to.set.rows();
        CoefficientLines out = inPlace ? in : to.borrow();
        in.clear();
        boolean both = from.set.paired() && first + 1 < vectors.length;
        double[] x = vectors[first];
        if (from.set.paired()) {
            loadPair(x, both ? vectors[first + 1] : new double[x.length], from.set, in);
        } else {
            load(x, in);
        }
        multiplier.multiply(in, out, work);
        results[first] = new double[2 * to.set.rows()];
        if (from.set.paired()) {
            double[] second = new double[2 * to.set.rows()];
            storePair(out, to.set, results[first], second);
            if (both) {
                results[first + 1] = second;
            }
        } else {
            store(out, results[first]);
        }
        from.idle.add(in);
        if (!inPlace) {
            to.idle.add(out);
        }
    }

    private static void load(double[] x, CoefficientLines grid) {
        for (int row = 0; row < x.length / 2; row++) {
            grid.set(row, x[2 * row], x[2 * row + 1]);
        }
    }

    private static void store(CoefficientLines grid, double[] x) {
        for (int row = 0; row < x.length / 2; row++) {
            x[2 * row] = grid.re(row);
            x[2 * row + 1] = grid.im(row);
        }
    }

    /** Loads sqrt(2) times the coefficients of x + i y. */
    private static void loadPair(double[] x, double[] y, IndexSet set, CoefficientLines grid) {
        int rows = set.rows();
        for (int row = 0; row < rows; row++) {
            grid.set(row, x[2 * row] - y[2 * row + 1], x[2 * row + 1] + y[2 * row]);
            grid.set(rows + row, x[2 * row] + y[2 * row + 1], y[2 * row] - x[2 * row + 1]);
        }
        int zero = set.zeroRow();
        if (zero >= 0) {
            grid.set(zero, ROOT_TWO * x[2 * zero], ROOT_TWO * y[2 * zero]);
        }
    }

    private static void storePair(CoefficientLines grid, IndexSet set, double[] x, double[] y) {
        int rows = set.rows();
        for (int row = 0; row < rows; row++) {
            double re = grid.re(row);
            double im = grid.im(row);
            double mirrorRe = grid.re(rows + row);
            double mirrorIm = grid.im(rows + row);
            x[2 * row] = (re + mirrorRe) / 2;
            x[2 * row + 1] = (im - mirrorIm) / 2;
            y[2 * row] = (im + mirrorIm) / 2;
            y[2 * row + 1] = (mirrorRe - re) / 2;
        }
        int zero = set.zeroRow();
        if (zero >= 0) {
            x[2 * zero] /= ROOT_TWO;
            y[2 * zero] /= ROOT_TWO;
        }
    }
}
