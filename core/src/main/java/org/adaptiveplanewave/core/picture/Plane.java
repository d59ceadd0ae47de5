package org.adaptiveplanewave.core.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * The parallelogram that two lattice vectors span, laid flat on the page with its true lengths and angle.
 *
 * @param corner the page coordinates of the point where both start
 * @param first the page coordinates of the first vector
 * @param second those of the second
 * @param across the name of the page's horizontal coordinate
 * @param up the name of its vertical one
 */
record Plane(double[] corner, double[] first, double[] second, String across, String up) {
    /** The plane of vectors i and j from this point. Cartesian coordinates are kept where the plane is one of theirs. */
    static Plane of(double[][] cell, double[] start, int i, int j) {
        double[] a = cell[i];
        double[] b = cell[j];
        double length = Math.sqrt(ArrayRanges.dot(a, a));
        List<Integer> used = new ArrayList<>();
        for (int axis = 0; axis < a.length; axis++) {
            if (Math.abs(a[axis]) > 1e-12 * length || Math.abs(b[axis]) > 1e-12 * Math.sqrt(ArrayRanges.dot(b, b))) {
                used.add(axis);
            }
        }
        if (used.size() == 2) {
            int p = used.get(0);
            int q = used.get(1);
            return new Plane(
                    new double[] {start[p], start[q]},
                    new double[] {a[p], a[q]},
                    new double[] {b[p], b[q]},
                    name(p),
                    name(q));
        }
        double along = ArrayRanges.dot(a, b) / length;
        double height = Math.sqrt(ArrayRanges.dot(b, b) - along * along);
        String vector = "a" + Typography.subscript(i + 1);
        double[] fractions = Cell.of(cell).toFractions(start);
        double[] corner = {fractions[i] * length + fractions[j] * along, fractions[j] * height};
        return new Plane(
                corner, new double[] {length, 0}, new double[] {along, height}, "along " + vector, "across " + vector);
    }

    static String name(int axis) {
        return String.valueOf("xyz".charAt(axis));
    }

    /** The Cartesian axis at right angles to a slice through space, if there is one. */
    OptionalInt normalAxis() {
        int p = "xyz".indexOf(across);
        return p < 0 ? OptionalInt.empty() : OptionalInt.of(3 - p - "xyz".indexOf(up));
    }

    /** The width of the bounding box over its height. */
    double ratio() {
        return ArrayRanges.range(corners(0)).getLength()
                / ArrayRanges.range(corners(1)).getLength();
    }

    /** One page coordinate of the four corners, in order around the edge. */
    double[] corners(int coordinate) {
        double start = corner[coordinate];
        double along = start + first[coordinate];
        return new double[] {start, along, along + second[coordinate], start + second[coordinate]};
    }
}
