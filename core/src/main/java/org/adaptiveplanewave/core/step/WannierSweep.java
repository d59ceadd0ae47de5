package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.SweepWarnings;
import org.adaptiveplanewave.core.wannier.BlochState;
import org.adaptiveplanewave.core.wannier.Planewaves;
import org.adaptiveplanewave.core.wannier.ShortCell;
import org.adaptiveplanewave.core.warning.Warning;

/** Runs the loop for one band and its two neighbours at the k-points that Wannier Function asks for, and notes the warnings. */
final class WannierSweep {
    /** The tolerance that is wished for. The error of an energy is about its square, and so near rounding. */
    private static final double TOLERANCE = 1e-7;

    /** The automatic accuracy of the energies aims at this share of the band's width, while the basis stays small. */
    private static final double WISHED = 1e-9;

    private static final int SMALL_BASIS = 1500;

    /** It spends a larger basis on this share. */
    private static final double NEEDED = 1e-3;

    private static final int LARGE_BASIS = 15_000;

    /** No error bar is asked to be narrower than this multiple of the rounding. A smooth V does better unasked. */
    private static final double ROUNDINGS = 1e5;

    /** One trial asks for bars this many times narrower than those of the last. */
    private static final double NARROWER = 5;

    /** The sweep may have bars this many times wider than the trial's, so that it does not fail where that just passed. */
    private static final double MARGIN = 1.5;

    /** What is kept of the loop at one k-point. */
    private record SolvedState(BlochState state, List<Warning> warnings, Optional<Warning> failure) {}

    private final Problem problem;
    private final int band;
    private final ShortCell frame;
    private final List<KPoint> points = new ArrayList<>();
    private final List<List<Warning>> raised = new ArrayList<>();
    private final AdaptiveSolve.Options loop;
    private Optional<Warning> failure = Optional.empty();

    private WannierSweep(Problem problem, int band, AdaptiveSolve.Options loop) {
        this.problem = problem;
        this.band = band;
        this.loop = loop;
        frame = new ShortCell(problem.cell());
    }

    /**
     * A sweep that is ready to begin.
     *
     * @param atZero the band's function at k = 0
     */
    record Prepared(WannierSweep sweep, Planewaves atZero) {}

    /** The band at the centre of the zone and on its boundary, as one choice of the loop's options gives it. */
    private record Trial(List<BlochState> states, boolean converged) {
        static Trial of(Problem problem, int band, AdaptiveSolve.Options loop, Work work) {
            double[] corner = new double[problem.dimension()];
            Arrays.fill(corner, 0.5);
            WannierSweep sweep = new WannierSweep(problem, band, loop);
            List<double[]> vectors = List.of(new double[corner.length], Arrays.copyOf(corner, 1), corner);
            return new Trial(
                    sweep.solve(vectors.subList(0, corner.length == 1 ? 2 : 3), state -> state, work),
                    sweep.failure.isEmpty());
        }

        double error() {
            return states.stream().mapToDouble(BlochState::error).max().orElseThrow();
        }

        double width() {
            DoubleSummaryStatistics energies =
                    states.stream().mapToDouble(BlochState::energy).summaryStatistics();
            return energies.getMax() - energies.getMin();
        }

        boolean isWorthNarrowing() {
            int basis = states.stream()
                    .mapToInt(state -> state.wave().count())
                    .max()
                    .orElseThrow();
            return basis < LARGE_BASIS && error() > (basis < SMALL_BASIS ? WISHED : NEEDED) * width();
        }
    }

    /**
     * Chooses the accuracy, unless the user has. Hoppings are differences of energies, so where V is rough the loop's
     * automatic accuracy is too coarse for them, while the tolerance is out of reach.
     */
    static Prepared prepare(Problem problem, int band, AdaptiveSolve.Options given, Work work) {
        EstimateError.Options goal = given.estimate();
        boolean automatic =
                goal.accuracy() == EstimateError.Options.AUTOMATIC && goal.insistence() != Insistence.REQUIRED;
        AdaptiveSolve.Options loop = automatic ? withGoal(given, goal.accuracy(), Insistence.IF_CHEAP) : given;
        Trial trial = Trial.of(problem, band, loop, work);
        if (automatic && trial.converged) {
            double floor = ROUNDINGS
                    * Equations.hamiltonian(problem)
                            .rounding(trial.states.get(0).energy(), work);
            Insistence insistence = trial.error() > floor ? Insistence.NONE : Insistence.IF_CHEAP;
            while (trial.error() > floor && trial.isWorthNarrowing()) {
                Trial next = Trial.of(problem, band, withGoal(given, trial.error() / NARROWER, insistence), work);
                if (!next.converged) {
                    break;
                }
                trial = next;
            }
            loop = withGoal(
                    given, Math.max(Math.max(WISHED * trial.width(), MARGIN * trial.error()), floor), insistence);
        }
        return new Prepared(
                new WannierSweep(problem, band, loop), trial.states.get(0).wave());
    }

    /** These options with another accuracy, and with our tolerance. */
    static AdaptiveSolve.Options withGoal(AdaptiveSolve.Options loop, double accuracy, Insistence insistence) {
        EstimateError.Options goal = loop.estimate();
        return new AdaptiveSolve.Options(
                loop.initial(),
                new EstimateError.Options(
                        TOLERANCE, goal.zeta(), goal.maxBasis(), goal.checkMissed(), accuracy, insistence),
                loop.mark());
    }

    ShortCell frame() {
        return frame;
    }

    /** The first warning of each kind, with where it was raised. */
    List<String> warnings() {
        return new SweepWarnings(points, raised).all();
    }

    /** Why the first k-point that did not converge did not. */
    Optional<String> failure() {
        return failure.map(new SweepWarnings(points, raised)::located);
    }

    /** What {@code keep} makes of the band at each Bloch vector. */
    List<BlochState> solve(List<double[]> vectors, UnaryOperator<BlochState> keep, Work work) {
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
            points.add(new KPoint(vectors.get(i), "", 0, Double.NaN));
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
}
