package org.adaptiveplanewave.core.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.grid.GridAxis;
import org.adaptiveplanewave.core.io.grid.GridFit;
import org.adaptiveplanewave.core.io.grid.RepeatedEndPoints;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.grid.SkewGridSteps;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * Reads a user's table of samples of V, in any order of rows. It finds the axes of the grid, fits the grid to the
 * coordinates, drops repeated end points, and so arrives at one period of V and its cell.
 */
public final class SampleTable {
    /** How far, in steps, the samples may fall short of the cell or pass it. */
    private static final double SLACK = 0.2;

    /** One period of samples, without repeated end points, and its cell. */
    public record GridInCell(SampleGrid grid, Cell cell) {}

    private SampleTable() {}

    /** Reads the rows. */
    static GridInCell read(InputRows rows, SampleColumns columns, SampleHints hints, Notes notes, Work work) {
        double[][] cartesian = numbers(rows, columns.cartesian());
        double[][] fractions = numbers(rows, columns.fractions());
        Heading value = columns.value(rows);
        double[] values = rows.numbers(value.column(), hints.energyScale());
        work.checkCancelled();
        if (columns.areValuesAlone()) {
            return ofValuesAlone(values, value, hints, notes);
        }
        List<GridAxis> axes;
        if (fractions.length > 0) {
            axes = axes(fractions, columns.fractions(), rows);
        } else if (hints.cell().isPresent()) {
            axes = axesAlong(hints.cell().get(), hints.lengthScale(), cartesian, rows);
        } else {
            axes = findAxes(cartesian, columns.cartesian(), rows);
        }
        work.checkCancelled();
        GridFit fit = new GridFit(axes, cartesian.length > 0 ? cartesian : fractions, values, rows, notes);
        SampleGrid grid;
        Optional<Cell> cell = hints.cell();
        if (cartesian.length > 0) {
            // With the cell given, rounded coordinates do no harm.
            grid = fit.fit(cartesian, columns.cartesian(), values, cell.isPresent() ? new Notes() : notes)
                    .scaled(hints.lengthScale());
        } else {
            cell = cell.or(() -> Optional.of(Cell.standard(fractions.length)));
            grid = toCartesian(fit.fit(fractions, columns.fractions(), values, new Notes()), cell.get());
        }
        work.checkCancelled();
        boolean[] repeated = fractions.length > 0 || cell.isPresent()
                ? repeatedInCell(axes, hints.repeated())
                : repeatedByHint(grid, hints.repeated(), mayBeAngles(columns, hints), notes);
        int[] shape = grid.shape();
        for (int axis = 0; axis < repeated.length; axis++) {
            if (repeated[axis] && hints.repeated().isEmpty()) {
                RepeatedEndPoints.noteDrift(grid, axis, notes);
            }
            grid = repeated[axis] ? grid.withoutEnd(axis) : grid;
        }
        GridInCell samples = new GridInCell(grid, cell.isPresent() ? cell.get() : grid.cell());
        checkFit(samples);
        RepeatedEndPoints.warnOfJumps(grid, notes);
        notes.report("Took V from " + NumberText.quote(value.text()) + " at " + NumberText.shape(shape)
                + " points given by "
                + Heading.list(cartesian.length > 0 ? columns.cartesian() : columns.fractions()) + ", starting at "
                + NumberText.brief(grid.origin()) + ".");
        notes.report(describeEnds(repeated) + " The cell is "
                + IntStream.range(0, shape.length)
                        .mapToObj(axis -> NumberText.brief(samples.cell().vector(axis)))
                        .collect(Collectors.joining(", "))
                + ".");
        return samples;
    }

    /** Values in the order of the rows, evenly spread over the cell from its corner on. */
    private static GridInCell ofValuesAlone(double[] values, Heading value, SampleHints hints, Notes notes) {
        Cell cell = hints.cell()
                .orElseThrow(
                        () -> new InputException(
                                "The coordinate column x is missing from the table of samples, which has only "
                                        + NumberText.quote(value.text())
                                        + ". Add it, or give the length over which the values are spread as the cell (--cell)."));
        if (values.length < 2) {
            throw new InputException("The samples have only one point. Give a value in each of several rows.");
        }
        SampleGrid counted = new SampleGrid(new int[] {values.length}, new double[1], new double[][] {{1}}, values);
        boolean repeated = hints.repeated().orElseGet(() -> RepeatedEndPoints.judgeValues(counted, notes));
        SampleGrid open = repeated ? counted.withoutEnd(0) : counted;
        SampleGrid grid = new SampleGrid(
                open.shape(), cell.corner(), new double[][] {cell.toCartesian(1.0 / open.shape()[0])}, open.values());
        RepeatedEndPoints.warnOfJumps(grid, notes);
        notes.report("Took V from the " + values.length + " values of " + NumberText.quote(value.text())
                + ", in their order and evenly spread over the cell. " + describeEnds(new boolean[] {repeated}));
        return new GridInCell(grid, cell);
    }

    /** Whether nothing says that the coordinates are lengths. */
    static boolean mayBeAngles(SampleColumns columns, SampleHints hints) {
        return Stream.concat(
                        hints.length().stream(),
                        columns.cartesian().stream().flatMap(heading -> heading.unit().stream()))
                .noneMatch(PhysicalUnit::isLength);
    }

