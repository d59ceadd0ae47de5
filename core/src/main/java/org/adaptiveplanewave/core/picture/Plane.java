package org.adaptiveplanewave.core.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * The parallelogram that two lattice vectors span, laid flat on the page with its true lengths and angle.
 *
 * @param first the page coordinates of the first vector
 * @param second those of the second
 * @param across the name of the page's horizontal coordinate
 * @param up the name of its vertical one
 */
record Plane(double[] first, double[] second, String across, String up) {
    /** Cartesian coordinates are kept where the plane is one of theirs. */
    static Plane of(double[][] cell, int i, int j) {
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
            return new Plane(new double[] {a[p], a[q]}, new double[] {b[p], b[q]}, name(p), name(q));
        }
        double along = ArrayRanges.dot(a, b) / length;
        double height = Math.sqrt(ArrayRanges.dot(b, b) - along * along);
        String vector = "a" + Typography.subscript(i + 1);
        return new Plane(new double[] {length, 0}, new double[] {along, height}, "along " + vector, "across " + vector);
    }

    static String name(int axis) {
        return String.valueOf("xyz".charAt(axis));
    }

    /** The width of the bounding box over its height. */
    double ratio() {
        return ArrayRanges.range(corners(0)).getLength()
                / ArrayRanges.range(corners(1)).getLength();
    }

    /** One page coordinate of the four corners, in order around the edge. */
    double[] corners(int coordinate) {
        return new double[] {0, first[coordinate], first[coordinate] + second[coordinate], second[coordinate]};
    }
}
