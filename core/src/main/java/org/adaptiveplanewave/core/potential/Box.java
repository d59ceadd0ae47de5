package org.adaptiveplanewave.core.potential;

import java.util.Arrays;
import java.util.List;

/** A box within the unit cube of three variables. Arrays are never changed. */
record Box(double[] from, double[] to) {
    /** The whole cube in the variables of this bit mask, and flat in the others. */
    static Box spanning(int variables) {
        double[] to = new double[3];
        Arrays.setAll(to, i -> variables >> i & 1);
        return new Box(new double[3], to);
    }

    /** The box of this width around the centre of this one, as far as the cube allows. */
    Box resized(double width) {
        double[] low = at(0.5);
        double[] high = at(0.5);
        for (int i = 0; i < low.length; i++) {
            if (width(i) > 0) {
                low[i] = Math.max(0, low[i] - width / 2);
                high[i] = Math.min(1, high[i] + width / 2);
            }
        }
        return new Box(low, high);
    }

    double width(int axis) {
        return to[axis] - from[axis];
    }

    /** The axis on which the width times the weight is greatest. */
    int widest(double... weights) {
        int best = 0;
        for (int i = 1; i < weights.length; i++) {
            best = width(i) * weights[i] > width(best) * weights[best] ? i : best;
        }
        return best;
    }

    double diameter() {
        return width(widest(1, 1, 1));
    }

    /** The point at these shares of the edges, the last of which stands for any that are left out. */
    double[] at(double... shares) {
        double[] point = new double[from.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = from[i] + shares[Math.min(i, shares.length - 1)] * width(i);
        }
        return point;
    }

    List<Box> halves(int axis) {
        double[] lowerTo = to.clone();
        double[] upperFrom = from.clone();
        lowerTo[axis] = from[axis] + width(axis) / 2;
        upperFrom[axis] = lowerTo[axis];
        return List.of(new Box(from, lowerTo), new Box(upperFrom, to));
    }
}
