package org.adaptiveplanewave.core.operator;

import static org.adaptiveplanewave.core.fft.LineLayout.COUNT;
import static org.adaptiveplanewave.core.fft.LineLayout.STEP;
import static org.adaptiveplanewave.core.fft.LineLayout.STRIDE;

import org.adaptiveplanewave.core.fft.LineLayout;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * A list of indices, kept as <em>runs</em> of equal steps. Those of a ball, sorted, make
 * long runs, so its extent in any direction, and its place in a box, follow from a small share of its points.
 */
final class IndexRuns {

    /** Up to this step, equal differences of keys are equal differences of indices, also for the sum of two indices. */
    private static final int LONGEST_STEP = 1024;

    /** In the form that a {@link LineLayout} takes. */
    private final int[] runs;

    private final boolean paired;

    /**
     * The least and greatest value of a linear form on the points.
     *
     * @param low the least
     * @param high the greatest
     */
    record IntegerRange(long low, long high) {
        /** The greatest difference of two values. */
        long extent() {
            return high - low;
        }

        /** The greatest distance between a value and one of another range. */
        long farthestFrom(IntegerRange other) {
            return Math.max(high - other.low, other.high - low);
        }
    }

    private IndexRuns(int[] runs, boolean paired) {
        this.runs = runs;
        this.paired = paired;
    }

    /** The runs of these indices. If they are paired, the negatives of all follow them, in the same order. */
    public static IndexRuns of(long[] keys, boolean paired) {
        int count = 0;
        for (int row = 0; row < keys.length; row = runEnd(keys, row)) {
            count++;
        }
        int[] runs = new int[STRIDE * count];
        for (int row = 0, at = 0; row < keys.length; at += STRIDE) {
            int end = runEnd(keys, row);
            for (int axis = 0; axis < 3; axis++) {
                runs[at + axis] = Keys.component(keys[row], axis);
                runs[at + STEP + axis] = Keys.component(keys[Math.min(row + 1, end - 1)], axis) - runs[at + axis];
            }
            runs[at + COUNT] = end - row;
            row = end;
        }
        return new IndexRuns(runs, paired);
    }

    private static int runEnd(long[] keys, int first) {
        int end = first + 1;
        long step = end < keys.length ? keys[end] - keys[first] : 0;
        if (Keys.largestComponent(step) <= LONGEST_STEP) {
            while (end < keys.length && keys[end] - keys[end - 1] == step) {
                end++;
            }
        }
        return end;
    }

    /** The range of u . g; zero if there is no point. */
    IntegerRange range(int[] u) {
        int low = runs.length == 0 ? 0 : Integer.MAX_VALUE;
        int high = runs.length == 0 ? 0 : Integer.MIN_VALUE;
        for (int at = 0; at < runs.length; at += STRIDE) {
            int first = dot(u, at);
            int last = first + (runs[at + COUNT] - 1) * dot(u, at + STEP);
            low = Math.min(low, Math.min(first, last));
            high = Math.max(high, Math.max(first, last));
        }
        return paired ? new IntegerRange(Math.min(low, -high), Math.max(high, -low)) : new IntegerRange(low, high);
    }

    /** The same without the negatives. */
    IndexRuns unpaired() {
        return new IndexRuns(runs, false);
    }

    private int dot(int[] u, int at) {
        return u[0] * runs[at] + u[1] * runs[at + 1] + u[2] * runs[at + 2];
    }

    /** Where the points lie in a box whose axes are three forms. */
    LineLayout layout(int lengthA, int[][] forms) {
        int[] turned = new int[paired ? 2 * runs.length : runs.length];
        for (int at = 0; at < turned.length; at += STRIDE) {
            int sign = at < runs.length ? 1 : -1;
            int from = at < runs.length ? at : at - runs.length;
            for (int axis = 0; axis < 3; axis++) {
                turned[at + axis] = sign * dot(forms[axis], from);
                turned[at + STEP + axis] = sign * dot(forms[axis], from + STEP);
            }
            turned[at + COUNT] = runs[from + COUNT];
        }
        return new LineLayout(lengthA, turned);
    }
}
