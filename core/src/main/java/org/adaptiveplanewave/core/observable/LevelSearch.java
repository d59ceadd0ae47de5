package org.adaptiveplanewave.core.observable;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.Hamiltonian;

/**
 * Finds how many levels a partition function needs, and how accurately, and solves for them. Weyl's law forecasts the
 * error bar for any number of levels, so what is out of reach is known before any solve.
 */
public final class LevelSearch {
    /** The most levels of one sector. They take minutes. */
    private static final int MOST_LEVELS = 1000;

    /** Up to this many levels of one sector take seconds, by dimension. */
    private static final int[] CHEAP_LEVELS = {200, 150, 60};

    /** The relative widths of the error bar that are tried for, if they are cheap. */
    private static final double[] WISHES = {1e-8, 1e-6, 1e-4};

    /** A first solve that misses its wish by this factor had a poor forecast, and is repeated with a better one. */
    private static final double POOR = 30;

    private static final int FEWEST_LEVELS = 4;
    private static final int ROUNDS = 12;

    /** The forecast tries numbers of levels that grow by this factor. */
    private static final double GROWTH = 1.08;

    /** The samples have missed a narrow well if they stay this share of V's range above its lower bound. */
    private static final double MISSED = 0.2;

    private final Sectors sectors;
    private final PotentialSamples samples;
    private final LevelSolver solver;
    private final double[] temperatures;
    private final double width;
    private final int dimension;
    private final Work work;

    /** The levels solved so far, or before that a guess at the lowest. */
    private List<Findings.Value> levels;

    private BoltzmannSum sum;

    /** A number of levels for each sector, and the width of the error bar that they should give. */
    private record Attempt(int count, double aim) {}

    /**
     * Prepares the forecast.
     *
     * @param temperatures as kT
     * @param width the widest error bar that will do, as a share of the partition function
     */
    public LevelSearch(
            Sectors sectors,
            PotentialSamples samples,
            double[] temperatures,
            double width,
            LevelSolver solver,
            Work work) {
        this.sectors = sectors;
        this.samples = samples;
        this.solver = solver;
        this.temperatures = Arrays.stream(temperatures).sorted().toArray();
        this.width = width;
        this.work = work;
        Hamiltonian whole = sectors.whole();
        Dispersion dispersion = whole.dispersion();
        dimension = dispersion.cell().dimension();
        // The lowest level fills about half a cell of phase space.
        double free = Math.max(
                dispersion.energyHolding(0.5),
                dispersion.energy(dispersion.lowest(1).keys()[0]));
        double guess = samples.classicalLevels(new double[] {free}, dispersion.quantum(), work)[0];
        boolean missed = samples.lowest() - whole.floor(work) > MISSED * (whole.ceiling(work) - whole.floor(work));
        levels = missed
                ? sectors.solve(1, Double.POSITIVE_INFINITY, ROUNDS + 1, solver, work)
                        .levels()
                : List.of(new Findings.Value(guess, guess, guess, 1));
        sum = new BoltzmannSum(whole, samples, levels.get(0).upper(), this.temperatures[temperatures.length - 1], work);
    }

    /** Whether so many levels of one sector are few enough to be solved to all their digits. */
    public static boolean isCheap(int count, int dimension) {
        return count <= CHEAP_LEVELS[dimension - 1];
    }

    private double hottest() {
        return temperatures[temperatures.length - 1];
    }

    /** The most levels that will be solved. */
    public int mostLevels() {
        return MOST_LEVELS * sectors.size();
    }

    /** Whether they would do for a positive kT up to the hottest, by the forecast. */
    public boolean reaches(double kT) {
        return sum.forecastWidth(kT, sum.forecast(levels, mostLevels())) <= width / 2;
    }

