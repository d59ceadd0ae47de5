package org.adaptiveplanewave.core.io.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * Finds the step vectors of a skew grid from its points alone, in any order. Rank the points by their height along a
 * direction that is in no special position. The lowest is a corner of the grid. The lowest one outside the span of the
 * steps found so far is one further step from that corner.
 */
public final class SkewGridSteps {
    private static final double[] GENERAL_DIRECTION = {1, Math.E / Math.PI, Math.sqrt(0.43)};
    private static final Comparator<double[]> BY_HEIGHT =
            Comparator.comparingDouble(point -> Vectors.dot(point, GENERAL_DIRECTION));

    /** The sine of the least angle between a step and the span of the others. */
    private static final double LEAST_SINE = 0.02;

    private SkewGridSteps() {}

    /** The cell of one step along each axis, with its vectors as near to x, y and z as order and signs allow. */
    public static Optional<Cell> steps(double[][] coordinates) {
        int dimension = coordinates.length;
        double[] corner = points(coordinates).min(BY_HEIGHT).orElseThrow();
        List<double[]> steps = new ArrayList<>();
        List<double[]> span = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            Optional<double[]> step = points(coordinates)
                    .map(point -> Vectors.add(point, -1, corner))
                    .filter(offset -> Vectors.length(across(offset, span)) > LEAST_SINE * Vectors.length(offset))
                    .min(BY_HEIGHT);
            if (step.isEmpty()) {
                return Optional.empty();
            }
            steps.add(step.get());
            double[] across = across(step.get(), span);
            span.add(Vectors.scale(1 / Vectors.length(across), across));
        }
        double[][] ordered = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            int along = axis;
            double[] nearest = steps.stream()
                    .max(Comparator.comparingDouble(
                            step -> Math.rint(1e3 * Math.abs(step[along]) / Vectors.length(step))))
                    .orElseThrow();
            steps.remove(nearest);
            boolean sideways = Math.abs(nearest[axis]) < LEAST_SINE * Vectors.length(nearest);
            ordered[axis] = nearest[axis] < 0 && !sideways ? Vectors.scale(-1, nearest) : nearest;
        }
        return Optional.of(Cell.of(ordered));
    }

    private static Stream<double[]> points(double[][] coordinates) {
        return IntStream.range(0, coordinates[0].length).mapToObj(row -> Vectors.column(coordinates, row));
    }

    /** The part of a vector at right angles to these orthonormal ones. */
    private static double[] across(double[] vector, List<double[]> span) {
        double[] rest = vector;
        for (double[] unit : span) {
            rest = Vectors.add(rest, -Vectors.dot(rest, unit), unit);
        }
        return rest;
    }
}
