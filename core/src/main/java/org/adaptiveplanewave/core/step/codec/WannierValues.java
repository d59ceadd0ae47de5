package org.adaptiveplanewave.core.step.codec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.wannier.LocalisedFunction;
import org.adaptiveplanewave.core.wannier.ShortCell;

/**
 * The table of a Wannier function's values. Its grid has the same odd number of points along each of the lattice's short
 * vectors, the last running fastest, and the function's centre in the middle.
 */
public final class WannierValues {
    public static final String FUNCTION = "w";
    public static final String POTENTIAL = "V";

    /** By dimension: the points in a cell, and the most points along an axis, unless the user chooses. */
    private static final int[] POINTS = {64, 32, 16};

    private static final int[] LONGEST = {4096, 256, 48};

    /** By dimension, the most cells that a user may choose. The grid of k must have more points than that. */
    private static final int[] MOST_CELLS = {1000, 60, 15};

    private static final int MOST_ROWS = 5_000_000;

    /** The automatic number of cells holds this many standard deviations of w^2. */
    private static final double WIDTHS = 12;

    private WannierValues() {}

    /** The heading of Cartesian coordinate 0, 1 or 2. */
    public static String coordinate(int axis) {
        return String.valueOf("xyz".charAt(axis));
    }

    public static List<ColumnSpec> columns(int dimension) {
        return Stream.concat(
                        IntStream.range(0, dimension).mapToObj(WannierValues::coordinate),
                        Stream.of(FUNCTION, POTENTIAL))
                .map(ColumnSpec::real)
                .toList();
    }

    /** Refuses a table that is too large. Zero stands for an automatic choice. */
    public static void checkSize(int dimension, int cells, int points) {
        double rows = Math.pow((double) (cells == 0 ? 3 : cells) * points + 1, dimension);
        if (cells > MOST_CELLS[dimension - 1]) {
            throw new LimitException("The number of cells (--cells) is " + cells + ". Choose at most "
                    + MOST_CELLS[dimension - 1] + ".");
        } else if (rows > MOST_ROWS) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "The function's table would have %.0f rows, and the limit is %d. Choose fewer cells (--cells) or fewer points in a cell (--points).",
                    rows,
                    MOST_ROWS));
        }
    }

    /** The values on so many cells, with so many points in each; zero stands for an automatic choice. */
    public static Table of(
            Problem problem, ShortCell frame, LocalisedFunction function, int cells, int points, Work work) {
        int dimension = problem.dimension();
        int longest = LONGEST[dimension - 1];
        int block = function.grid().sizes().stream()
                .limit(dimension)
                .min(Integer::compare)
                .orElseThrow();
        int fitting = Math.min(block - 1, longest / Math.max(points, POINTS[dimension - 1]));
        int span = cells > 0 ? cells : Math.max(3, Math.min(fitting, (int) (WIDTHS * function.widthInCells()) | 1));
        int usual = POINTS[dimension - 1];
        int steps = points > 0
                ? points
                : Math.min(Math.max(usual, 2 * function.resolution()), Math.max(usual / 4, longest / span));
        int reach = Math.max(1, span * steps / 2);
        double[] values = function.values(steps, reach, work);

        int side = 2 * reach + 1;
        int[] shape = new int[dimension];
        Arrays.fill(shape, steps);
        double[] centre = function.centre();
        double[] period = problem.potential().onGrid(shape, problem.cell().fractionsAt(centre), work);
        double[][] numbers = new double[dimension + 2][values.length];
        numbers[dimension] = values;
        work.forEach(values.length / side, line -> {
            int[] offset = new int[dimension];
            for (int row = line * side; row < (line + 1) * side; row++) {
                for (int axis = dimension - 1, rest = row; axis >= 0; axis--, rest /= side) {
                    offset[axis] = rest % side - reach;
                }
                double[] point = Vectors.add(centre, 1.0 / steps, frame.displacement(offset));
                for (int axis = 0; axis < dimension; axis++) {
                    numbers[axis][row] = point[axis];
                }
                numbers[dimension + 1][row] = period[
                        Arrays.stream(frame.givenCell(offset))
                                .reduce(0, (at, n) -> at * steps + Math.floorMod(n, steps))];
            }
        });
        List<ColumnSpec> specs = columns(dimension);
        return new Table(IntStream.range(0, numbers.length)
                .mapToObj(i -> Column.of(specs.get(i), numbers[i]))
                .toList());
    }
}
