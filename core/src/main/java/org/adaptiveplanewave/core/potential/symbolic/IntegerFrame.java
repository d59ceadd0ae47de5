package org.adaptiveplanewave.core.potential.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * A change of variables that keeps a function periodic on the cell. From the fractions f it makes the variables t_j =
 * m_j . f, for up to three independent vectors m_j of integers. For example, cos(x - y) is a function of one such
 * variable, with m = (1, -1).
 *
 * <p>A function with period 1 in each t_j has its Fourier coefficient (n_1, n_2, ...) at the index n_1 m_1 + n_2 m_2 +
 * ... of the cell, and none elsewhere. So it can be expanded in as many dimensions as the frame has vectors.
 */
public record IntegerFrame(List<Direction> directions) {
    /** One vector m of integers. Its sign is fixed so that the first component that is not zero is positive. */
    public record Direction(long a, long b, long c) {
        public long get(int axis) {
            return axis == 0 ? a : axis == 1 ? b : c;
        }

        double[] toArray() {
            return new double[] {a, b, c};
        }

        long largest() {
            return Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c)));
        }
    }

    /** The squared sine of the angle below which vectors count as dependent. */
    private static final double DEPENDENT = 1e-12;

    /** A wave whose |G|^2 passes a reach by less than this share is within it, so that rounding cuts no shell. */
    private static final double SHELL = 1e-12;

    /** The frame whose variables are the fractions themselves, those in this bit mask. */
    public static IntegerFrame ofAxes(int variables) {
        return new IntegerFrame(IntStream.range(0, 3)
                .filter(i -> (variables >> i & 1) != 0)
                .mapToObj(i -> new Direction(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0))
                .toList());
    }

    /** The number of variables. */
    public int rank() {
        return directions.size();
    }

    /**
     * The key of the index m_j; frequency n_j contributes n_j times this. Zero if m_j is past the limit on indices, in
     * which case {@link #highest} is zero too.
     */
    public long key(int j) {
        Direction m = directions.get(j);
        return m.largest() > Limits.INDEX ? 0 : Keys.of((int) m.a(), (int) m.b(), (int) m.c());
    }

    /** Visits one of each pair n and -n with each |n_j| at most its count, together with the key of its index. */
    public void forEachPair(int[] counts, ObjLongConsumer<int[]> visitor, Work work) {
        int[] most = Arrays.copyOf(counts, 3);
        long[] strides =
                IntStream.range(0, 3).mapToLong(j -> j < rank() ? key(j) : 0).toArray();
        int[] n = new int[3];
        for (n[0] = 0; n[0] <= most[0]; n[0]++) {
            work.checkCancelled();
            for (n[1] = n[0] == 0 ? 0 : -most[1]; n[1] <= most[1]; n[1]++) {
                for (n[2] = n[0] == 0 && n[1] == 0 ? 0 : -most[2]; n[2] <= most[2]; n[2]++) {
                    visitor.accept(n, n[0] * strides[0] + n[1] * strides[1] + n[2] * strides[2]);
                }
            }
        }
    }

    /**
     * Frequencies that differ in the last variable only.
     *
     * @param first the lowest of them, as n_1, n_2 and n_3
     * @param count how many there are
     * @param key that of the first one's index
     */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
    public record Run(int[] first, int count, long key) {}

    /**
     * One of each pair n and -n with each |n_j| at most its count and |G| up to a reach, in the order of {@link
     * #forEachPair}. The frame must have two or three variables.
     */
    public List<Run> runsWithin(Cell cell, int[] counts, double reach) {
        int last = rank() - 1;
        double step = waveSquared(cell, 0, last == 1 ? 1 : 0, last == 2 ? 1 : 0);
        int middle = last == 2 ? counts[1] : 0;
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i <= counts[0]; i++) {
            for (int j = i == 0 ? 0 : -middle; j <= middle; j++) {
                // Along a run |G|^2 is a parabola.
                double vertex = (along(cell, i, j, -1) - along(cell, i, j, 1)) / (4 * step);
                double half = Math.sqrt((reach * reach * (1 + SHELL) - along(cell, i, j, vertex)) / step);
                double low = Math.max(Math.ceil(vertex - half), i == 0 && j == 0 ? 0 : -counts[last]);
                double high = Math.min(Math.floor(vertex + half), counts[last]);
                if (low <= high) {
                    int[] first = {i, j, 0};
                    first[last] = (int) low;
                    runs.add(new Run(first, (int) (high - low) + 1, i * key(0) + j * key(1) + first[last] * key(last)));
                }
            }
        }
        return runs;
    }

    private double along(Cell cell, int i, int j, double inLast) {
        return rank() == 2 ? waveSquared(cell, i, inLast, 0) : waveSquared(cell, i, j, inLast);
    }

    private double waveSquared(Cell cell, double n1, double n2, double n3) {
        Direction p = directions.get(0);
        Direction q = directions.get(1);
        Direction r = directions.get(rank() - 1);
        return cell.waveSquared(
                n1 * p.a() + n2 * q.a() + n3 * r.a(),
                n1 * p.b() + n2 * q.b() + n3 * r.b(),
                n1 * p.c() + n2 * q.c() + n3 * r.c());
    }

    /** The largest n_j that keeps every index within the limit. */
    public int highest(int j) {
        long sharing = IntStream.range(0, 3)
                .filter(axis -> directions.get(j).get(axis) != 0)
                .mapToLong(axis ->
                        directions.stream().filter(m -> m.get(axis) != 0).count())
                .max()
                .orElse(1);
        return (int) (Limits.INDEX / (sharing * directions.get(j).largest()));
    }

    /**
     * For each j, the least |G| of a wave with n_j = 1, whatever its other frequencies. With n_j = n it is n times as
     * large.
     */
    public double[] spacings(Cell cell) {
        List<double[]> waves = new ArrayList<>();
        for (Direction m : directions) {
            double[] wave = new double[3];
            for (int i = 0; i < cell.dimension(); i++) {
                for (int x = 0; x < cell.dimension(); x++) {
                    wave[x] += m.get(i) * cell.stretched().reciprocal(i)[x];
                }
            }
            waves.add(wave);
        }
        DMatrixRMaj inverse = gram(waves);
        CommonOps_DDRM.invert(inverse);
        return IntStream.range(0, rank())
                .mapToDouble(j -> 1 / Math.sqrt(inverse.get(j, j)))
                .toArray();
    }

    /** A wavenumber above that of every index with each |n_j| at most its count. */
    public double corner(Cell cell, int... counts) {
        double most = 0;
        for (int signs = 0; signs < 1 << rank(); signs++) {
            double[] g = new double[3];
            for (int j = 0; j < rank(); j++) {
                for (int axis = 0; axis < 3; axis++) {
                    g[axis] += ((signs >> j & 1) - 0.5)
                            * (2.0 * counts[j] + 1)
                            * directions.get(j).get(axis);
                }
            }
            most = Math.max(most, cell.waveSquared(g[0], g[1], g[2]));
        }
        return Math.sqrt(most);
    }

    /**
     * The matrix that takes a linear function's slopes in the fractions to its slopes in the t_j; null if the m_j are
     * linearly dependent.
     */
    public double @Nullable [][] dual() {
        List<double[]> rows = directions.stream().map(Direction::toArray).toList();
        DMatrixRMaj inverse = gram(rows);
        double box =
                IntStream.range(0, rank()).mapToDouble(j -> inverse.get(j, j)).reduce(1, (p, q) -> p * q);
        if (rank() > 3 || !(CommonOps_DDRM.det(inverse) > DEPENDENT * box)) {
            return null;
        }
        CommonOps_DDRM.invert(inverse);
        double[][] dual = new double[rank()][3];
        for (int j = 0; j < rank(); j++) {
            for (int i = 0; i < rank(); i++) {
                for (int axis = 0; axis < 3; axis++) {
                    dual[j][axis] += inverse.get(j, i) * rows.get(i)[axis];
                }
            }
        }
        return dual;
    }

    static double dot(double[] u, double[] v) {
        return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
    }

    /** The sum of the components' absolute values. */
    static double norm(double[] u) {
        return Arrays.stream(u).map(Math::abs).sum();
    }

    private static DMatrixRMaj gram(List<double[]> vectors) {
        DMatrixRMaj gram = new DMatrixRMaj(vectors.size(), vectors.size());
        for (int i = 0; i < vectors.size(); i++) {
            for (int j = 0; j < vectors.size(); j++) {
                gram.set(i, j, dot(vectors.get(i), vectors.get(j)));
            }
        }
        return gram;
    }
}
