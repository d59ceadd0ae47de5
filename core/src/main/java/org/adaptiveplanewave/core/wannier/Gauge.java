package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.special.Turns;
import org.adaptiveplanewave.core.wannier.BandSamples.BandPoint;

/**
 * The phases of the Bloch functions that give the Wannier function its least spread, in the sense of Marzari and
 * Vanderbilt. For one band that is a linear problem: the Berry connection must be free of divergence. Parallel transport
 * first makes the phases smooth, and Poisson's equation, solved by FFT, then removes the divergence.
 *
 * <p>The connection is taken by central differences of order 24, in place of the usual ones of order 2. Their error
 * stays near that of cutting the function off at the edge of the grid's block of cells, which falls exponentially.
 */
final class Gauge {
    /** The differences reach this many steps to each side. */
    private static final int REACH = 12;

    /** Each round leaves only what the differences miss of the last correction, so few are needed. */
    private static final int MOST_ROUNDS = 12;

    /** A correction of this many turns changes no result. */
    private static final double SETTLED = 1e-12;

    private final ShortCell frame;
    private final ZoneGrid grid;

    /** For each axis and point, the overlaps of its periodic part with those 1 to REACH steps on: re and im in turn. */
    private final double[][][] overlaps;

    /** In turns. That of k = 0 is zero, which makes the function real. */
    private final double[] phases;

    private final double[] centre = new double[3];

