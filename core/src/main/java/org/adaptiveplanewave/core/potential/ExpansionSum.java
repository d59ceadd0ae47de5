package org.adaptiveplanewave.core.potential;

/** Adds up expansions and their measures. It merges as it goes, so many terms take little more room than one. */
public final class ExpansionSum {
    /** Coefficients that may wait to be merged. */
    private static final int BACKLOG = 1 << 20;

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

    public Expansion toExpansion(boolean finest) {
        Expansion all = spectrum.toExpansion();
        return new Expansion(
                all.keys(), all.re(), all.im(), noise, aliasing, aliasingReach, tail, reach, guaranteed, finest);
    }
}
