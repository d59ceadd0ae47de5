package org.adaptiveplanewave.core.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;

/**
 * Linear algebra on <em>blocks</em>: a few long coefficient vectors, each an array with real and imaginary parts in
 * turn. Work is cut into pieces by the sizes alone, so no result depends on the number of threads.
 *
 * @param real whether scalars are real, so that the inner product is the plain Euclidean one
 * @param work threads and cancellation
 */
public record Blocks(boolean real, Work work) {
    /** Entries that are worked on at a time, so that a block's share stays in the cache. */
    private static final int STRIP = 1024;

    /** Products below which a second thread costs more than it gives. */
    private static final double PIECE = 150_000;

    private static final int MOST_PIECES = 32;

    /** A unit vector whose squared length falls below this in a projection is only rounding, and is dropped. */
    private static final double LOST = 1e-26;

    /** The least ratio of eigenvalues that a Gram matrix resolves. */
    private static final double RESOLVED = 1e-13;

    /**
     * Orthonormalising takes passes until one shrinks no direction's squared length below a threshold. This is the
     * quick threshold. It can magnify a loss of orthogonality in the fixed vectors thirtyfold, which is harmless only
     * if it is not repeated often.
     */
    private static final double WELL_KEPT = 1e-3;

    /** The safe threshold, which magnifies nothing. */
    private static final double FULLY_KEPT = 0.7;

    private static final int MOST_PASSES = 4;

