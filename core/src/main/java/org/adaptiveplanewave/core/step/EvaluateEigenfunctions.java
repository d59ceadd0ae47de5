package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.field.ComplexValues;
import org.adaptiveplanewave.core.field.PointValues;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BlochFunctionReader;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * The potential, and the values and densities of eigenfunctions or source solutions, in real space. Values include the
 * Bloch factor, and the density of an eigenfunction integrates to 1 over the cell.
 */
public final class EvaluateEigenfunctions {
    /** The heading of the values of V. */
    public static final String POTENTIAL = "Potential";

    private static final List<String> COORDINATES = List.of("x", "y", "z");
    private static final int[] USUAL_POINTS = {512, 128, 32};

    /**
     * How fine the grid is.
     *
     * @param pointsPerAxis along each lattice vector; 0 means 512, 128 or 32, in 1, 2 or 3 dimensions
     */
    public record Options(int pointsPerAxis) {
        public static final Options DEFAULT = new Options(0);

        public Options {
            if (pointsPerAxis < 0) {
                throw new InputException("The number of grid points per axis is " + pointsPerAxis
                        + ". Choose a positive one, or 0 for the default.");
            }
        }
    }

    /** One row for each point. */
    public record Result(Table values, List<String> warnings) {}

    private EvaluateEigenfunctions() {}

    /** The heading of a function's squared magnitude, such as "Density u1". */
    public static String density(String function) {
        return "Density " + function;
    }

    /** The columns of {@code onGrid}: x, y, z, the potential, and three for each function. */
    public static List<ColumnSpec> gridColumns(int dimension, List<ColumnSpec> coefficients) {
        List<String> names = new ArrayList<>(COORDINATES.subList(0, dimension));
        names.add(POTENTIAL);
        for (int number : BlochFunctionReader.numbers(dimension, coefficients)) {
            names.addAll(List.of(Columns.re("u" + number), Columns.im("u" + number), density("u" + number)));
        }
        return names.stream().map(ColumnSpec::real).toList();
    }

    /** The columns of {@link #atPoints}, which are the same, once those of the points have been checked. */
    public static List<ColumnSpec> pointColumns(int dimension, List<ColumnSpec> coefficients, List<ColumnSpec> points) {
        for (String name : COORDINATES.subList(0, dimension)) {
            if (points.stream().noneMatch(column -> column.name().strip().equalsIgnoreCase(name))) {
                throw new InputException("The table of points has no column \"%s\". Name its Cartesian coordinates %s."
                        .formatted(name, String.join(", ", COORDINATES.subList(0, dimension))));
            }
        }
        return gridColumns(dimension, coefficients);
    }

    /** The values on a grid with as many points along each lattice vector. */
    public static Result onGrid(Problem problem, Table coefficients, Options options, Work work) {
        int[] shape = new int[problem.dimension()];
        Arrays.fill(shape, options.pointsPerAxis() > 0 ? options.pointsPerAxis() : USUAL_POINTS[shape.length - 1]);
        return onGrid(problem, coefficients, shape, work);
    }

    /** The values on a grid over the cell, without its far faces. The last lattice vector's index runs fastest. */
    public static Result onGrid(Problem problem, Table coefficients, int[] shape, Work work) {
        if (shape.length != problem.dimension() || Arrays.stream(shape).anyMatch(n -> n < 1)) {
            throw new InputException(
                    "The grid is %s. Give one positive number of points for each of the %s lattice vectors."
                            .formatted(Arrays.toString(shape), problem.dimension()));
        }
        List<ColumnSpec> specs = gridColumns(shape.length, coefficients.specs());
        double size = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        requireRoom(size, specs, coefficients);
        List<String> warnings = new ArrayList<>();
        List<BlochFunction> waves = BlochFunctionReader.read(
                problem,
                coefficients,
                BlochFunctionReader.numbers(problem.dimension(), coefficients.specs()),
                warnings);

        double[] origin = problem.shownFrom();
        double[][] coordinates = new double[shape.length][(int) size];
        for (int point = 0; point < size; point++) {
            double[] position = problem.cell().pointAt(BlochFunction.fractions(shape, origin, point));
            for (int axis = 0; axis < shape.length; axis++) {
                coordinates[axis][point] = position[axis];
            }
        }
        double[][] values = new double[waves.size()][];
        work.forEach(values.length, w -> values[w] = waves.get(w).onGrid(shape, origin, work));
        return result(specs, coordinates, problem.potential().onGrid(shape, origin, work), values, warnings);
    }

    /** The values at the Cartesian points x, y, z of a table, in its order. Points may lie outside the cell. */
    public static Result atPoints(Problem problem, Table coefficients, Table points, Work work) {
        int dimension = problem.dimension();
        List<ColumnSpec> specs = pointColumns(dimension, coefficients.specs(), points.specs());
        requireRoom(points.rowCount(), specs, coefficients);
        List<String> warnings = new ArrayList<>();
        List<BlochFunction> waves = BlochFunctionReader.read(
                problem,
                coefficients,
                BlochFunctionReader.numbers(problem.dimension(), coefficients.specs()),
                warnings);

        double[][] coordinates = new double[dimension][];
        Arrays.setAll(coordinates, axis -> points.column(COORDINATES.get(axis)).numbers());
        double[][] fractions = new double[points.rowCount()][];
        double[] potential = new double[fractions.length];
        work.forEach(fractions.length, row -> {
            fractions[row] = problem.cell()
                    .fractionsAt(Arrays.stream(coordinates)
                            .mapToDouble(axis -> axis[row])
                            .toArray());
            potential[row] = isKnown(fractions[row]) ? problem.potential().valueAt(fractions[row]) : Double.NaN;
        });
        IntStream.range(0, fractions.length)
                .filter(row -> !isKnown(fractions[row]))
                .findFirst()
                .ifPresent(row ->
                        warnings.add("Points with a missing or infinite coordinate have no values. The first is in row "
                                + (row + 1) + "."));
        return result(specs, coordinates, potential, PointValues.of(waves, fractions, work), warnings);
    }

    private static boolean isKnown(double[] point) {
        return Arrays.stream(point).allMatch(Double::isFinite);
    }

    private static void requireRoom(double points, List<ColumnSpec> specs, Table coefficients) {
        if (points > Limits.GRID) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "%,.0f points are asked for, and the limit is %,d. Choose fewer points.",
                    points,
                    Limits.GRID));
        }
        // The columns, the complex values that they are made from, the points, and a copy of the coefficients.
        double numbers = points * (2 * specs.size() + 6) + (double) coefficients.rowCount() * specs.size();
        Limits.requireMemory(
                Double.BYTES * numbers, "Evaluating the functions", "Choose fewer points or fewer functions");
    }

    private static Result result(
            List<ColumnSpec> specs,
            double[][] coordinates,
            double[] potential,
            double[][] values,
            List<String> warnings) {
        List<double[]> cells = new ArrayList<>(List.of(coordinates));
        cells.add(potential);
        for (double[] pairs : values) {
            cells.addAll(List.of(ComplexValues.re(pairs), ComplexValues.im(pairs), ComplexValues.density(pairs)));
        }
        List<Column> columns = IntStream.range(0, specs.size())
                .mapToObj(i -> Column.of(specs.get(i), cells.get(i)))
                .toList();
        return new Result(new Table(columns), List.copyOf(warnings));
    }
}
