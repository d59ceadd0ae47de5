package org.adaptiveplanewave.core.step.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * Recognises a formula that was written around the origin, on a cell that starts there: x^2 on [0, 2 pi). It follows
 * lines through a face, from one cell before it to the cell's far end.
 */
final class HalfWell {
    /** The points of a line on each side of the face. */
    private static final int STEPS = 128;

    /** The lines through a face, besides the one through the origin. */
    private static final int LINES = 8;

    /** A well beyond the face counts if its floor is at most this share of V's spread above the floor inside. */
    private static final double AS_DEEP = 0.01;

    private HalfWell() {}

    /** The first lattice vector along which the cell holds only a part of what the formula describes. */
    static OptionalInt axis(ContinuedFormula formula, Cell cell) {
        double[] origin = cell.fractionsAt(new double[cell.dimension()]);
        List<double[]> starts = new ArrayList<>(List.of(origin));
        IntStream.range(0, cell.dimension() == 1 ? 0 : LINES).forEach(i -> starts.add(formula.sample(i)));
        return IntStream.range(0, cell.dimension())
                .filter(axis -> origin[axis] == 0 && !formula.repeats(axis))
                .filter(axis -> starts.stream()
                        .map(start -> line(formula, start, axis))
                        .anyMatch(line -> isMirrored(line, formula) || hasWellOutside(line, formula)))
                .findFirst();
    }

    /** The values at the fractions from -1 to 1. Number {@link #STEPS} lies on the face. */
    private static double[] line(ContinuedFormula formula, double[] start, int axis) {
        return IntStream.rangeClosed(-STEPS, STEPS)
                .mapToDouble(i -> formula.valueAt(start, axis, (double) i / STEPS))
                .toArray();
    }

    /** Whether the formula goes on beyond the face as its mirror image, and repeating it gives something else. */
    private static boolean isMirrored(double[] line, ContinuedFormula formula) {
        double notable = formula.notable();
        return IntStream.rangeClosed(1, STEPS).allMatch(i -> Math.abs(line[STEPS - i] - line[STEPS + i]) <= notable)
                && IntStream.rangeClosed(0, STEPS).anyMatch(i -> Math.abs(line[i] - line[STEPS + i]) > notable);
    }

    /** Whether V jumps at the face, and has on or beyond it a floor that is among its lowest, with a rise on each side. */
    private static boolean hasWellOutside(double[] line, ContinuedFormula formula) {
        int floor = STEPS;
        for (int i = STEPS - 1; i >= 0; i--) {
            floor = line[i] < line[floor] ? i : floor;
        }
        double rim = line[floor] + formula.notable();
        return Math.abs(line[STEPS] - line[2 * STEPS]) > formula.notable()
                && line[floor] <= formula.lowest() + AS_DEEP * formula.spread()
                && line[floor] <= line[floor + 1]
                && Arrays.stream(line, 0, floor).anyMatch(value -> value > rim)
                && Arrays.stream(line, floor, line.length).anyMatch(value -> value > rim);
    }
}
