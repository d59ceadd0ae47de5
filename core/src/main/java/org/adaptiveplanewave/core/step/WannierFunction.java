package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.adapt.LoopStatus;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.SweepWarnings;
import org.adaptiveplanewave.core.step.codec.WannierTables;
import org.adaptiveplanewave.core.step.codec.WannierValues;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.wannier.BlochState;
import org.adaptiveplanewave.core.wannier.HoppingSeries;
import org.adaptiveplanewave.core.wannier.IsolatedBand;
import org.adaptiveplanewave.core.wannier.IsolatedBand.BandRequest;
import org.adaptiveplanewave.core.wannier.IsolatedBand.SettledBand;
import org.adaptiveplanewave.core.wannier.Planewaves;
import org.adaptiveplanewave.core.wannier.ShortCell;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * The width, hoppings and effective masses of one isolated band, and its maximally localised Wannier function. The
 * problem's own k plays no part.
 */
public final class WannierFunction {
    /** The tolerance that is wished for. The error of an energy is about its square, and so near rounding. */
    private static final double TOLERANCE = 1e-7;

    /** The automatic accuracy of the energies aims at this share of the band's width, while the basis stays small. */
    private static final double WISHED = 1e-7;

    private static final int SMALL_BASIS = 1500;

    /** It spends a larger basis on this share. */
    private static final double NEEDED = 1e-3;

    private static final int LARGE_BASIS = 15_000;

    /** The user is warned if a hopping's error is more than this share of the width, or a mass's five times that. */
    private static final double DOUBTFUL = 0.01;

    /** An error bar that is within this multiple of the rounding cannot be narrowed. */
    private static final double ROUNDINGS = 1000;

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
        public static final Options DEFAULT =
                new Options(1, 0, 0, 5000, withGoal(AdaptiveSolve.Options.DEFAULT, EstimateError.Options.AUTOMATIC));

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

    private final Problem problem;
    private final int band;
    private final ShortCell frame;
    private final List<KPoint> solved = new ArrayList<>();
    private final List<List<Warning>> raised = new ArrayList<>();
    private Optional<Warning> failure = Optional.empty();

