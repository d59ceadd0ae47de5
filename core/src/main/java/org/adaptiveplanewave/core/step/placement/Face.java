package org.adaptiveplanewave.core.step.placement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.field.ComplexValues;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.potential.range.JumpDetector;

/** The two opposite faces at which one fraction is 0 and 1. Repeating the cell joins them. */
final class Face {
    /** Points along each edge of the face, by the dimension of the cell. */
    private static final int[] POINTS = {1, 64, 24};

    /** The grid is moved by this share of a step, which keeps it off the other faces and off lines of symmetry. */
    private static final double OFFSET = 0.37;

    /** How far inside the cell a formula is taken for its value on the face, as a fraction. */
    private static final double INSIDE = 1e-11;

    /** Where a formula is asked whether it confines: on the face, and at these fractions beyond it. */
    private static final double[] BEYOND = {-INSIDE, 0.1, 0.25, 0.5, 1, 4};

    /** The largest difference between the two faces, and the fractions at which it lies. */
    record Jump(double size, double[] place) {}

    private final int axis;
    private final int[] shape;
    private final List<double[]> points;

    Face(int dimension, int axis) {
        this.axis = axis;
        shape = new int[dimension];
        Arrays.fill(shape, POINTS[dimension - 1]);
        shape[axis] = 1;
        points = IntStream.range(0, (int) PeriodicGrid.points(shape))
                .mapToObj(i -> BlochFunction.fractions(shape, origin(0), i))
                .toList();
    }

    /** The direction in which lattice vector number axis crosses its faces, for a message. */
    static String direction(Cell cell, int axis) {
        boolean cartesian = Math.abs(cell.vector(axis)[axis]) == cell.length(axis);
        return cartesian ? "along " + "xyz".charAt(axis) : "along lattice vector " + (axis + 1);
    }

    int axis() {
        return axis;
    }

    private double[] origin(double fraction) {
        double[] origin = new double[shape.length];
        Arrays.setAll(origin, i -> i == axis ? fraction : OFFSET / shape[i]);
        return origin;
    }

    /** The formula on the parallel plane at this fraction. */
    private DoubleStream values(ContinuedFormula formula, double fraction) {
        return points.stream().mapToDouble(point -> formula.valueAt(point, axis, fraction));
    }

    /** The formula on both faces. */
    DoubleStream values(ContinuedFormula formula) {
        return DoubleStream.concat(values(formula, INSIDE), values(formula, 1 - INSIDE));
    }

    /** The energy below which the formula, continued, holds a particle back on both sides of the cell. */
    double confiningEnergy(ContinuedFormula formula) {
        return Math.min(wall(formula, beyond -> -beyond), wall(formula, beyond -> 1 + beyond));
    }

    /** On one side: the highest of the planes' lowest values. */
    private double wall(ContinuedFormula formula, DoubleUnaryOperator toFraction) {
        return Arrays.stream(BEYOND)
                .map(beyond ->
                        values(formula, toFraction.applyAsDouble(beyond)).reduce(Double.POSITIVE_INFINITY, Math::min))
                .filter(lowest -> !Double.isNaN(lowest))
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** The jump that repeating the formula makes here, if it is notable. */
    Optional<Jump> jump(ContinuedFormula formula) {
        return points.stream()
                .map(point -> new Jump(across(formula, point, INSIDE), point))
                .filter(jump -> jump.size() > formula.notable()
                        && jump.size()
                                > JumpDetector.PERSISTS * across(formula, jump.place(), JumpDetector.WIDER * INSIDE))
                .max(Comparator.comparingDouble(Jump::size));
    }

    private double across(ContinuedFormula formula, double[] point, double inside) {
        return Math.abs(formula.valueAt(point, axis, inside) - formula.valueAt(point, axis, 1 - inside));
    }

    /**
     * How much the formula differs from its repetition at each point of a plane outside the cell.
     *
     * @param side 1 for beyond the fraction 1, and -1 for below 0
     * @param depth how far outside, as a fraction
     */
    double[] mismatch(ContinuedFormula formula, int side, double depth) {
        double inside = side > 0 ? depth + INSIDE : 1 - depth - INSIDE;
        return points.stream()
                .mapToDouble(point ->
                        Math.abs(formula.valueAt(point, axis, inside + side) - formula.valueAt(point, axis, inside)))
                .toArray();
    }

    /** A sum's squared size at each point of the face. */
    double[] density(FourierSum sum, Work work) {
        return ComplexValues.density(sum.onGrid(shape, origin(0), work));
    }
}
