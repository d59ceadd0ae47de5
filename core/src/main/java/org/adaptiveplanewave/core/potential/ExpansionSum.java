package org.adaptiveplanewave.core.potential;

/**
 * The expansion of a sum, from those of its summands: coefficients add up, and so do the bounds on their errors. Equal
 * indices are merged as it goes, so many summands take little more memory than one.
 */
public final class ExpansionSum {
    /** How many coefficients may be added, beyond the number merged so far, before they are merged again. */
    private static final int BACKLOG = 1 << 20;

    /** A share of an error that is not worth another level. */
    private static final double NEGLIGIBLE = 0.01;

    private CoefficientCollector spectrum = new CoefficientCollector();
    private long waiting;
    private long merged;
    private double noise;
    private double aliasing;
    private double aliasingReach;
    private double tail;
    private double reach = Double.POSITIVE_INFINITY;
    private boolean guaranteed = true;

    public void add(Expansion part) {
        if (waiting > BACKLOG + merged) {
            Expansion soFar = spectrum.toExpansion();
            spectrum = new CoefficientCollector();
            spectrum.addAll(soFar);
            merged = soFar.keys().length;
            waiting = 0;
        }
        spectrum.addAll(part);
        waiting += part.keys().length;
        noise += part.noise();
        aliasing += part.aliasing();
        aliasingReach = Math.max(aliasingReach, part.aliasingReach());
        tail += part.tail();
        reach = Math.min(reach, part.reach());
        guaranteed &= part.guaranteed();
    }

    /** Whether nearly all of the errors are those of one summand, so that no work on the others could lower them. */
    public boolean isLimitedBy(Expansion part) {
        return part.tail() > 0
                && part.reach() <= reach
                && tail <= (1 + NEGLIGIBLE) * part.tail()
                && aliasing <= (1 + NEGLIGIBLE) * part.aliasing();
    }

    public Expansion toExpansion(boolean finest) {
        Expansion all = spectrum.toExpansion();
        return new Expansion(
                all.keys(), all.re(), all.im(), noise, aliasing, aliasingReach, tail, reach, guaranteed, finest);
    }
}
