package org.adaptiveplanewave.core.step;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.grid.RepeatedEndPoints;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.gridfile.GridContent;
import org.adaptiveplanewave.core.io.gridfile.GridFormat;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * Reads a Gaussian cube, XSF or VASP LOCPOT file into a table of samples. Each point has both its fractions of the lattice vectors
 * and its position in bohr, so the cell survives any sorting of the rows, however skew it is.
 */
public final class ReadGrid {
    /** How far from a whole number rounded lattice vectors may take their ratio. */
    private static final double WHOLE = 1e-3;

    /** The unit of the lengths in the file. */
    public enum LengthUnit {
        /** Ångströms for XSF, LOCPOT and a cube file with a negative voxel count; otherwise bohr. */
        AUTOMATIC,
        BOHR,
        ANGSTROM
    }

    /**
     * How to read the file.
     *
     * @param dimension 3, or 2 for a plane grid in an XSF file; 0 takes either, but then has no {@link #columns}
     * @param dataSet which of several values a point, or of several grids, from 1; 0 takes the first, with a warning
     * @param locpot whether the file's name says that it is a LOCPOT, so that the {@link #columns} can name its unit
     */
    public record Options(int dimension, LengthUnit lengthUnit, EndPoints endPoints, int dataSet, boolean locpot) {
        /** A grid in space, read as its format says. */
        public static final Options DEFAULT = new Options(3, LengthUnit.AUTOMATIC, EndPoints.AUTOMATIC, 0);

        /** Options for a file of any name. */
        public Options(int dimension, LengthUnit lengthUnit, EndPoints endPoints, int dataSet) {
            this(dimension, lengthUnit, endPoints, dataSet, false);
        }

        /** Checks the ranges. */
        public Options {
            if (dimension != 0 && dimension != 2 && dimension != 3) {
                throw new InputException("The dimension is " + dimension + ", but a grid file has 2 or 3. Choose one.");
            }
            if (dataSet < 0) {
                throw new InputException("The data set is " + dataSet + ". Choose one from 1 on, or 0 for the first.");
            }
        }
    }

    /** A row for each point of one period, sentences on how the file was read, and warnings. */
    public record Result(Table samples, List<String> report, List<String> warnings) {}

    private ReadGrid() {}

    /** The columns of the samples: fractions, positions and the value. */
    public static List<ColumnSpec> columns(Options options) {
        if (options.dimension() == 0) {
            throw new InputException("The dimension of the grid is not set. Choose 2 or 3.");
        }
        return columns(options.dimension(), options.locpot());
    }

    private static List<ColumnSpec> columns(int dimension, boolean inElectronvolts) {
        List<String> names = new ArrayList<>(List.of("f1", "f2", "f3").subList(0, dimension));
        names.addAll(List.of("x (bohr)", "y (bohr)", "z (bohr)").subList(0, dimension));
        names.add(inElectronvolts ? "Value (eV)" : "Value");
        return names.stream().map(ColumnSpec::real).toList();
    }

    /** Reads a file, whose content tells its format. The stream stays open. */
    public static Result run(InputStream file, Options options, Work work) throws IOException {
        TextLines lines = TextLines.of(file, work);
        Notes notes = new Notes();
        int dataSet = Math.max(1, options.dataSet());
        GridFormat format = GridFormat.expectedAt(lines);
        GridContent content = format.read(lines, dataSet, notes);
        SampleGrid grid = content.grid();
        int dataSets = content.dataSets();
        if (format == GridFormat.CUBE && content.angstrom() && options.lengthUnit() == LengthUnit.AUTOMATIC) {
            notes.warn("The cube file has a negative voxel count, which is read as lengths in Å (angstrom). Programs"
                    + " disagree on this: if they are in bohr, set the file's unit of length (--length-unit).");
        }
        if (options.dimension() != 0 && options.dimension() != grid.dimension()) {
            throw new InputException("The file's grid has dimension " + grid.dimension() + ", but "
                    + options.dimension() + " was chosen. Set the dimension to " + grid.dimension() + ".");
        }
        if (dataSets > 1 && options.dataSet() == 0) {
            notes.warn("The file has " + dataSets + (format == GridFormat.CUBE ? " values a point" : " grids")
                    + ", and the first is used. For another, choose the data set (--data-set).");
        }
        boolean angstrom = options.lengthUnit() == LengthUnit.AUTOMATIC
                ? content.angstrom()
                : options.lengthUnit() == LengthUnit.ANGSTROM;
        boolean repeated = options.endPoints() == EndPoints.AUTOMATIC
                ? format == GridFormat.XSF
                : options.endPoints() == EndPoints.REPEATED;
        notes.report("Read " + format.phrase() + " of " + NumberText.shape(grid.shape()) + " points"
                + (dataSets > 1 ? ", data set " + dataSet + " of " + dataSets : "") + ", with lengths in "
                + (angstrom ? "Å, converted to bohr" : "bohr")
                + (repeated ? ", and dropped its repeated end points." : "."));
        if (options.endPoints() == EndPoints.AUTOMATIC) {
            warnOfEnds(grid, repeated, notes);
        }
        for (int axis = 0; repeated && axis < grid.dimension(); axis++) {
            grid = grid.shape()[axis] > 1 ? grid.withoutEnd(axis) : grid;
        }
        if (content.crystal().isPresent() && grid.dimension() == 3) {
            warnIfNoCell(grid.cell(), content.crystal().get(), notes);
        }
        boolean inElectronvolts = options.locpot() || (format == GridFormat.LOCPOT && options.dimension() == 0);
        if (options.locpot() && format != GridFormat.LOCPOT) {
            throw new InputException("The file is named like a LOCPOT, whose values are in eV, but it is "
                    + format.phrase() + ". Rename it.");
        } else if (format == GridFormat.LOCPOT && !inElectronvolts) {
            notes.warn(
                    "The values of a LOCPOT file are in eV. Choose that as the unit of the values (--value-unit), or put LOCPOT in the file's name.");
        }
        grid = angstrom ? grid.scaled(1 / PhysicalUnit.ANGSTROM.atomicUnit()) : grid;
        return new Result(toTable(grid, inElectronvolts, work), notes.reported(), notes.warnings());
    }

