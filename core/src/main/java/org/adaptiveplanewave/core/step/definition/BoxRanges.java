package org.adaptiveplanewave.core.step.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * A rectangular cell as the user types it: "a..b, c..d". One range serves every axis.
 *
 * @param ends the constant formulas a, b, c, d and so on; none if there is no box
 */
public record BoxRanges(List<String> ends) {
    /** A box may lie this many of its lengths from the origin. Coordinates in it then keep ten digits. */
    private static final double FARTHEST = 1e6;

    /** Reads the ranges, but not yet their values. A blank text has none. */
    public static BoxRanges parse(String text) {
        if (text.isBlank()) {
            return new BoxRanges(List.of());
        }
        // Between two ".." stand the end of one range and the start of the next.
        String[] pieces = NamedConstants.unbracketed(text).split("\\.\\.", -1);
        List<String> ends = new ArrayList<>();
        for (int i = 0; i < pieces.length; i++) {
            ends.addAll(i == 0 || i == pieces.length - 1 ? List.of(pieces[i]) : NamedConstants.pair(pieces[i]));
        }
        if (ends.size() != 2 * (pieces.length - 1)
                || text.contains("...")
                || ends.stream().anyMatch(String::isBlank)) {
            throw new InputException("The box (--box) is " + NumberText.quote(text.strip())
                    + ", which is not a list of ranges. Write it like -5..5, or -8..8, 0..2*pi for two axes.");
        }
        if (ends.size() > 2 * 3) {
            throw new InputException("The box (--box) has " + ends.size() / 2
                    + " ranges. Give one for each dimension, at most 3, or one for all.");
        }
        return new BoxRanges(List.copyOf(ends));
    }

    /** Whether there is no box. */
    public boolean isEmpty() {
        return ends.isEmpty();
    }

    /** The dimension that the ranges fix; 0 if there is at most one. */
    public int dimension() {
        return ends.size() > 2 ? ends.size() / 2 : 0;
    }

    /** The cell, in a dimension that agrees with the ranges. */
    public Cell toCell(int dimension, Map<String, Double> constants) {
        double[][] vectors = new double[dimension][dimension];
        double[] corner = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            int first = 2 * axis % ends.size();
            double from = NamedConstants.number(ends.get(first), constants, "the box (--box)");
            double to = NamedConstants.number(ends.get(first + 1), constants, "the box (--box)");
            String range = "The box (--box) runs from " + NumberText.brief(from) + " to " + NumberText.brief(to)
                    + " along " + "xyz".charAt(axis);
            if (to <= from) {
                throw new InputException(range + ". Give the lower end first and then a higher one, as in -5..5.");
            }
            if (Math.abs(from) > FARTHEST * (to - from)) {
                throw new InputException(range + ", so far from the origin for its length that digits are lost."
                        + " Measure the coordinate from a point in or near the box.");
            }
            corner[axis] = from;
            vectors[axis][axis] = to - from;
        }
        return Cell.of(vectors).startingAt(corner);
    }
}
