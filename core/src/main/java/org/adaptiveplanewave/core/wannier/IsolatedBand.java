package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.wannier.BandSamples.BandPoint;

/**
 * Refines a grid of k until one band's Wannier function has settled, and then until its hoppings have. A grid of N points
 * an axis resolves a block of N cells, and both decay exponentially with distance. So each axis is refined until the
 * outermost cells along it no longer count. That is an estimate of the error, and no proof.
 */
public final class IsolatedBand {
    /** By dimension, the size of the first grid. */
    private static final int[] FIRST = {32, 12, 8};

    /** By dimension, the share of a result that the outermost cells may give. More digits cost less on a line. */
    private static final double[] AIM = {1e-9, 1e-7, 1e-6};

    /** The most points of a grid, those that symmetry gives included. */
    private static final int LARGEST_GRID = 1 << 18;

    /** The memory that a point of a grid takes besides its function, mostly for overlaps. */
    private static final int BYTES_PER_POINT = 1000;

    /** Solves for the band. */
    public interface BandSolver {
        /** What {@code keep} makes of the state at each Bloch vector, in fractions of the user's reciprocal vectors. */
        List<BlochState> solve(List<double[]> blochVectors, UnaryOperator<BlochState> keep, Work work);
    }

    /**
     * What is to be found.
     *
     * @param band its number, from 1
     * @param kinetic the matrix A of the kinetic energy k.A k
     * @param cells the least number of cells along each axis on which the function is needed
     * @param mostSolves the most k-points to solve, unless the first grid has more
     */
    public record BandRequest(
            ShortCell frame,
            Potential potential,
            Dispersion atZero,
            Matrix kinetic,
            int band,
            int cells,
            int mostSolves) {}

    /**
     * What was found.
     *
     * @param gap the least distance to another band at one of the solved k-points
     * @param solves the number of those
     * @param shortfall why the grid is not fine enough, if it is not
     */
    public record SettledBand(
            HoppingSeries series, LocalisedFunction function, double gap, int solves, Optional<String> shortfall) {}

    private final BandRequest request;
    private final BandSamples samples;
    private final Isolation isolation;
    private final Work work;
    private final int dimension;
    private ZoneGrid grid;
    private Optional<String> shortfall = Optional.empty();

    private IsolatedBand(BandRequest request, BandSamples samples, Work work) {
        this.request = request;
        this.samples = samples;
        this.work = work;
        dimension = request.frame.dimension();
        isolation = new Isolation(request.frame, samples, request.band, advice());
        grid = ZoneGrid.of(dimension, PeriodicGrid.roundUp(Math.max(FIRST[dimension - 1], request.cells + 1)));
    }

    /**
     * Finds the hoppings and the function, or refuses a band that touches another.
     *
     * @param typical the function at some k, which shows how much of V matters
     */
    public static SettledBand solve(BandRequest request, BandSolver solver, Planewaves typical, Work work) {
        int[][] index = typical.index();
        double radius = Math.sqrt(IntStream.range(0, typical.count())
                .mapToLong(i -> request.frame.key(index[0][i], index[1][i], index[2][i]))
                .mapToDouble(request.frame.given()::waveSquared)
                .max()
                .orElseThrow());
        List<BlochSymmetry> symmetries =
                SymmetrySearch.of(request.frame, request.atZero, request.potential, 2 * radius, work);
        return new IsolatedBand(request, new BandSamples(request.frame, symmetries, solver), work).run(typical.count());
    }

    private String advice() {
        return request.potential.repetition(work).isPresent()
                ? "V repeats within the cell, which folds one band into several. Choose a cell (--cell) of one period."
                : "Choose another band (--band), or a potential that opens a gap there. The cell must hold one period of V, and V must vary along every axis.";
    }

    private SettledBand run(int planewaves) {
        isolation.checkLabelledPoints(work.quiet());
        LocalisedFunction function = settle(
                points -> {
                    work.monitor().progress(Double.NaN, "Localising the function on " + grid.text() + " k-points");
                    return new LocalisedFunction(request.frame, grid, points, work);
                },
                (found, axis) -> found.tail(axis, error() / isolation.widestGap()),
                planewaves);
        samples.forgetWaves();
        HoppingSeries series = settle(
                points -> new HoppingSeries(
                        request.frame,
                        grid,
                        points.stream()
                                .mapToDouble(point -> point.state().energy())
                                .toArray(),
                        error(),
                        request.kinetic,
                        work),
                HoppingSeries::tail,
                0);
        return new SettledBand(series, function, gap(), samples.count(), shortfall);
    }

    /**
     * Refines the grid until a result has no tail along any axis, or a limit is reached.
     *
     * @param planewaves how many are kept for each solved point
     */
    private <T> T settle(
            Function<List<BandPoint>, T> compute, BiFunction<T, Integer, OuterCells> tail, int planewaves) {
        while (true) {
            List<BandPoint> points = samples.on(grid, named("Grid of " + grid.text() + ": "));
            isolation.check(grid, points, work);
            T result = compute.apply(points);
            double[] tails = IntStream.range(0, dimension)
                    .mapToDouble(axis -> tail.apply(result, axis).unsettled())
                    .toArray();
            ZoneGrid finer = grid.refined(axis -> tails[axis] > AIM[dimension - 1]);
            if (finer.equals(grid)) {
                return result;
            }
            Optional<String> limit = limit(finer, planewaves);
            if (limit.isPresent()) {
                double worst = Arrays.stream(tails).max().orElseThrow();
                if (worst > OuterCells.ENOUGH && shortfall.isEmpty()) {
                    shortfall = Optional.of(String.format(
                            Locale.ROOT,
                            "grid limit: on %s k-points the %s may still be off by a share of %.1g. The function decays slowly, since another band comes within %.3g. %s",
                            grid.text(),
                            planewaves > 0 ? "spread and all other results" : "masses and the band width",
                            worst,
                            gap(),
                            limit.get()));
                }
                return result;
            }
            grid = finer;
        }
    }

    /** The remedy, if a grid is too large. */
    private Optional<String> limit(ZoneGrid finer, int planewaves) {
        if (finer.count() > LARGEST_GRID) {
            return Optional.of("No finer grid is possible; a deeper lattice would help.");
        }
        double solves = samples.count() + samples.lacking(finer);
        if (solves > request.mostSolves) {
            return Optional.of(
                    "For a finer grid, raise the most k-points (--max-k-points) to " + (int) solves + " or more.");
        }
        return Limits.fits(2.0 * Planewaves.BYTES * planewaves * solves + (double) BYTES_PER_POINT * finer.count())
                ? Optional.empty()
                : Optional.of("For a finer grid, raise -Xmx (for KNIME, in knime.ini).");
    }

    private double error() {
        return samples.states().stream().mapToDouble(BlochState::error).max().orElseThrow();
    }

    private double gap() {
        return samples.states().stream().mapToDouble(BlochState::gap).min().orElseThrow();
    }

    /** The work, with these words before each report of progress. */
    private Work named(String stage) {
        Monitor monitor = work.monitor();
        return new Work(work.threads(), new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }

            @Override
            public void progress(double fraction, String message) {
                monitor.progress(fraction, stage + message);
            }
        });
    }
}
