package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.NumberText;

/**
 * One axis of a grid, as found from a table: the equally spaced positions that one coordinate takes in its rows.
 *
 * @param index for each row, which of the positions it is at
 */
public record GridAxis(int count, double step, int[] index) {
    /** How far, in steps, rounding may move a position. */
    static final double ROUNDING = 0.15;

    /** Coordinates this close, relative to their range, are the same: single precision is no better. */
    private static final double SAME = 4e-7;

    /** The same for computed fractions, which add up the rounding of several coordinates, relative to a step. */
    private static final double SAME_COMPUTED = 0.2;

    /**
     * The distinct values of a coordinate, ascending. Values that differ only by rounding count as one.
     *
     * @param computed whether the values were computed from several rounded coordinates, and so scatter more
     */
    public static double[] positions(double[] values, boolean computed) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double widest = 0;
        for (int i = 1; i < sorted.length; i++) {
            widest = Math.max(widest, sorted[i] - sorted[i - 1]);
        }
        double range = sorted[sorted.length - 1] - sorted[0];
        double same = computed ? SAME_COMPUTED * widest : Math.min(SAME * range, widest / 100);
        double[] positions = new double[sorted.length];
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] - sorted[i - 1] > same) {
                positions[count++] = sorted[i];
            }
        }
        return Arrays.copyOf(positions, count);
    }

    /** Refuses positions that are not about equally spaced. */
    public static GridAxis of(double[] values, boolean computed, String name, InputRows rows) {
        double[] positions = positions(values, computed);
        int count = positions.length;
        if (count < 2) {
            throw new InputException("The samples have only one point along " + name + ", so they span no cell. Give a"
                    + " grid of at least two points, or remove that column.");
        }
        int[] index = new int[values.length];
        for (int row = 0; row < index.length; row++) {
            int found = Arrays.binarySearch(positions, values[row]);
            index[row] = found >= 0 ? found : -found - 2;
        }
        double[] gaps = new double[count - 1];
        Arrays.setAll(gaps, i -> positions[i + 1] - positions[i]);
        double usual = Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2];
        for (int i = 0; i < gaps.length; i++) {
            double steps = gaps[i] / usual;
            if (Math.abs(steps - 1) > 2 * ROUNDING) {
                int row = 0;
                while (index[row] != i + 1) {
                    row++;
                }
                String found = "%s goes from %s to %s in %s, but the usual spacing is %s"
                        .formatted(
                                name,
                                NumberText.brief(positions[i]),
                                NumberText.brief(positions[i + 1]),
                                rows.where(row),
                                NumberText.brief(usual));
                boolean hole = steps > 1 && Math.abs(steps - Math.rint(steps)) < ROUNDING;
                throw hole
                        ? new InputException("The grid has a hole, which makes it uneven: " + found
                                + ". Add the missing samples, so that the grid is uniform.")
                        : uneven(found);
            }
        }
        return new GridAxis(count, (positions[count - 1] - positions[0]) / (count - 1), index);
    }

    static InputException uneven(String found) {
        return new InputException(
                "The grid is uneven: " + found + ". Give equally spaced samples, on a uniform grid over one cell.");
    }
}
