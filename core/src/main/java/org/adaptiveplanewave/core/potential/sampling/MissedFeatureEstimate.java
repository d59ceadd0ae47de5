package org.adaptiveplanewave.core.potential.sampling;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.formula.DiscArithmetic;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.special.Turns;

/**
 * Estimates how much of a function lies unseen between its samples, such as a narrow well, or a wave so short that it
 * aliases to a low frequency. The spectrum of the samples shows neither.
 *
 * <p>The cell is halved recursively until each box is cleared or is about a grid cell wide. In a box where the function
 * is analytic, its size on complex discs bounds the waves that are too short for the grid. In a box with a kink or
 * jump, what counts is how far its interval enclosure goes beyond the samples nearby.
 */
final class MissedFeatureEstimate {
    /** The distances into the complex plane that are tried, in grid steps. */
    private static final double[] SHIFTS = {8, 4, 2, 16, 1};

    /**
     * A wave too short to show even in the outer shell grows by at least exp of this, for each grid step into the
     * complex plane.
     */
    private static final double GROWTH = Turns.RADIANS * (1 - SampledSpectrum.KEPT);

    /**
     * An analytic box of this many grid cells along each edge is not halved. Its discs are so much larger that they
     * would hardly shrink.
     */
    private static final int ANALYTIC_CELLS = 4;

    /** Halvings below one grid cell, to tell a hidden feature from a loose interval. */
    private static final int CLOSER = 6;

    /** The most boxes times steps of the program. Past it, each box that is left counts with its whole oscillation. */
    private static final double EFFORT = 4e7;

    private final Program program;
    private final IntervalArithmetic intervals;
    private final DiscArithmetic discs;
    private final PeriodicGrid samples;
    private final int rank;
    private final double target;
    private final double ceiling;
    private final Work work;
    private double boxesLeft;
    private double integral;
    private double squares;

    /**
     * Examines the whole cell.
     *
     * @param samples the values at the centres of the grid's cells
     * @param rank the number of variables
     * @param target an error that the caller allows for anyway; a box with no more is cleared
     * @param ceiling max f - min f over the cell, which no error can pass
     */
    MissedFeatureEstimate(Program program, PeriodicGrid samples, int rank, double target, double ceiling, Work work) {
        intervals = new IntervalArithmetic(program);
        discs = new DiscArithmetic(program);
        this.program = program;
        this.samples = samples;
        this.rank = rank;
        this.target = target;
        this.ceiling = ceiling;
        this.work = work;
        boxesLeft = EFFORT / program.length();
        visit(new int[3], samples.shape);
    }

    /** The integral of the absolute value of what may be missed, which bounds each of its Fourier coefficients. */
    double integral() {
        return integral;
    }

    /** Its root mean square. */
    double rms() {
        return Math.sqrt(squares);
    }

    private void visit(int[] from, int[] to) {
        work.checkCancelled();
        SearchBox box = new SearchBox(new double[3], new double[3]);
        int longest = 0;
        double volume = 1;
        for (int j = 0; j < rank; j++) {
            box.from()[j] = from[j] / (double) samples.shape[j];
            box.to()[j] = to[j] / (double) samples.shape[j];
            volume *= box.width(j);
            longest = to[j] - from[j] > to[longest] - from[longest] ? j : longest;
        }
        intervals.over(box.from(), box.to());
        boolean switches = intervals.maySwitch();
        double error = Math.min(ceiling, intervals.high() - intervals.low());
        double waves = !switches && error > target ? shortWaves(box) : Double.POSITIVE_INFINITY;
        int finest = waves < error ? ANALYTIC_CELLS : 2;
        error = Math.min(error, waves);
        if (error <= target) {
            return;
        }
        int cells = to[longest] - from[longest];
        if (--boxesLeft > 0 && cells > finest) {
            int[] lowerTo = to.clone();
            int[] upperFrom = from.clone();
            lowerTo[longest] = from[longest] + cells / 2;
            upperFrom[longest] = lowerTo[longest];
            visit(from, lowerTo);
            visit(upperFrom, to);
            return;
        }
        if (cells <= 2 && switches) {
            error = excess(box, shown(from, to), CLOSER);
        } else if (cells <= 2 && intervals.high() - intervals.low() > Potential.LARGEST) {
            error = removable(box);
        }
        integral += error * volume;
        squares += error * error * volume;
    }

    /** Bounds the amplitude of the waves in an analytic box that are too short for the grid. */
    private double shortWaves(SearchBox box) {
        discs.centre(box.from(), box.to());
        double least = Double.POSITIVE_INFINITY;
        double[] radii = new double[rank];
        for (int i = 0; i < SHIFTS.length && least > target; i++) {
            for (int j = 0; j < rank; j++) {
                radii[j] = Math.sqrt(Math.pow(box.width(j) / 2, 2) + Math.pow(SHIFTS[i] / samples.shape[j], 2));
            }
            least = Math.min(least, discs.variation(1, radii) * Math.exp(-GROWTH * SHIFTS[i]));
        }
        return least;
    }

    /** Neither arithmetic sees through a removable singularity, so its box counts with a second difference. */
    private double removable(SearchBox box) {
        return Math.abs(FinitenessCheck.valueAt(program, box.at(0.1))
                - 2 * FinitenessCheck.valueAt(program, box.at(0.4))
                + FinitenessCheck.valueAt(program, box.at(0.7)));
    }

    /** The range of the samples in and around these cells, widened to allow for a kink's tip. */
    private ValueRange shown(int[] from, int[] to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int[] n = samples.shape;
        for (int i = Math.max(0, from[0] - 1); i < Math.min(n[0], to[0] + 1); i++) {
            for (int j = Math.max(0, from[1] - 1); j < Math.min(n[1], to[1] + 1); j++) {
                for (int k = Math.max(0, from[2] - 1); k < Math.min(n[2], to[2] + 1); k++) {
                    double value = samples.data[2 * ((i * n[1] + j) * n[2] + k)];
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
        }
        return new ValueRange(low - (high - low) / 2, high + (high - low) / 2);
    }

    /** The root mean square, over the box, of how far the function may lie outside the range that the samples show. */
    private double excess(SearchBox box, ValueRange shown, int halvings) {
        intervals.over(box.from(), box.to());
        double excess = Math.min(ceiling, Math.max(shown.low() - intervals.low(), intervals.high() - shown.high()));
        if (excess <= target) {
            return 0;
        }
        if (halvings == 0 || --boxesLeft <= 0) {
            return excess;
        }
        double sum = 0;
        for (SearchBox half : box.halves(box.widest(samples.shape[0], samples.shape[1], samples.shape[2]))) {
            sum += Math.pow(excess(half, shown, halvings - 1), 2);
        }
        return Math.sqrt(sum / 2);
    }
}
