package org.adaptiveplanewave.core.potential.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.special.Legendre;
import org.adaptiveplanewave.core.special.Turns;

/**
 * The exact Fourier coefficients of polynomials on boxes.
 *
 * <p>The integral over a box is a product of one for each axis. So the axes are transformed one at a time, the last
 * first, and boxes that share their other edges are added up before the next. All of it is real: along each axis the
 * waves are 1, cos 2 pi t, -sin 2 pi t, cos 4 pi t and so on, and only {@link #coefficient} combines them.
 */
final class BoxTransform {
    private static final int ORDER = Legendre.ORDER;

    /** The groups along the first axis that are held at once. */
    private static final int BATCH = 16;

    private record Edge(int axis, double from, double to) {}

    /** For each axis, the number of real waves. */
    private final int[] lengths;

    private final Map<Edge, double[][]> tables = new ConcurrentHashMap<>();

    private final Map<Edge, double[][]> momentsByWidth = new ConcurrentHashMap<>();

    /** The integrals against products of real waves. Each row runs along the last axis; one of zeros may be null. */
    private final double[][] integrals;

    /** Transforms up to these frequencies. */
    BoxTransform(List<BoxPolynomial> polynomials, int[] counts, Work work) {
        lengths = Arrays.stream(counts).map(count -> 2 * count + 1).toArray();
        integrals = new double[rows(0)][];
        List<List<BoxPolynomial>> groups = groups(polynomials, 0);
        for (int start = 0; start < groups.size(); start += BATCH) {
            List<List<BoxPolynomial>> batch = groups.subList(start, Math.min(groups.size(), start + BATCH));
            double[][][] inner = new double[batch.size()][][];
            double[][][] table = new double[batch.size()][][];
            work.forEach(inner.length, i -> {
                inner[i] = transform(batch.get(i), 1, work);
                table[i] = table(edge(batch.get(i).get(0), 0));
            });
            int rows = rows(1);
            int pieces = Math.min(BATCH, lengths[0]);
            work.forEach(pieces, piece -> {
                for (int row = 0; row < rows; row++) {
                    for (int i = 0; i < inner.length; i++) {
                        spread(
                                inner[i],
                                row,
                                rows,
                                table[i],
                                piece * lengths[0] / pieces,
                                (piece + 1) * lengths[0] / pieces,
                                integrals,
                                row);
                    }
                }
            });
        }
    }

    /** About the number of multiplications along the first axis, which is the dearest. */
    static double cost(List<BoxPolynomial> polynomials, int[] counts) {
        return groups(polynomials, 0).stream()
                        .mapToDouble(group -> group.stream()
                                .mapToInt(p -> p.orders()[0])
                                .max()
                                .orElseThrow())
                        .sum()
                * Math.scalb(PeriodicGrid.points(counts), counts.length);
    }

    private static Edge edge(BoxPolynomial polynomial, int axis) {
        return new Edge(axis, polynomial.box().from()[axis], polynomial.box().to()[axis]);
    }

    private static List<List<BoxPolynomial>> groups(List<BoxPolynomial> polynomials, int axis) {
        Map<Edge, List<BoxPolynomial>> byEdge = new LinkedHashMap<>();
        for (BoxPolynomial polynomial : polynomials) {
            if (polynomial.series().length > 1 || polynomial.series()[0] != 0) {
                byEdge.computeIfAbsent(edge(polynomial, axis), edge -> new ArrayList<>())
                        .add(polynomial);
            }
        }
        return List.copyOf(byEdge.values());
    }

    /** The number of rows that hold the waves of the axes from this one on. */
    private int rows(int axis) {
        return (int) PeriodicGrid.points(Arrays.copyOfRange(lengths, axis, lengths.length - 1));
    }

    /** For each frequency, the moments of the Legendre polynomials on an edge that starts at zero. */
    private double[][] moments(Edge edge) {
        double[][] moments = new double[lengths[edge.axis()] / 2 + 1][ORDER];
        for (int n = 1; n < moments.length; n++) {
            Legendre.moments(n * edge.to() / 2, moments[n]);
        }
        return moments;
    }

    /** The integrals of each Legendre polynomial on an edge against each real wave. */
    private double[][] table(Edge edge) {
        double width = edge.to() - edge.from();
        double centre = edge.from() + width / 2;
        double[][] table = new double[ORDER][lengths[edge.axis()]];
        double[][] all = momentsByWidth.computeIfAbsent(new Edge(edge.axis(), 0, width), this::moments);
        table[0][0] = width;
        for (int n = 1; 2 * n < table[0].length; n++) {
            double[] moments = all[n];
            double cos = width * Turns.cos(n * centre);
            double sin = width * Turns.sin(n * centre);
            for (int k = 0; k < ORDER; k++) {
                table[k][2 * n - 1] = moments[k] * (k % 2 == 0 ? cos : sin);
                table[k][2 * n] = moments[k] * (k % 2 == 0 ? -sin : cos);
            }
        }
        return table;
    }