    /** Solves until every error bar is narrow enough, or nothing more can be done for it. */
    public Sectors.LowestLevels run() {
        Attempt attempt = plan(0);
        double accuracy = accuracyFor(attempt.count());
        Sectors.LowestLevels solved = sectors.solve(attempt.count(), accuracy, ROUNDS + 1, solver, work);
        levels = solved.levels();
        sum = new BoltzmannSum(sectors.whole(), samples, levels.get(0).upper(), hottest(), work);
        for (int round = 1; round < ROUNDS && solved.failure().isEmpty(); round++) {
            double worst = worst(levels);
            if (worst <= (round == 1 ? Math.min(width, POOR * attempt.aim()) : width)) {
                break;
            }
            Attempt next = plan(attempt.count());
            double finer = next.count() > attempt.count()
                    ? Math.min(accuracy, accuracyFor(next.count()))
                    : finer(accuracy, solved.widestBar(), worst);
            if (next.count() == attempt.count() && finer == accuracy) {
                break;
            }
            attempt = next;
            accuracy = finer;
            Sectors.LowestLevels better = sectors.solve(attempt.count(), accuracy, ROUNDS + 1, solver, work);
            if (better.failure().isPresent() && worst(better.levels()) >= worst) {
                break;
            }
            solved = better;
            levels = solved.levels();
        }
        return solved;
    }

    private double worst(List<Findings.Value> lowest) {
        double[] widths = new double[temperatures.length];
        work.forEach(
                widths.length, i -> widths[i] = sum.at(temperatures[i], lowest).width());
        return Arrays.stream(widths).max().orElseThrow();
    }

    /** The next solve, after one for this many levels of each sector. */
    private Attempt plan(int count) {
        double aim = width / 2;
        int all = levelsFor(aim, mostLevels()).orElse(mostLevels());
        for (double wish : WISHES) {
            OptionalInt cheaply = levelsFor(wish, CHEAP_LEVELS[dimension - 1] * sectors.size());
            if (wish < aim && cheaply.isPresent()) {
                aim = wish;
                all = cheaply.getAsInt();
                break;
            }
        }
        int each = all <= levels.size() ? count : Math.max(count + 1 + count / 8, all / sectors.size() + 2);
        // While the lowest multiplet may go on, nothing separates it from the levels that were not solved.
        boolean open = levels.get(levels.size() - 1).lower() <= levels.get(0).upper();
        return new Attempt(Math.min(MOST_LEVELS, Math.max(Math.max(each, FEWEST_LEVELS), open ? 2 * count : 0)), aim);
    }

    /** The fewest levels, up to a limit, whose forecast error bars are this narrow at every temperature. */
    private OptionalInt levelsFor(double target, int limit) {
        List<Findings.Value> forecast = sum.forecast(levels, limit);
        int taken = Math.min(levels.size(), forecast.size());
        for (double kT : temperatures) {
            work.checkCancelled();
            while (kT > 0 && sum.forecastWidth(kT, forecast.subList(0, taken)) > target) {
                if (taken == forecast.size()) {
                    return OptionalInt.empty();
                }
                taken = Math.min(forecast.size(), (int) (GROWTH * taken) + 1);
            }
        }
        return OptionalInt.of(taken);
    }

    /** An error of e in the levels widens the bar by about 2 e / kT. A long solve is told so beforehand. */
    private double accuracyFor(int count) {
        return isCheap(count, dimension)
                ? Double.POSITIVE_INFINITY
                : Math.max(leastBar(), width * Math.max(temperatures[0], hottest() / 100) / 8);
    }

    /** The accuracy that should bring the worst error bar within the width; the present one if none is needed or to be had. */
    private double finer(double accuracy, double bar, double worst) {
        double finer = Math.max(leastBar(), bar * Math.max(1e-4, width / worst / 4));
        return worst > width && finer < Math.min(bar, accuracy) / 2 ? finer : accuracy;
    }

    private double leastBar() {
        return Multiplets.LEAST_BAR
                * sectors.whole().rounding(levels.get(levels.size() - 1).value(), work);
    }

    /** The functions at one of the temperatures, after {@link #run}. */
    public BoltzmannSum.ThermalState at(double kT) {
        return sum.at(kT, levels);
    }

    /** What the bounds rest on, given the outcome of {@link #run}. */
    public Findings.Certainty certainty(Sectors.LowestLevels solved) {
        return Stream.concat(
                        Stream.of(Findings.Certainty.of(sum.guaranteed())),
                        solved.loops().stream()
                                .map(loop -> loop.last().findings().certainty()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
