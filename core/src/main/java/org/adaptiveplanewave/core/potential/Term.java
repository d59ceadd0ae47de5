package org.adaptiveplanewave.core.potential;

import java.util.function.DoublePredicate;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.special.Turns;

/** One summand of a formula, with the method that expands it. Each method implements this. Safe for threads. */
public interface Term {
    /** Bounds on its values. */
    ValueRange range();

    /** As {@link Potential#expand}. */
    Expansion expand(int level, Work work);

    /**
     * The wavenumber up to which every term should be expanded at a level. The tail of a sum starts where the first of
     * its terms' tails does, so nothing is gained if one term goes much further than the others.
     */
    static double reach(Cell cell, int level) {
        double spacing = Turns.RADIANS / Math.pow(cell.volume(), 1.0 / cell.dimension());
        return Math.scalb((cell.dimension() == 3 ? 16 : 64) * spacing, level);
    }

    /** The reach of a level, shortened in small steps until a term can afford it. */
    static double affordableReach(Cell cell, int level, DoublePredicate affordable) {
        double reach = reach(cell, level);
        while (!affordable.test(reach)) {
            reach /= Math.pow(2, 0.125);
        }
        return reach;
    }

    /** Whether one term's expansion may have this many coefficients, for the time and the heap that they take. */
    static boolean affordable(double keys) {
        return keys <= 5e6 && Limits.fits(256 * keys);
    }
}
