package org.adaptiveplanewave.core.io.table;

import java.util.Optional;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.grid.Scan;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * What the user has said about a table of samples.
 *
 * @param cell in the problem's unit of length
 * @param repeated whether the end points are repeated
 * @param length the problem's unit of length, which is the radian for angles; empty if none was chosen
 * @param lengthScale the table's unit of length in the problem's
 * @param energyScale the table's unit of energy in the problem's
 */
public record SampleHints(
        Optional<Cell> cell,
        Optional<Boolean> repeated,
        Scan.Symmetry symmetry,
        Optional<PhysicalUnit> length,
        double lengthScale,
        double energyScale) {
    /** Whether the problem's coordinates are angles, in radians. */
    boolean angular() {
        return length.equals(Optional.of(PhysicalUnit.RADIAN));
    }

    SampleHints inCell(Cell known) {
        return new SampleHints(Optional.of(known), repeated, symmetry, length, lengthScale, energyScale);
    }
}
