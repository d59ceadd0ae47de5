package org.adaptiveplanewave.core.potential;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * The expansion of a sum, from those of its summands: coefficients add up, and so do the bounds on their errors. Equal
 * indices are merged as it goes, so many summands take little more memory than one.
 */
public final class ExpansionSum {

    /** A share of an error that is not worth another level. */
    private static final double NEGLIGIBLE = 0.01;

    /** Sums of the coefficients so far, each less than half as long as the one before. */
    private final Deque<Expansion> partialSums = new ArrayDeque<>();

    private double noise;
    private double aliasing;
    private double aliasingReach;
    private double tail;
    private double reach = Double.POSITIVE_INFINITY;
    private boolean guaranteed = true;

    public void add(Expansion part) {
        Expansion sum = part;
        while (!partialSums.isEmpty() && partialSums.getLast().keys().length <= 2 * sum.keys().length) {
            sum = merged(partialSums.removeLast(), sum);
        }
        partialSums.addLast(sum);
        noise += part.noise();
        aliasing += part.aliasing();
        aliasingReach = Math.max(aliasingReach, part.aliasingReach());
        tail += part.tail();
        reach = Math.min(reach, part.reach());
        guaranteed &= part.guaranteed();
    }

    /** The coefficients of a sum of two, without its measures. */
    private static Expansion merged(Expansion a, Expansion b) {
        long[] left = a.keys();
        long[] right = b.keys();
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? b : a;
        }
        // Mostly the longer one has all the indices of the other.
        CoefficientCollector sum = new CoefficientCollector(Math.max(left.length, right.length));
        int i = 0;
        int j = 0;
        while (i < left.length || j < right.length) {
            if (j == right.length || (i < left.length && left[i] < right[j])) {
                sum.add(left[i], a.re()[i], a.im()[i++]);
            } else if (i == left.length || right[j] < left[i]) {
                sum.add(right[j], b.re()[j], b.im()[j++]);
            } else {
                sum.add(left[i], a.re()[i] + b.re()[j], a.im()[i++] + b.im()[j++]);
            }
        }
        return sum.toExpansion();
    }

    /** Whether nearly all of the errors are those of one summand, so that no work on the others could lower them. */
    public boolean isLimitedBy(Expansion part) {
        return part.tail() > 0
                && part.reach() <= reach
                && tail <= (1 + NEGLIGIBLE) * part.tail()
                && aliasing <= (1 + NEGLIGIBLE) * part.aliasing();
    }

    public Expansion toExpansion(boolean finest) {
        Expansion all = new CoefficientCollector(0).toExpansion();
        for (Iterator<Expansion> shortestFirst = partialSums.descendingIterator(); shortestFirst.hasNext(); ) {
            all = merged(shortestFirst.next(), all);
        }
        return new Expansion(
                all.keys(), all.re(), all.im(), noise, aliasing, aliasingReach, tail, reach, guaranteed, finest);
    }
}