    private WannierFunction(Problem problem, int band) {
        this.problem = problem;
        this.band = band;
        frame = new ShortCell(problem.cell());
    }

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
        Trial trial = trial(problem, options, work.quiet());
        WannierFunction step = new WannierFunction(problem, options.band);
        Matrix kinetic = new Matrix(problem.dimension(), problem.dimension(), true);
        for (int i = 0; i < problem.dimension(); i++) {
            for (int j = 0; j < problem.dimension(); j++) {
                kinetic.set(i, j, problem.kinetic(i, j), 0);
            }
        }
        SettledBand found = IsolatedBand.solve(
                new BandRequest(
                        step.frame,
                        problem.potential(),
                        Equations.dispersion(problem.at()),
                        kinetic,
                        options.band,
                        options.cells,
                        options.maxKPoints),
                (vectors, keep, inner) -> step.solve(vectors, trial.loop, keep, inner),
                trial.states.get(0).wave(),
                work);
        return step.result(found, options, work);
    }

    private static AdaptiveSolve.Options withGoal(AdaptiveSolve.Options loop, double accuracy) {
        EstimateError.Options goal = loop.estimate();
        return new AdaptiveSolve.Options(
                loop.initial(),
                new EstimateError.Options(
                        TOLERANCE, goal.zeta(), goal.maxBasis(), goal.checkMissed(), accuracy, Insistence.IF_CHEAP),
                loop.mark());
    }

    /** The band at the centre of the zone and on its faces, as one choice of the loop's options gives it. */
    private record Trial(AdaptiveSolve.Options loop, List<BlochState> states, boolean converged) {
        static Trial of(Problem problem, int band, AdaptiveSolve.Options loop, Work work) {
            double[] face = new double[problem.dimension()];
            Arrays.fill(face, 0.5);
            WannierFunction step = new WannierFunction(problem, band);
            List<double[]> vectors = List.of(new double[face.length], Arrays.copyOf(face, 1), face);
            return new Trial(loop, step.solve(vectors, loop, state -> state, work), step.failure.isEmpty());
        }

        double error() {
            return states.stream().mapToDouble(BlochState::error).max().orElseThrow();
        }

        double width() {
            DoubleSummaryStatistics energies =
                    states.stream().mapToDouble(BlochState::energy).summaryStatistics();
            return energies.getMax() - energies.getMin();
        }

        boolean isWorthNarrowing(double rounding) {
            int basis = states.stream()
                    .mapToInt(state -> state.wave().count())
                    .max()
                    .orElseThrow();
            double share = basis < SMALL_BASIS ? WISHED : basis < LARGE_BASIS ? NEEDED : Double.POSITIVE_INFINITY;
            return error() > ROUNDINGS * rounding && !(error() <= share * width());
        }
    }

    /**
     * Chooses the accuracy, unless the user has. Hoppings are differences of energies, so where V is rough the loop's
     * automatic accuracy is too coarse for them.
     */
    private static Trial trial(Problem problem, Options options, Work work) {
        EstimateError.Options goal = options.loop.estimate();
        if (goal.accuracy() != EstimateError.Options.AUTOMATIC || goal.insistence() == Insistence.REQUIRED) {
            return Trial.of(problem, options.band, options.loop, work);
        }
        Trial trial = Trial.of(problem, options.band, withGoal(options.loop, goal.accuracy()), work);
        double rounding =
                Equations.hamiltonian(problem).rounding(trial.states.get(0).energy(), work);
        while (trial.converged && trial.isWorthNarrowing(rounding)) {
            Trial next = Trial.of(problem, options.band, withGoal(options.loop, trial.error() / 5), work);
            if (!next.converged || next.error() >= trial.error()) {
                break;
            }
            trial = next;
        }
        // Other k-points get a margin, so that none fails where these have only just passed.
        double accuracy =
                Math.max(Math.max(WISHED * trial.width(), 1.5 * trial.error()), ROUNDINGS * ROUNDINGS * rounding);
        return trial.converged ? new Trial(withGoal(options.loop, accuracy), trial.states, true) : trial;
    }

    /** What is kept of the loop at one k-point. */
    private record SolvedState(BlochState state, List<Warning> warnings, Optional<Warning> failure) {}

    /** Solves for the band and its two neighbours, and notes the loops' warnings. */
    private List<BlochState> solve(
            List<double[]> vectors, AdaptiveSolve.Options loop, UnaryOperator<BlochState> keep, Work work) {
        int skip = Math.max(0, band - 2);
        List<SolvedState> sweep = AdaptiveSolve.sweep(
                problem,
                vectors,
                new SolveCluster.Options(band + 1 - skip, skip),
                loop,
                (result, outcome) -> new SolvedState(
                        keep.apply(state(outcome)),
                        outcome.warnings(),
                        outcome.last().failure()),
                work);
        for (int i = 0; i < sweep.size(); i++) {
            solved.add(new KPoint(vectors.get(i), "", 0, Double.NaN));
            raised.add(sweep.get(i).warnings);
            failure = failure.or(sweep.get(i)::failure);
        }
        return sweep.stream().map(SolvedState::state).toList();
    }

    private BlochState state(LoopResult outcome) {
        Findings findings = outcome.last().findings();
        double[] energies =
                findings.values().stream().mapToDouble(Findings.Value::value).toArray();
        int own = energies.length - 2;
        return new BlochState(
                energies[own],
                own == 0 ? Double.POSITIVE_INFINITY : energies[own] - energies[own - 1],
                energies[own + 1] - energies[own],
                Math.max(findings.widestBar(), 4 * Math.ulp(energies[own])),
                Planewaves.of(outcome.basis().set(), outcome.basis().vectors()[band - 1], frame));
    }

    private Result result(SettledBand found, Options options, Work work) {
        SweepWarnings sweep = new SweepWarnings(solved, raised);
        List<String> warnings = new ArrayList<>(sweep.all());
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
        Optional<String> stop = failure.map(sweep::located).or(found::shortfall);
        String reason = stop.orElse(new LoopStatus.Converged().text());
        work.monitor().progress(Double.NaN, "Evaluating the function");
        WannierTables tables = new WannierTables(problem, frame, found);
        return new Result(
                tables.summary(band, stop.isEmpty(), reason),
                tables.hoppings(),
                WannierValues.of(problem, frame, found.function(), options.cells, options.points, work),
                stop.isEmpty(),
                reason,
                List.copyOf(warnings));
    }
}