    private static double[][] numbers(InputRows rows, List<Heading> headings) {
        return headings.stream().map(h -> rows.numbers(h.column(), 1)).toArray(double[][]::new);
    }

    private static List<GridAxis> axes(double[][] coordinates, List<Heading> headings, InputRows rows) {
        return IntStream.range(0, coordinates.length)
                .mapToObj(axis ->
                        GridAxis.of(coordinates[axis], false, headings.get(axis).text(), rows))
                .toList();
    }

    private static List<GridAxis> axesAlong(Cell cell, double lengthScale, double[][] cartesian, InputRows rows) {
        List<GridAxis> axes = new ArrayList<>();
        for (int axis = 0; axis < cartesian.length; axis++) {
            double[] dual = Vectors.scale(lengthScale / (2 * Math.PI), cell.reciprocal(axis));
            double[] fraction = new double[rows.size()];
            Arrays.setAll(fraction, row -> Vectors.dot(dual, Vectors.column(cartesian, row)));
            axes.add(GridAxis.of(fraction, cartesian.length > 1, "the fraction of lattice vector " + (axis + 1), rows));
        }
        return axes;
    }

    /** Axes along x, y and z if the points fill such a box, and skew ones if they fill that. */
    private static List<GridAxis> findAxes(double[][] cartesian, List<Heading> headings, InputRows rows) {
        double box = Arrays.stream(cartesian)
                .mapToDouble(x -> GridAxis.positions(x, false).length)
                .reduce(1, (a, b) -> a * b);
        if (box > rows.size()) {
            Optional<List<GridAxis>> skew = skewAxes(cartesian, rows);
            double points =
                    skew.orElse(List.of()).stream().mapToDouble(GridAxis::count).reduce(1, (a, b) -> a * b);
            if (skew.isPresent() && points < box) {
                return skew.get();
            }
        }
        return axes(cartesian, headings, rows);
    }

    private static Optional<List<GridAxis>> skewAxes(double[][] cartesian, InputRows rows) {
        try {
            return SkewGridSteps.steps(cartesian).map(steps -> axesAlong(steps, 1, cartesian, rows));
        } catch (InputException notAGrid) {
            // The fault is named better along x, y and z, in the user's own coordinates.
            return Optional.empty();
        }
    }

    private static SampleGrid toCartesian(SampleGrid fractions, Cell cell) {
        double[][] steps =
                Arrays.stream(fractions.steps()).map(cell::toCartesian).toArray(double[][]::new);
        return new SampleGrid(fractions.shape(), cell.pointAt(fractions.origin()), steps, fractions.values());
    }

    /** Where the positions are fractions of a known cell, their range says whether the end points are repeated. */
    private static boolean[] repeatedInCell(List<GridAxis> axes, Optional<Boolean> said) {
        boolean[] repeated = new boolean[axes.size()];
        for (int i = 0; i < repeated.length; i++) {
            GridAxis axis = axes.get(i);
            double period = 1 / axis.step();
            repeated[i] = said.orElse(period < axis.count() - 0.5);
            if (!(Math.abs(period - (axis.count() - (repeated[i] ? 1 : 0))) <= SLACK)) {
                throw new InputException(
                        "The samples do not match the cell: there are " + axis.count() + " along lattice"
                                + " vector " + (i + 1) + ", which is " + NumberText.brief(period)
                                + " steps long. Give samples of"
                                + " exactly one period, or leave the cell and the end points to be found from the coordinates.");
            }
        }
        return repeated;
    }

    private static boolean[] repeatedByHint(SampleGrid grid, Optional<Boolean> said, boolean mayBeAngles, Notes notes) {
        if (said.isEmpty()) {
            return RepeatedEndPoints.judge(grid, mayBeAngles, notes);
        }
        boolean[] repeated = new boolean[grid.dimension()];
        Arrays.fill(repeated, said.get());
        return repeated;
    }

    private static void checkFit(GridInCell samples) {
        for (int axis = 0; axis < samples.grid().dimension(); axis++) {
            double[] spanned = samples.grid().cell().vector(axis);
            double miss = Vectors.length(Vectors.add(spanned, -1, samples.cell().vector(axis)));
            if (miss > SLACK * Vectors.length(samples.grid().steps()[axis])) {
                throw new InputException("The samples do not match the cell: they span " + NumberText.brief(spanned)
                        + " where the lattice vector is "
                        + NumberText.brief(samples.cell().vector(axis))
                        + ". Correct the cell, or leave it to be found from the coordinates.");
            }
        }
    }

    private static String describeEnds(boolean[] repeated) {
        List<String> axes = IntStream.range(0, repeated.length)
                .filter(axis -> repeated[axis])
                .mapToObj(axis -> Integer.toString(axis + 1))
                .toList();
        if (axes.isEmpty()) {
            return "No end point is repeated.";
        }
        String where = axes.size() == repeated.length ? "" : " along axis " + String.join(" and ", axes);
        return "The end point is repeated" + where + ", and was dropped.";
    }
}
