package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.core.adapt.LoopStatus;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.WannierTables;
import org.adaptiveplanewave.core.step.codec.WannierValues;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.wannier.HoppingSeries;
import org.adaptiveplanewave.core.wannier.IsolatedBand;
import org.adaptiveplanewave.core.wannier.IsolatedBand.BandRequest;
import org.adaptiveplanewave.core.wannier.IsolatedBand.SettledBand;

/**
 * The width, hoppings and effective masses of one isolated band, and its maximally localised Wannier function. The
 * problem's own k plays no part.
 */
public final class WannierFunction {
    /** The user is warned if a hopping's error is more than this share of the width, or a mass's five times that. */
    private static final double DOUBTFUL = 0.01;

    /**
     * The step's options.
     *
     * @param band its position in the spectrum, from 1
     * @param cells how many cells along each axis the table of values covers; 0 to suit the function
     * @param points how many points along each axis it has in a cell; 0 to suit the function
     * @param maxKPoints the grid is not refined if more k-points than this would have to be solved
     * @param loop what solves each k-point. Its automatic accuracy is taken from the band's width.
     */
    public record Options(int band, int cells, int points, int maxKPoints, AdaptiveSolve.Options loop) {
        /** The lowest band, with all else automatic. */
        public static final Options DEFAULT = new Options(
                1,
                0,
                0,
                5000,
                WannierSweep.withGoal(
                        AdaptiveSolve.Options.DEFAULT, EstimateError.Options.AUTOMATIC, Insistence.IF_CHEAP));

        /** Checks the ranges. */
        public Options {
            if (band < 1 || band >= Limits.CLUSTER) {
                throw new InputException("The band (--band) is " + band + ". Choose from 1, the lowest, to "
                        + (Limits.CLUSTER - 1) + ".");
            } else if (cells < 0) {
                throw new InputException("The number of cells (--cells) is " + cells + ". Choose at least 1.");
            } else if (points < 0) {
                throw new InputException(
                        "The number of points in a cell (--points) is " + points + ". Choose at least 1.");
            } else if (maxKPoints < 1 || maxKPoints > KPoints.MOST) {
                throw new InputException("The most k-points (--max-k-points) is " + maxKPoints + ". Choose from 1 to "
                        + KPoints.MOST + ".");
            }
        }
    }

    /**
     * The step's output.
     *
     * @param summary one row
     * @param hoppings a row for each lattice vector, from the shortest
     * @param values the function and V on a grid around the centre
     * @param converged whether each k-point has, and the grid of k is fine enough. That is estimated, and not proven.
     * @param stopReason "converged", or the cause and the remedy
     */
    public record Result(
            Table summary, Table hoppings, Table values, boolean converged, String stopReason, List<String> warnings) {}

    private WannierFunction() {}

    /** The columns of the summary. */
    public static List<ColumnSpec> summaryColumns(int dimension) {
        return WannierTables.summaryColumns(dimension);
    }

    /** The columns of the hoppings. */
    public static List<ColumnSpec> hoppingColumns(int dimension) {
        return WannierTables.hoppingColumns(dimension);
    }

    /** The columns of the values. Refuses options that ask for too many. */
    public static List<ColumnSpec> valueColumns(int dimension, Options options) {
        WannierValues.checkSize(dimension, options.cells, options.points);
        return WannierValues.columns(dimension);
    }

    /** Solves the band on finer and finer grids of k. Refuses one that touches another. */
    public static Result run(Problem problem, Options options, Work work) {
        WannierValues.checkSize(problem.dimension(), options.cells, options.points);
        work.monitor().progress(Double.NaN, "Measuring the band's width");
        WannierSweep.Prepared prepared = WannierSweep.prepare(problem, options.band, options.loop, work.quiet());
        WannierSweep sweep = prepared.sweep();
        Matrix kinetic = new Matrix(problem.dimension(), problem.dimension(), true);
        for (int i = 0; i < problem.dimension(); i++) {
            for (int j = 0; j < problem.dimension(); j++) {
                kinetic.set(i, j, problem.kinetic(i, j), 0);
            }
        }
        SettledBand found = IsolatedBand.solve(
                new BandRequest(
                        sweep.frame(),
                        problem.potential(),
                        Equations.dispersion(problem.at()),
                        kinetic,
                        options.band,
                        options.cells,
                        options.maxKPoints),
                sweep::solve,
                prepared.atZero(),
                work);
        return result(problem, sweep, found, options, work);
    }

    private static Result result(Problem problem, WannierSweep sweep, SettledBand found, Options options, Work work) {
        List<String> warnings = new ArrayList<>(sweep.warnings());
        found.shortfall().ifPresent(cause -> warnings.add("Not converged; " + cause));
        HoppingSeries series = found.series();
        if (found.shortfall().isEmpty()
                && !(series.error() <= DOUBTFUL * series.width() && series.massError() <= 5 * DOUBTFUL)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The band is too flat for the accuracy of its energies: its width is %.2g, a hopping may be off by %.1g, and a mass %s."
                            + " A hopping that is lost in the error is given as 0, and such a mass is left out. The function is not affected."
                            + " Choose a shallower lattice or, unless the error is that of rounding, a finer accuracy (--accuracy).",
                    series.width(),
                    series.error(),
                    series.massError() < 1
                            ? "by " + (int) Math.ceil(100 * series.massError()) + " %"
                            : "by any amount"));
        }
        Optional<String> stop = sweep.failure().or(found::shortfall);
        String reason = stop.orElse(new LoopStatus.Converged().text());
        work.monitor().progress(Double.NaN, "Evaluating the function");
        WannierTables tables = new WannierTables(problem, sweep.frame(), found);
        return new Result(
                tables.summary(options.band, stop.isEmpty(), reason),
                tables.hoppings(),
                WannierValues.of(problem, sweep.frame(), found.function(), options.cells, options.points, work),
                stop.isEmpty(),
                reason,
                List.copyOf(warnings));
    }
}
