package org.adaptiveplanewave.core.potential;

import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.special.Turns;

/** One summand of a formula, with its own way to be expanded. Safe for threads. */
public interface Term {
    /** Bounds on its values. */
    ValueRange range();

    /** As {@link Potential#expand}. */
    Expansion expand(int level, Work work);

    /** The wavenumber that every term resolves at a level, since a sum reaches as far as its worst. */
    static double reach(Cell cell, int level) {
        double spacing = Turns.RADIANS / Math.pow(cell.volume(), 1.0 / cell.dimension());
        return Math.scalb((cell.dimension() == 3 ? 16 : 64) * spacing, level);
    }

    /** Whether an expansion of this many keys is within the time and the heap that it may take. */
    static boolean affordable(double keys) {
        return keys <= 5e6 && Limits.fits(256 * keys);
    }
}
