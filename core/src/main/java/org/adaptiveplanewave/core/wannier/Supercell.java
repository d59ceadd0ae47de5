package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.wannier.BandSamples.BandPoint;

/**
 * The Wannier function in space: the mean of the Bloch functions of a grid, each with its phase. It is real, has norm 1,
 * and repeats over the grid's block of cells, which is laid around its centre.
 */
final class Supercell {
    /** About the most points in one transform. A larger block is cut into interleaved slices. */
    private static final int SLICE = 1 << 20;

    /** Takes the values of the function. */
    interface ValueSink {
        /** The value at this offset from the centre, in steps along the three axes. */
        void accept(int p0, int p1, int p2, double value);
    }

    private final ZoneGrid grid;
    private final List<BandPoint> points;
    private final Gauge gauge;
    private final double scale;

    Supercell(ShortCell frame, ZoneGrid grid, List<BandPoint> points, Work work) {
        this.grid = grid;
        this.points = points;
        gauge = new Gauge(frame, grid, points, work);
        scale = 1 / (grid.count() * Math.sqrt(frame.cell().volume()));
    }

    /** The fractions of the point from which steps are counted. */
    double[] centre() {
        return gauge.centre();
    }

    /**
     * The steps in a cell, along each axis, with which sums give integrals of w^2 and w^4. They resolve products of two
     * coefficients that are not negligible, and of four that are large.
     */
    int[] resolution() {
        Planewaves atZero = points.get(0).wave();
        int[] steps = {1, 1, 1};
        for (int axis = 0; axis < grid.dimension(); axis++) {
            steps[axis] =
                    PeriodicGrid.roundUp(Math.max(2 * atZero.reach(axis, 1e-7) + 2, 4 * atZero.reach(axis, 1e-3) + 4));
        }
        return steps;
    }

    /** Gives the sink each point of the block, with so many steps in a cell, always in the same order. */
    void sample(int[] steps, ValueSink sink, Work work) {
        double total = grid.count() * PeriodicGrid.points(steps);
        int slices = IntStream.rangeClosed(1, steps[0])
                .filter(count -> steps[0] % count == 0 && total <= (double) SLICE * count)
                .findFirst()
                .orElse(steps[0]);
        Limits.requireMemory(
                16 * total / slices,
                "The Wannier function",
                "Choose fewer points in a cell (--points), or a smoother potential");
        PeriodicGrid values =
                new PeriodicGrid(grid.size(0) * steps[0] / slices, grid.size(1) * steps[1], grid.size(2) * steps[2]);
        int[] shape = values.shape;
        // The function is real, so one transform gives two slices.
        for (int slice = 0; slice < slices; slice += 2) {
            int parts = Math.min(2, slices - slice);
            Arrays.fill(values.data, 0);
            for (int point = 0; point < points.size(); point++) {
                work.checkCancelled();
                Planewaves wave = points.get(point).wave();
                for (int part = 0; part < parts; part++) {
                    double[] origin = gauge.centre();
                    origin[0] += (double) (slice + part) / steps[0];
                    add(
                            point,
                            wave.shifted(gauge.phase(point) + Vectors.dot(grid.k(point), origin) + part / 4.0, origin),
                            values);
                }
            }
            values.transform(work);
            for (int i = 0; i < shape[0]; i++) {
                for (int j = 0; j < shape[1]; j++) {
                    for (int k = 0; k < shape[2]; k++) {
                        int at = 2 * ((i * shape[1] + j) * shape[2] + k);
                        for (int part = 0; part < parts; part++) {
                            sink.accept(
                                    signed(i * slices + slice + part, shape[0] * slices),
                                    signed(j, shape[1]),
                                    signed(k, shape[2]),
                                    scale * values.data[at + part]);
                        }
                    }
                }
            }
        }
    }

    private static int signed(int position, int length) {
        return 2 * position > length ? position - length : position;
    }

    /** Adds each coefficient at -(k + G), so that a forward transform sums the waves. */
    private void add(int point, Planewaves wave, PeriodicGrid values) {
        int[][] index = wave.index();
        int[] size = {grid.size(0), grid.size(1), grid.size(2)};
        int[] k = {grid.step(point, 0), grid.step(point, 1), grid.step(point, 2)};
        for (int i = 0; i < wave.count(); i++) {
            int at = values.position(
                    -k[0] - size[0] * index[0][i], -k[1] - size[1] * index[1][i], -k[2] - size[2] * index[2][i]);
            values.data[at] += wave.values()[2 * i];
            values.data[at + 1] += wave.values()[2 * i + 1];
        }
    }
}
