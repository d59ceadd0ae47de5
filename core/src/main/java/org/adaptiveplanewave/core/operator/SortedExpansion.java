package org.adaptiveplanewave.core.operator;

import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.operator.FourierSeries.Cut;
import org.adaptiveplanewave.core.potential.Expansion;

/** One expansion, with its terms sorted by |G| and by size, so that the cost of any cut is known without a pass over them. */
final class SortedExpansion {
    /** An exact polynomial of up to this many terms is never cut, so that the estimator is exact for it. */
    private static final int ALWAYS_WHOLE = 512;

    /**
     * Terms are sorted into shells by the leading bits of |G|^2: its exponent and four more, so 16 shells for each
     * doubling.
     */
    private static final int SHELL_SHIFT = 48;

    /** And by their size into this many binary orders of magnitude. The lowest takes all that are smaller. */
    private static final int ORDERS = 64;

    private final FourierTerms terms;
    private final Omission omitted;
    private final int lowestShell;

    /** For each term, its shell counted from the lowest and its order of magnitude, packed; negative for G = 0. */
    private final int[] classes;

    /** For each shell and order: the sum of the coefficients' sizes. */
    private final double[][] sums;

    /** For each shell: the sum of the squared coefficients from there on. */
    private final double[] beyond;
    /** The first shell with an index too large to be used. */
    private int usable;

    SortedExpansion(Expansion expansion, Cell cell) {
        terms = new FourierTerms(expansion.keys(), expansion.re(), expansion.im());
        omitted = Omission.of(expansion);
        long[] keys = terms.keys();
        classes = new int[keys.length];
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        double largest = 0;
        for (int i = keys.length > 0 && keys[0] == 0 ? 1 : 0; i < keys.length; i++) {
            classes[i] = (int) (Double.doubleToRawLongBits(cell.waveSquared(keys[i])) >>> SHELL_SHIFT);
            lowest = Math.min(lowest, classes[i]);
            highest = Math.max(highest, classes[i]);
            double size = Math.abs(terms.re()[i]) + Math.abs(terms.im()[i]);
            largest = size > largest ? size : largest;
        }
        lowestShell = lowest;
        int shells = Math.max(0, highest - lowest + 1);
        beyond = new double[shells + 1];
        sums = new double[shells][ORDERS];
        usable = shells;
        for (int i = 0; i < keys.length; i++) {
            classes[i] = keys[i] == 0 ? -1 : classify(i, classes[i] - lowest, Math.getExponent(largest));
        }
        for (int shell = shells - 1; shell >= 0; shell--) {
            beyond[shell] += beyond[shell + 1];
        }
    }

    /** Adds a term to the sums of its shell, and returns its class. */
    private int classify(int term, int shell, int topExponent) {
        double square = terms.re()[term] * terms.re()[term] + terms.im()[term] * terms.im()[term];
        double size = Math.sqrt(square);
        int order = Math.max(0, Math.min(ORDERS - 1, Math.getExponent(size) - topExponent + ORDERS - 1));
        beyond[shell] += 2 * square;
        sums[shell][order] += 2 * size;
        usable = Keys.largestComponent(terms.keys()[term]) > Limits.INDEX ? Math.min(usable, shell) : usable;
        return shell * ORDERS + order;
    }

    /** What is omitted without the shells that lie wholly beyond a wavenumber. */
    Omission beyond(double wave) {
        return cutAt(shellAfter(wave));
    }

    /** About the mean square of the function's waves beyond a wavenumber. */
    double squareBeyond(double wave) {
        return beyond[shellAfter(wave)] + omitted.tail() * omitted.tail();
    }

    private int shellAfter(double wave) {
        long shell = (Double.doubleToRawLongBits(wave * wave) >>> SHELL_SHIFT) + 1 - lowestShell;
        return (int) Math.max(0, Math.min(usable, shell));
    }

    private Omission cutAt(int shell) {
        double edge = Math.sqrt(Double.longBitsToDouble(((long) lowestShell + shell) << SHELL_SHIFT));
        return omitted.withTail(Math.sqrt(beyond[shell]), edge);
    }

    Cut cut(ToDoubleFunction<Omission> cost, double budget) {
        double least = cost.applyAsDouble(omitted);
        boolean polynomial =
                omitted.guaranteed() && omitted.tail() == 0 && omitted.aliasing() == 0 && omitted.noise() == 0;
        if (polynomial && classes.length <= ALWAYS_WHOLE && beyond[usable] == 0) {
            return new Cut(terms, omitted, least);
        }
        int shells = first(usable, shell -> cost.applyAsDouble(cutAt(shell)) <= (least + budget) / 2);
        Omission left = cutAt(shells);
        double[] below = new double[ORDERS + 1];
        for (int shell = 0; shell < shells; shell++) {
            for (int order = 0; order < ORDERS; order++) {
                below[order + 1] += sums[shell][order];
            }
        }
        for (int order = 0; order < ORDERS; order++) {
            below[order + 1] += below[order];
        }
        int smallest = first(
                ORDERS,
                order -> below[order + 1] > 0 && !(cost.applyAsDouble(left.withNoise(below[order + 1])) <= budget));
        Omission all = left.withNoise(below[smallest]);
        FourierTerms kept = terms.filtered(
                i -> classes[i] < 0 || (classes[i] < shells * ORDERS && classes[i] % ORDERS >= smallest));
        return new Cut(kept, all, cost.applyAsDouble(all));
    }

    /** The first number from zero that passes a test which all higher ones pass too, or the end if none before it does. */
    private static int first(int end, IntPredicate test) {
        int low = -1;
        int high = end;
        while (high - low > 1) {
            int middle = (low + high) >> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
