package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Memo;
import org.adaptiveplanewave.core.potential.Potential;

/**
 * Cuts a function's Fourier series to as few terms as a budget for the error allows, since products cost by the term.
 * It takes the lowest level of expansion that is accurate enough, drops the highest frequencies, and then the smallest
 * coefficients.
 *
 * <p>What an {@link Omission} does depends on the functions that are multiplied, so the caller supplies its
 * <em>cost</em>: a bound on the error that it causes, in the norm of the budget.
 */
public final class FourierSeries {

    /** A level that is wished for but not needed is computed only while each level lowers the cost by this factor. */
    private static final double FAST_GAIN = 30;

    /** An expansion of up to about this many terms takes no time that is felt. */
    private static final int QUICK_TERMS = 50_000;

    /** A kink's squared coefficients, summed over an octave, fall like the third power of the wavenumber. */
    private static final double KINK_DECAY = 3.5;

    /** Over an octave the mean square of the tail falls to a half at a jump, and to an eighth at a kink. */
    private static final double JUMP_FALL = 0.3;

    /** Noise up to this share of the function's size is rounding, which no higher level lowers. */
    private static final double ROUNDING = 1e-11;

    /** The same for the aliasing, which is the error of one coefficient. */
    private static final double ROUNDING_OF_ONE = 2e-15;

    /** About the number of points for {@link #leastSample}. */
    private static final int SAMPLES = 4096;

    private final Potential function;
    private final Memo<Double> leastSample = new Memo<>(this::sample);
    private final Map<Potential, FourierSeries> squares = new ConcurrentHashMap<>();
    private final Map<Double, Memo<Optional<FourierSeries>>> levelled = new ConcurrentHashMap<>();
    private final Map<Integer, SortedExpansion> levels = new ConcurrentHashMap<>();

    /**
     * A cut series.
     *
     * @param terms what is kept
     * @param omitted what is not
     * @param cost the cost of that, which passes the budget only if the function cannot be resolved any better
     */
    public record Cut(FourierTerms terms, Omission omitted, double cost) {}

    /** The series of this function. */
    public FourierSeries(Potential function) {
        this.function = function;
    }

    /** The function. */
    public Potential function() {
        return function;
    }

    /** The mean value, from the coarsest expansion. */
    public double mean(Work work) {
        Expansion coarse = function.expand(0, work);
        return coarse.keys().length > 0 && coarse.keys()[0] == 0 ? coarse.re()[0] : 0;
    }

    /** The least of the function's values on a coarse grid. */
    public double leastSample(Work work) {
        return leastSample.get(work);
    }

    private double sample(Work work) {
        int dimension = function.cell().dimension();
        int[] shape = new int[dimension];
        Arrays.fill(shape, (int) Math.round(Math.pow(SAMPLES, 1.0 / dimension)));
        return Arrays.stream(function.onGrid(shape, new double[dimension], work.serial()))
                .min()
                .orElseThrow();
    }

    /** The root mean square of |G| over the coarsest expansion's waves, weighted by their size; zero for a constant. */
    public double typicalWave(Work work) {
        Expansion coarse = function.expand(0, work);
        double weights = Double.MIN_NORMAL;
        double squares = 0;
        for (int i = 0; i < coarse.keys().length; i++) {
            double size = coarse.keys()[i] == 0 ? 0 : Math.abs(coarse.re()[i]) + Math.abs(coarse.im()[i]);
            weights += size;
            squares += size * function.cell().waveSquared(coarse.keys()[i]);
        }
        return Math.sqrt(squares / weights);
    }

    /** A cut whose cost is within the budget, if there is one. */
    public Cut cut(ToDoubleFunction<Omission> cost, double budget, Work work) {
        return cut(cost, budget, budget, work);
    }

    /**
     * A cut with two budgets. It meets the smaller, {@code wish}, if the expansions converge fast, as those of a smooth
     * function do. Otherwise it settles for {@code need}.
     */
    public Cut cut(ToDoubleFunction<Omission> cost, double wish, double need, Work work) {
        double before = Double.POSITIVE_INFINITY;
        for (int number = 0; ; number++) {
            Expansion expansion = function.expand(number, work);
            double least = cost.applyAsDouble(Omission.of(expansion));
            boolean enough = least <= 0.75 * wish
                    || (least <= 0.75 * need && least * FAST_GAIN > before)
                    || (isRounded(expansion, work)
                            && least
                                    <= 2
                                            * cost.applyAsDouble(
                                                    Omission.of(expansion).withoutTail()));
            if (enough || expansion.finest()) {
                return sorted(number, expansion).cut(cost, Math.max(wish, 1.25 * least));
            }
            before = least;
        }
    }

