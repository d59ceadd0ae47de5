package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.fft.PeriodicGrid;

/**
 * A uniform grid over the Brillouin zone: the fractions j / size along each axis, with the last axis running fastest.
 * Its Fourier transform lives on a block of as many cells around the origin, which are numbered in the same way.
 *
 * @param sizes three of them: even, and 1 past the dimension
 */
public record ZoneGrid(List<Integer> sizes) {
    /** The same size along each axis of a space. */
    static ZoneGrid of(int dimension, int size) {
        return new ZoneGrid(IntStream.range(0, 3)
                .mapToObj(axis -> axis < dimension ? size : 1)
                .toList());
    }

    int size(int axis) {
        return sizes.get(axis);
    }

    int dimension() {
        return (int) sizes.stream().filter(size -> size > 1).count();
    }

    int count() {
        return size(0) * size(1) * size(2);
    }

    /** The next finer grid along some axes. Sizes are 2^a or 3 * 2^a, so a grid holds the last but one. */
    ZoneGrid refined(IntPredicate axes) {
        return new ZoneGrid(IntStream.range(0, 3)
                .mapToObj(axis -> size(axis) > 1 && axes.test(axis) ? PeriodicGrid.roundUp(size(axis) + 1) : size(axis))
                .toList());
    }

    /** Zeros on this grid. */
    PeriodicGrid values() {
        return new PeriodicGrid(size(0), size(1), size(2));
    }

    private int stride(int axis) {
        return axis == 0 ? size(1) * size(2) : axis == 1 ? size(2) : 1;
    }

    /** A point's j along an axis. */
    int step(int point, int axis) {
        return point / stride(axis) % size(axis);
    }

    /** The point that lies so many steps further along an axis, around the zone if need be. */
    int moved(int point, int axis, int steps) {
        int from = step(point, axis);
        return point + (Math.floorMod(from + steps, size(axis)) - from) * stride(axis);
    }

    /** The points one step away along an axis. */
    IntStream neighbours(int point) {
        return IntStream.range(0, dimension())
                .flatMap(axis -> IntStream.of(moved(point, axis, -1), moved(point, axis, 1)));
    }

    /** The points at which no neighbour has a lower value, from the lowest up. */
    IntStream minima(double[] values) {
        return IntStream.range(0, count())
                .filter(point -> neighbours(point).allMatch(other -> values[other] >= values[point]))
                .boxed()
                .sorted(Comparator.comparingDouble(point -> values[point]))
                .mapToInt(Integer::intValue);
    }

    /** A point's fractions, from 0 up to 1. */
    double[] k(int point) {
        double[] k = new double[3];
        Arrays.setAll(k, axis -> (double) step(point, axis) / size(axis));
        return k;
    }

    /** The cell with this number: each index is above -size / 2, and at most size / 2. */
    int[] cell(int point) {
        int[] cell = new int[3];
        Arrays.setAll(cell, axis -> step(point, axis) - (2 * step(point, axis) > size(axis) ? size(axis) : 0));
        return cell;
    }

    /** Whether a cell lies on a face of the block, where the grid cannot tell it from the one on the opposite face. */
    boolean isOnFace(int[] cell) {
        return IntStream.range(0, 3).anyMatch(axis -> 2 * Math.abs(cell[axis]) == size(axis));
    }

    /** The sizes as text, such as "12 × 12". */
    public String text() {
        return sizes.stream().limit(dimension()).map(String::valueOf).collect(Collectors.joining(" × "));
    }
}