    /** The two blocks side by side. */
    public static double[][] join(double[][] left, double[][] right) {
        double[][] both = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, both, left.length, right.length);
        return both;
    }

    /** Whether every imaginary part is zero. */
    public static boolean hasRealCoefficients(double[][] block) {
        for (double[] vector : block) {
            for (int at = 1; at < vector.length; at += 2) {
                if (vector[at] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The real part of the inner product. */
    public static double dot(double[] x, double[] y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < x.length; i += 2) {
            re += x[i] * y[i];
            im += x[i + 1] * y[i + 1];
        }
        return re + im;
    }

    /** Adds a multiple of x to y. */
    public static void add(double[] y, double factor, double[] x) {
        Kernels.addOne(y, x, factor, 0, y.length);
    }

    /** A multiple of x. */
    public static double[] scaled(double factor, double[] x) {
        double[] y = new double[x.length];
        add(y, factor, x);
        return y;
    }

    /** The inner products of each a with each b. */
    public Matrix gram(double[][] a, double[][] b) {
        return gram(a, b, false);
    }

    /** The inner products of each a with each b, where they are known to form a Hermitian matrix. */
    public Matrix hermitian(double[][] a, double[][] b) {
        return extended(new Matrix(0, 0, real), a, b);
    }

    /** A Hermitian matrix of inner products, extended by those of all a with the new columns b. */
    public Matrix extended(Matrix known, double[][] a, double[][] b) {
        return known.bordered(gram(a, b, true));
    }

    private Matrix gram(double[][] a, double[][] b, boolean upper) {
        Matrix gram = new Matrix(a.length, b.length, real);
        if (a.length == 0 || b.length == 0) {
            return gram;
        }
        double[][] re = sums(a, b, upper);
        double[][] im = real ? re : sums(a, turned(b), upper);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                gram.set(i, j, re[i][j], -im[i][j]);
            }
        }
        return gram;
    }

    /** The block times i. */
    private static double[][] turned(double[][] block) {
        double[][] turned = new double[block.length][];
        for (int j = 0; j < block.length; j++) {
            turned[j] = block[j].clone();
            Kernels.turn(turned[j], 0, turned[j].length);
        }
        return turned;
    }

    private double[][] sums(double[][] a, double[][] b, boolean upper) {
        int length = a[0].length;
        int pieces = pieces(length, a.length, b.length);
        double[][][] parts = new double[pieces][][];
        work.forEach(pieces, piece -> {
            parts[piece] = new double[a.length][b.length];
            int end = edge(length, piece + 1, pieces);
            for (int from = edge(length, piece, pieces); from < end; from += STRIP) {
                work.checkCancelled();
                Kernels.gram(a, b, from, Math.min(end, from + STRIP), parts[piece], upper);
            }
        });
        for (int piece = 1; piece < pieces; piece++) {
            for (int i = 0; i < a.length; i++) {
                add(parts[0][i], 1, parts[piece][i]);
            }
        }
        return parts[0];
    }

    private static int pieces(int length, int left, int right) {
        double worthwhile =
                Math.min((double) length * left * right / PIECE, (double) length / Math.max(STRIP / 2, left));
        return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_PIECES, worthwhile)));
    }

    private static int edge(int length, int piece, int pieces) {
        return 2 * (int) ((long) length / 2 * piece / pieces);
    }

    /** The block times a matrix. */
    public double[][] combine(double[][] block, Matrix weights) {
        double[][] result = new double[weights.columns()][];
        int length = block.length == 0 ? 0 : block[0].length;
        forLength(length).forEach(result.length, j -> result[j] = new double[length]);
        addTo(result, 1, block, weights);
        return result;
    }

    /** The work to use for passes over single vectors of this length. */
    public Work forLength(int length) {
        return length < 8 * STRIP ? work.serial() : work;
    }

    /** Adds a multiple of the block times a matrix to the target. */
    public void addTo(double[][] target, double factor, double[][] block, Matrix weights) {
        if (target.length == 0 || block.length == 0) {
            return;
        }
        double[][] re = new double[target.length][block.length];
        double[][] im = new double[target.length][block.length];
        for (int j = 0; j < target.length; j++) {
            for (int i = 0; i < block.length; i++) {
                re[j][i] = factor * weights.re(i, j);
                im[j][i] = factor * weights.im(i, j);
            }
        }
        double[][] turned = real ? block : turned(block);
        int length = block[0].length;
        int pieces = pieces(length, block.length, (target.length + 1) / 2);
        work.forEach(pieces, piece -> {
            int end = edge(length, piece + 1, pieces);
            for (int from = edge(length, piece, pieces); from < end; from += STRIP) {
                work.checkCancelled();
                int to = Math.min(end, from + STRIP);
                for (int j = 0; j < target.length; j++) {
                    Kernels.accumulate(block, re[j], target[j], from, to);
                    if (!real) {
                        Kernels.accumulate(turned, im[j], target[j], from, to);
                    }
                }
            }
        });
    }

    /**
     * An orthonormal basis for what the block adds to the orthonormal {@code fixed}. It diagonalises the Gram matrix
     * (SVQB, after Stathopoulos and Wu) and drops lost directions, so it may return fewer vectors.
     */
    public double[][] orthonormalised(double[][] block, double[][] fixed) {
        return orthonormalised(block, fixed, FULLY_KEPT);
    }

    /** The same with fewer passes, for the first few extensions of a basis. */
    public double[][] quicklyOrthonormalised(double[][] block, double[][] fixed) {
        return orthonormalised(block, fixed, WELL_KEPT);
    }

    private double[][] orthonormalised(double[][] block, double[][] fixed, double enough) {
        double[][] units = new double[block.length][];
        forLength(block.length == 0 ? 0 : block[0].length).forEach(block.length, j -> {
            double norm = Math.sqrt(dot(block[j], block[j]));
            units[j] = scaled(norm > Double.MIN_NORMAL ? 1 / norm : 0, block[j]);
        });
        double[][] current = units;
        for (int pass = 0; pass < MOST_PASSES && current.length > 0; pass++) {
            addTo(current, -1, fixed, gram(fixed, current));
            Eigensystem system = Eigensystem.of(hermitian(current, current), work);
            double[] squares = system.values();
            double least = Math.max(LOST, RESOLVED * squares[squares.length - 1]);
            int[] kept = IntStream.range(0, squares.length)
                    .filter(j -> squares[j] > least)
                    .toArray();
            double[] factors = Arrays.stream(kept)
                    .mapToDouble(j -> 1 / Math.sqrt(squares[j]))
                    .toArray();
            current = combine(current, system.vectors().select(kept, factors));
            if (kept.length == 0 || squares[kept[0]] > enough) {
                break;
            }
        }
        return current;
    }
}
