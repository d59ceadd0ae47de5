package org.adaptiveplanewave.core.potential.range;

import java.util.Arrays;
import java.util.List;

/**
 * An axis-parallel box within the unit cube, on which a search evaluates interval arithmetic. Arrays are never changed.
 */
public record SearchBox(double[] from, double[] to) {
    /** The box in which the variables of this bit mask run from 0 to 1, and the others stay at 0. */
    public static SearchBox spanning(int variables) {
        double[] to = new double[3];
        Arrays.setAll(to, i -> variables >> i & 1);
        return new SearchBox(new double[3], to);
    }

    /** The box of this width around the centre of this one, as far as the cube allows. */
    SearchBox resized(double width) {
        double[] low = at(0.5);
        double[] high = at(0.5);
        for (int i = 0; i < low.length; i++) {
            if (width(i) > 0) {
                low[i] = Math.max(0, low[i] - width / 2);
                high[i] = Math.min(1, high[i] + width / 2);
            }
        }
        return new SearchBox(low, high);
    }

    public double width(int axis) {
        return to[axis] - from[axis];
    }

    /** The axis on which the width times the weight is greatest. */
    public int widest(double... weights) {
        int best = 0;
        for (int i = 1; i < weights.length; i++) {
            best = width(i) * weights[i] > width(best) * weights[best] ? i : best;
        }
        return best;
    }

    /** The product of the edges that are not zero. */
    public double volume() {
        double volume = 1;
        for (int i = 0; i < from.length; i++) {
            volume *= width(i) > 0 ? width(i) : 1;
        }
        return volume;
    }

    /** The face on which one variable has this value. */
    public SearchBox face(int axis, double value) {
        double[] low = from.clone();
        double[] high = to.clone();
        low[axis] = value;
        high[axis] = value;
        return new SearchBox(low, high);
    }

    /** The longest edge. */
    double diameter() {
        return width(widest(1, 1, 1));
    }

    /**
     * The point at these shares of the edges. The last share serves all further axes, so {@code at(0.5)} is the centre.
     */
    public double[] at(double... shares) {
        double[] point = new double[from.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = from[i] + shares[Math.min(i, shares.length - 1)] * width(i);
        }
        return point;
    }

    /** A point inside at irrational shares of the edges, where a formula is unlikely to do anything special. */
    public double[] generic() {
        return at(0.2718281, 0.5772156, 0.6931471);
    }

    public List<SearchBox> halves(int axis) {
        double[] lowerTo = to.clone();
        double[] upperFrom = from.clone();
        lowerTo[axis] = from[axis] + width(axis) / 2;
        upperFrom[axis] = lowerTo[axis];
        return List.of(new SearchBox(from, lowerTo), new SearchBox(upperFrom, to));
    }
}
