package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.potential.Expansion;

/**
 * Bounds on all that a cut leaves out of a function: the errors of its {@link Expansion}, and the terms that were
 * dropped from that. The three measures are those that {@link Expansion} defines.
 *
 * @param noise bounds the largest value of a part at any frequency
 * @param aliasing bounds each coefficient of a part below {@code aliasingReach}
 * @param aliasingReach a Cartesian wavenumber
 * @param tail bounds the root mean square of a part at or above {@code reach}
 * @param reach a Cartesian wavenumber
 * @param guaranteed whether the measures are proven
 */
public record Omission(
        double noise, double aliasing, double aliasingReach, double tail, double reach, boolean guaranteed) {

    static Omission of(Expansion e) {
        return new Omission(e.noise(), e.aliasing(), e.aliasingReach(), e.tail(), e.reach(), e.guaranteed());
    }

    Omission withNoise(double more) {
        return new Omission(noise + more, aliasing, aliasingReach, tail, reach, guaranteed);
    }

    Omission withTail(double more, double from) {
        if (more == 0) {
            return this;
        }
        return new Omission(
                noise, aliasing, aliasingReach, tail + more, tail == 0 ? from : Math.min(reach, from), guaranteed);
    }

    /** The noise and the aliasing alone. */
    public Omission withoutTail() {
        return new Omission(noise, aliasing, aliasingReach, 0, Double.POSITIVE_INFINITY, guaranteed);
    }
}