    /**
     * The whole series up to a wavenumber, from the lowest level whose errors below it cost at most the budget, or no longer fall. Only
     * terms as small as those errors, or as {@code rounding}, are dropped. Its reach is shorter if the function cannot
     * be expanded that far.
     *
     * @param cost must not count the tail
     */
    public Cut upTo(double wave, ToDoubleFunction<Omission> cost, double budget, double rounding, Work work) {
        double before = Double.POSITIVE_INFINITY;
        for (int number = 0; ; number++) {
            Expansion expansion = function.expand(number, work);
            double least = cost.applyAsDouble(Omission.of(expansion));
            boolean rounded = isRounded(expansion, work);
            if (expansion.finest()
                    || (expansion.reach() >= wave && (least <= budget || rounded || least > before / 1.5))) {
                double reach = Math.min(wave, expansion.reach());
                return sorted(number, expansion)
                        .cut(
                                left -> left.reach() < reach ? Double.POSITIVE_INFINITY : cost.applyAsDouble(left),
                                1.25 * least + rounding);
            }
            before = expansion.reach() >= wave ? least : before;
        }
    }

    /** Whether the coefficients are exact but for rounding, so that a finer level only has more of them. */
    private boolean isRounded(Expansion expansion, Work work) {
        double largest = function.largest(work);
        return expansion.aliasing() <= ROUNDING_OF_ONE * largest && expansion.noise() <= ROUNDING * largest;
    }

    /** Whether the series up to this wavenumber is enough for the budget, or there is no more of it to be had. */
    public boolean sufficesUpTo(double wave, ToDoubleFunction<Omission> cost, double budget, Work work) {
        for (int number = 0; ; number++) {
            Expansion expansion = function.expand(number, work);
            if (expansion.reach() >= wave) {
                Omission whole = Omission.of(expansion);
                Omission cut = sorted(number, expansion).beyond(wave);
                return whole.tail() == 0 || cost.applyAsDouble(cut) - cost.applyAsDouble(whole.withoutTail()) <= budget;
            } else if (expansion.finest() || cost.applyAsDouble(Omission.of(expansion)) <= budget) {
                return true;
            }
        }
    }

    /** Whether the tail beyond a wavenumber falls as slowly as that of a jump, over the next octave. */
    public boolean fallsLikeJump(double wave, Work work) {
        for (int number = 0; ; number++) {
            Expansion expansion = function.expand(number, work);
            if (expansion.reach() >= 2 * wave || expansion.finest()) {
                SortedExpansion sorted = sorted(number, expansion);
                return sorted.squareBeyond(2 * wave) > JUMP_FALL * sorted.squareBeyond(wave);
            }
        }
    }

    private SortedExpansion sorted(int level, Expansion expansion) {
        return levels.computeIfAbsent(level, unused -> new SortedExpansion(expansion, function.cell()));
    }

    /** The series of the function {@linkplain Potential#levelledOff levelled off} at about this height. */
    public Optional<FourierSeries> levelledOff(double height, Work work) {
        // Heights are rounded, so that later checks find the same series.
        double rounded = Math.pow(2, Math.rint(4 * Math.log(height) / Math.log(2)) / 4);
        return levelled.computeIfAbsent(
                        rounded,
                        unused -> new Memo<>(
                                own -> function.levelledOff(rounded, own).map(FourierSeries::new)))
                .get(work);
    }

    /** The series of the function's square, if it has one. */
    public Optional<FourierSeries> square(Work work) {
        return function.square(work).map(squared -> squares.computeIfAbsent(squared, FourierSeries::new));
    }

    /**
     * Whether the coefficients beyond a wavenumber fall no faster than those of a kink, as far out as can be seen
     * quickly. A basis then converges like a power of its size, and will not speed up later.
     */
    public boolean isRoughBeyond(double wave, Work work) {
        for (int number = 0; ; number++) {
            Expansion expansion = function.expand(number, work);
            double far = expansion.reach();
            if (expansion.finest() || (far >= 4 * wave && expansion.keys().length >= QUICK_TERMS)) {
                // What even the finest level does not resolve is rough for all purposes.
                double near = Math.min(wave, far / 4);
                return far < Double.POSITIVE_INFINITY
                        && octave(expansion, far / 2) > octave(expansion, near) * Math.pow(2 * near / far, KINK_DECAY);
            }
        }
    }

    /** The sum of the squared coefficients from a wavenumber up to twice that. */
    private double octave(Expansion expansion, double from) {
        double sum = 0;
        for (int i = 0; i < expansion.keys().length; i++) {
            double share = function.cell().waveSquared(expansion.keys()[i]) / (from * from);
            sum += share >= 1 && share < 4
                    ? expansion.re()[i] * expansion.re()[i]
                            + expansion.im()[i] * expansion.im()[i]
                    : 0;
        }
        return sum;
    }
}