    /** A grid over a whole number of the crystal's cells is periodic too. */
    private static void warnIfNoCell(Cell spanned, double[][] crystal, Notes notes) {
        if (Arrays.stream(crystal).anyMatch(vector -> Vectors.length(vector) == 0)) {
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            double[] multiples = Cell.of(crystal).toFractions(spanned.vector(axis));
            if (Arrays.stream(multiples).anyMatch(multiple -> Math.abs(multiple - Math.rint(multiple)) > WHOLE)) {
                notes.warn("The grid does not span the PRIMVEC cell: its period along axis " + (axis + 1) + " is "
                        + NumberText.brief(spanned.vector(axis))
                        + ", and the cell's vector is " + NumberText.brief(crystal[axis])
                        + ". The grid's period is used, so V may not be that of the crystal."
                        + " Export a grid over one cell, or check the end points (--end-points).");
                return;
            }
        }
    }

    private static void warnOfEnds(SampleGrid grid, boolean repeated, Notes notes) {
        if (repeated
                && !IntStream.range(0, grid.dimension()).allMatch(axis -> RepeatedEndPoints.endsAreEqual(grid, axis))) {
            notes.warn("XSF repeats the end points, so they were dropped, but in this file they differ from the first."
                    + " If the grid is periodic without them, set the end points to distinct (--end-points).");
        } else if (!repeated && RepeatedEndPoints.isSurelyRepeated(grid)) {
            notes.warn("The format does not repeat the end points, so they were kept, but this file seems to."
                    + " If it does, set the end points to repeated (--end-points).");
        }
    }

    private static Table toTable(SampleGrid grid, boolean inElectronvolts, Work work) {
        Cell cell = grid.cell();
        int dimension = grid.dimension();
        // One point would not show the length of its axis, so it is listed twice, half a period apart.
        int[] shape =
                Arrays.stream(grid.shape()).map(count -> Math.max(2, count)).toArray();
        int[] strides = IntStream.range(0, dimension).map(grid::stride).toArray();
        int points = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
        double[][] cells = new double[2 * dimension + 1][points];
        double[] fractions = new double[dimension];
        for (int point = 0; point < points; point++) {
            int from = 0;
            for (int axis = dimension - 1, rest = point; axis >= 0; rest /= shape[axis], axis--) {
                fractions[axis] = (double) (rest % shape[axis]) / shape[axis];
                from += rest % shape[axis] % grid.shape()[axis] * strides[axis];
            }
            double[] position = cell.toCartesian(fractions);
            for (int axis = 0; axis < dimension; axis++) {
                cells[axis][point] = fractions[axis];
                cells[dimension + axis][point] = grid.origin()[axis] + position[axis];
            }
            cells[2 * dimension][point] = grid.values()[from];
            if (fractions[dimension - 1] == 0) {
                work.checkCancelled();
            }
        }
        List<ColumnSpec> specs = columns(dimension, inElectronvolts);
        return new Table(IntStream.range(0, cells.length)
                .mapToObj(i -> Column.of(specs.get(i), cells[i]))
                .toList());
    }
}
