package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.special.Turns;
import org.adaptiveplanewave.core.wannier.BandSamples.BandPoint;

/** The maximally localised function w from one grid of k, with its integrals. */
public final class LocalisedFunction {
    /** A centre that is within this fraction of the cell's face is put on the face through the corner. */
    private static final double ON_FACE = 1e-7;

    /** A coordinate of the centre that is below this share of a cell is zero but for the solver's noise. */
    private static final double ROUNDING = 1e-10;

    private final ShortCell frame;
    private final ZoneGrid grid;
    private final Supercell supercell;
    private final int[] resolution;

    /** The integrals of w^2 times the products of two fractions, which are counted from the centre. */
    private final double[][] moments = new double[3][3];

    /** For each axis, the integral of w^2 over the two outermost layers of cells. */
    private final double[] outermost = new double[3];

    /** The same for the layers half-way there. */
    private final double[] halfway = new double[3];

    private double quartic;

    LocalisedFunction(ShortCell frame, ZoneGrid grid, List<BandPoint> points, Work work) {
        this.frame = frame;
        this.grid = grid;
        supercell = new Supercell(frame, grid, points, work);
        resolution = supercell.resolution();
        double volume = frame.cell().volume() / PeriodicGrid.points(resolution);
        double[] step =
                Arrays.stream(resolution).mapToDouble(count -> 1.0 / count).toArray();
        double[] inner =
                grid.sizes().stream().mapToDouble(size -> size / 2.0 - 1).toArray();
        double[] f = new double[3];
        supercell.sample(
                resolution,
                (p0, p1, p2, w) -> {
                    double weight = volume * w * w;
                    quartic += weight * w * w;
                    f[0] = p0 * step[0];
                    f[1] = p1 * step[1];
                    f[2] = p2 * step[2];
                    for (int i = 0; i < 3; i++) {
                        outermost[i] += Math.abs(f[i]) > inner[i] ? weight : 0;
                        halfway[i] += Math.abs(2 * Math.abs(f[i]) - inner[i]) < 1 ? weight : 0;
                        for (int j = 0; j <= i; j++) {
                            moments[i][j] += weight * f[i] * f[j];
                        }
                    }
                },
                work);
    }

    /** The grid of k. */
    public ZoneGrid grid() {
        return grid;
    }

    /** The mean position, in the user's coordinates and within the user's cell. */
    public double[] centre() {
        Cell given = frame.given();
        double rounding = ROUNDING * frame.cell().length(0);
        return Arrays.stream(
                        given.pointAt(wrapped(given.toFractions(frame.cell().toCartesian(supercell.centre())))))
                .map(x -> Math.abs(x) < rounding ? 0 : x)
                .toArray();
    }

    /** For each of the user's reciprocal vectors b, the Zak phase b . centre, from 0 up to 2 pi. */
    public double[] zakPhases() {
        return Vectors.scale(Turns.RADIANS, wrapped(frame.given().toFractions(centre())));
    }

    private static double[] wrapped(double[] fractions) {
        return Arrays.stream(fractions)
                .map(f -> Math.abs(f - Math.rint(f)) < ON_FACE ? 0 : f - Math.floor(f))
                .toArray();
    }

    /** The mean squared distance from the centre. */
    public double spread() {
        double sum = 0;
        for (int i = 0; i < frame.dimension(); i++) {
            for (int j = 0; j <= i; j++) {
                sum += (i == j ? 1 : 2) * frame.metric(i, j) * moments[i][j];
            }
        }
        return sum;
    }

    /** The integral of w^4. */
    public double quarticIntegral() {
        return quartic;
    }

    /** The largest standard deviation along a short vector, in cells. */
    public double widthInCells() {
        return Math.sqrt(
                IntStream.range(0, 3).mapToDouble(i -> moments[i][i]).max().orElseThrow());
    }

    /** The steps in a cell that resolve the function along every axis. */
    public int resolution() {
        return Arrays.stream(resolution).max().orElseThrow();
    }

    /** The outermost cells along an axis, with their share in the spread. */
    OuterCells tail(int axis, double errorBar) {
        double share = outermost[axis] * frame.metric(axis, axis) * Math.pow(grid.size(axis) / 2.0, 2) / spread();
        return new OuterCells(outermost[axis], share, halfway[axis], errorBar);
    }

    /**
     * The values at the centre and up to {@code reach} steps from it along each short vector, with the last running
     * fastest. The sign makes the largest positive; of two that are equally large, the later.
     *
     * @param steps in one cell
     */
    public double[] values(int steps, int reach, Work work) {
        int dimension = frame.dimension();
        int side = 2 * reach + 1;
        int[] reaches = new int[3];
        Arrays.fill(reaches, 0, dimension, reach);
        int[] counts = {1, 1, 1};
        Arrays.fill(counts, 0, dimension, steps);
        double[] values = new double[(int) Math.pow(side, dimension)];
        supercell.sample(
                counts,
                (p0, p1, p2, w) -> {
                    if (Math.abs(p0) <= reach && Math.abs(p1) <= reach && Math.abs(p2) <= reach) {
                        values[
                                ((p0 + reach) * (2 * reaches[1] + 1) + p1 + reaches[1]) * (2 * reaches[2] + 1)
                                        + p2
                                        + reaches[2]] = w;
                    }
                },
                work);
        double peak = 0;
        for (double value : values) {
            peak = Math.abs(value) > (1 - 1e-5) * Math.abs(peak) ? value : peak;
        }
        return Vectors.scale(Math.signum(peak), values);
    }
}