    Gauge(ShortCell frame, ZoneGrid grid, List<BandPoint> points, Work work) {
        this.frame = frame;
        this.grid = grid;
        overlaps = new double[frame.dimension()][grid.count()][2 * REACH];
        phases = new double[grid.count()];
        for (int axis = 0; axis < overlaps.length; axis++) {
            int along = axis;
            int[] starts = IntStream.range(0, grid.count())
                    .filter(point -> grid.step(point, along) == 0)
                    .toArray();
            work.forEach(starts.length, line -> overlapAlong(along, starts[line], points));
            transport(axis, starts);
        }
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS && change > SETTLED; round++) {
            change = removeDivergence(work);
        }
    }

    /** The phase that a point's function gets, in turns. */
    double phase(int point) {
        return phases[point] - phases[0];
    }

    /** The fractions of the Wannier function's centre, which lies near the cell's corner. */
    double[] centre() {
        return centre.clone();
    }

    /**
     * The overlaps on one line of the grid. The coefficients of its functions are samples of one function of k + G, so
     * they are laid out in strands along the line, and a step in k is a step along each strand.
     */
    private void overlapAlong(int axis, int start, List<BandPoint> points) {
        int size = grid.size(axis);
        List<Planewaves> waves = IntStream.range(0, size)
                .mapToObj(j -> points.get(grid.moved(start, axis, j)).wave())
                .toList();
        int reach = waves.stream().mapToInt(wave -> wave.reach(axis, 0)).max().orElseThrow();
        int length = (2 * reach + 1) * size;
        Map<Long, double[]> strands = new LinkedHashMap<>();
        for (int j = 0; j < size; j++) {
            int[][] index = waves.get(j).index();
            for (int i = 0; i < index[axis].length; i++) {
                long across = Keys.of(0, index[(axis + 1) % 3][i], index[(axis + 2) % 3][i]);
                double[] strand = strands.computeIfAbsent(across, unused -> new double[2 * (length + REACH)]);
                System.arraycopy(waves.get(j).values(), 2 * i, strand, 2 * ((index[axis][i] + reach) * size + j), 2);
            }
        }
        for (int j = 0; j < size; j++) {
            double[] sums = overlaps[axis][grid.moved(start, axis, j)];
            for (double[] strand : strands.values()) {
                for (int at = 2 * j; at < 2 * length; at += 2 * size) {
                    double re = strand[at];
                    double im = strand[at + 1];
                    for (int m = re == 0 && im == 0 ? sums.length : 0; m < sums.length; m += 2) {
                        sums[m] += re * strand[at + m + 2] + im * strand[at + m + 3];
                        sums[m + 1] += re * strand[at + m + 3] - im * strand[at + m + 2];
                    }
                }
            }
        }
    }

    /**
     * Carries the phases along an axis from the line or plane on which they are smooth already, and spreads each line's
     * Berry phase evenly over it. That phase is known up to whole turns, which are chosen to match the line before.
     */
    private void transport(int axis, int[] starts) {
        int size = grid.size(axis);
        double[] berry = new double[grid.count()];
        int[] lines = Arrays.stream(starts)
                .filter(start -> IntStream.range(axis, 3).allMatch(later -> grid.step(start, later) == 0))
                .toArray();
        for (int start : lines) {
            double[] links = new double[size];
            Arrays.setAll(links, j -> {
                double[] overlap = overlaps[axis][grid.moved(start, axis, j)];
                return Math.atan2(overlap[1], overlap[0]) / Turns.RADIANS;
            });
            double sum = Arrays.stream(links).sum();
            double before = start == 0 ? 0 : berry[grid.moved(start, axis == 2 && grid.step(start, 1) > 0 ? 1 : 0, -1)];
            berry[start] = sum - Math.rint(sum - before);
            centre[axis] -= berry[start] / lines.length;
            for (int j = 1; j < size; j++) {
                double phase = phases[grid.moved(start, axis, j - 1)] - links[j - 1] + berry[start] / size;
                phases[grid.moved(start, axis, j)] = phase - Math.rint(phase);
            }
        }
    }

    /** One solve of Poisson's equation. Gives the largest change of a phase. */
    private double removeDivergence(Work work) {
        PeriodicGrid[] connection = new PeriodicGrid[overlaps.length];
        Arrays.setAll(connection, axis -> connection(axis, work));
        PeriodicGrid correction = grid.values();
        for (int point = 1; point < grid.count(); point++) {
            int[] cell = grid.cell(point);
            double square = 0;
            double re = 0;
            double im = 0;
            for (int i = 0; i < connection.length; i++) {
                for (int j = 0; j < connection.length; j++) {
                    double weight = cell[i] * frame.metric(i, j);
                    square += weight * cell[j];
                    re += weight * connection[j].data[2 * point];
                    im += weight * connection[j].data[2 * point + 1];
                }
            }
            if (!grid.isOnFace(cell)) {
                // The conjugate of (re + i im) / (2 pi i |R|^2), so that a forward transform leads back to k.
                correction.data[2 * point] = im / (Turns.RADIANS * square);
                correction.data[2 * point + 1] = re / (Turns.RADIANS * square);
            }
        }
        correction.transform(work);
        double largest = 0;
        for (int point = 0; point < phases.length; point++) {
            phases[point] += correction.data[2 * point];
            largest = Math.max(largest, Math.abs(correction.data[2 * point]));
        }
        for (int axis = 0; axis < connection.length; axis++) {
            centre[axis] += connection[axis].data[0];
        }
        return largest;
    }

    /** The Fourier coefficients of one component of the Berry connection, as a fraction counted from the centre. */
    private PeriodicGrid connection(int axis, Work work) {
        int size = grid.size(axis);
        PeriodicGrid connection = grid.values();
        double weight = -size / Turns.RADIANS / grid.count();
        for (int m = 1; m <= REACH; m++) {
            work.checkCancelled();
            weight *= (REACH - m + 1.0) / (REACH + m);
            for (int point = 0; point < phases.length; point++) {
                int other = grid.moved(point, axis, m);
                double turns = phases[other] - phases[point] + m * centre[axis] / size;
                double[] overlap = overlaps[axis][point];
                double term =
                        weight / m * (overlap[2 * m - 2] * Turns.sin(turns) + overlap[2 * m - 1] * Turns.cos(turns));
                connection.data[2 * point] += term;
                connection.data[2 * other] += term;
            }
            weight = -weight;
        }
        connection.transform(work);
        return connection;
    }
}