    /**
     * Transforms boxes from this axis on; they share their edges before it. The rows are ordered by the degrees along
     * those earlier axes, and then by the waves.
     */
    private double[][] transform(List<BoxPolynomial> polynomials, int axis, Work work) {
        int degrees = axis == 1 ? ORDER : ORDER * ORDER;
        double[][] sum = new double[degrees * rows(axis)][];
        for (List<BoxPolynomial> group : groups(polynomials, axis)) {
            work.checkCancelled();
            double[][] table = tables.computeIfAbsent(edge(group.get(0), axis), this::table);
            if (axis == lengths.length - 1) {
                addLastAxis(group.get(0), table, sum);
            } else {
                double[][] inner = transform(group, axis + 1, work);
                for (int degree = 0; degree < degrees; degree++) {
                    spread(inner, degree * ORDER, 1, table, 0, lengths[axis], sum, degree * lengths[axis]);
                }
            }
        }
        return sum;
    }

    private void addLastAxis(BoxPolynomial polynomial, double[][] table, double[][] sum) {
        int[] orders = polynomial.orders();
        int count = orders[orders.length - 1];
        for (int row = 0; row < polynomial.series().length / count; row++) {
            int degrees = orders.length == 2 ? row : row / orders[1] * ORDER + row % orders[1];
            accumulate(table, polynomial.series(), row * count, count, row(sum, degrees));
        }
    }

    /**
     * Turns the degree along one axis into its waves in a range. The rows of the degrees start at {@code first}, those
     * of the waves at {@code target}, and both lie a stride apart.
     */
    private void spread(
            double[][] inner,
            int first,
            int stride,
            double[][] table,
            int fromWave,
            int toWave,
            double[][] sum,
            int target) {
        double[][] rows = new double[ORDER][];
        int count = 0;
        while (count < ORDER && inner[first + count * stride] != null) {
            rows[count] = inner[first + count * stride];
            count++;
        }
        double[] weights = new double[count];
        for (int wave = fromWave; count > 0 && wave < toWave; wave++) {
            for (int k = 0; k < count; k++) {
                weights[k] = table[k][wave];
            }
            accumulate(rows, weights, 0, count, row(sum, target + wave * stride));
        }
    }

    private double[] row(double[][] rows, int at) {
        if (rows[at] == null) {
            rows[at] = new double[lengths[lengths.length - 1]];
        }
        return rows[at];
    }

    /** Adds multiples of the first rows, four at a time, in loops that the JIT vectorises. */
    private static void accumulate(double[][] rows, double[] weights, int start, int count, double[] sum) {
        for (int k = 0; k < count; k += 4) {
            int last = count - 1;
            addFour(
                    sum,
                    rows[k],
                    rows[Math.min(k + 1, last)],
                    rows[Math.min(k + 2, last)],
                    rows[Math.min(k + 3, last)],
                    weights,
                    start + k,
                    count - k);
        }
    }

    private static void addFour(
            double[] sum, double[] a, double[] b, double[] c, double[] d, double[] weights, int at, int count) {
        double p = weights[at];
        double q = count > 1 ? weights[at + 1] : 0;
        double r = count > 2 ? weights[at + 2] : 0;
        double s = count > 3 ? weights[at + 3] : 0;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    /** Puts the real and the imaginary part of the coefficient of frequency n into an array. */
    void coefficient(int[] n, double[] parts) {
        int last = lengths.length - 1;
        double re = 0;
        double im = 0;
        // Each wave is cos + i (-sin), so a product with j sines has the factor i^j.
        for (int sines = 0; sines < 1 << last; sines++) {
            int at = 0;
            int sign = 1;
            for (int axis = 0; axis < last; axis++) {
                int sine = sines >> axis & 1;
                at = at * lengths[axis] + Math.max(0, 2 * Math.abs(n[axis]) - 1 + sine);
                sign *= sine == 0 ? 1 : Integer.signum(n[axis]);
            }
            double[] row = integrals[at];
            if (row != null) {
                double cos = sign * row[Math.max(0, 2 * Math.abs(n[last]) - 1)];
                double sin = sign * Integer.signum(n[last]) * row[2 * Math.abs(n[last])];
                re += sines == 0 ? cos : sines == 3 ? -cos : -sin;
                im += sines == 0 ? sin : sines == 3 ? -sin : cos;
            }
        }
        parts[0] = re;
        parts[1] = im;
    }
}
