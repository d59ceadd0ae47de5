package org.adaptiveplanewave.core.step;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.field.ComplexValues;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.gridfile.CubeFile;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BlochFunctionReader;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * Writes an eigenfunction as a Gaussian cube file. Lengths become bohr, and values follow, so that a density still
 * integrates to 1. A problem of fewer dimensions gets one voxel of length 1 along each missing axis.
 */
public final class WriteCube {
    private static final int MOST_POINTS = 512;
    private static final int BYTES_PER_POINT = 40;

    /** What is written at each point. */
    public enum Quantity {
        REAL_PART,
        IMAGINARY_PART,
        /** The squared magnitude. */
        DENSITY
    }

    /**
     * What to write.
     *
     * @param number the function's position in the spectrum; 0 for the first of the cluster
     * @param points along each lattice vector
     */
    public record Options(int number, Quantity quantity, int points) {
        /** The density of the cluster's first function. */
        public static final Options DEFAULT = new Options(0, Quantity.DENSITY, 48);

        /** Checks the ranges. */
        public Options {
            if (number < 0) {
                throw new InputException(
                        "The function's number is " + number + ". Choose one from 1 on, or 0 for the first.");
            }
            if (points < 2 || points > MOST_POINTS) {
                throw new InputException("The cube's number of grid points per axis is " + points + ". Choose 2 to "
                        + MOST_POINTS + ".");
            }
        }
    }

    private WriteCube() {}

    /** Refuses a table that lacks the chosen function. */
    public static void check(int dimension, List<ColumnSpec> coefficients, Options options) {
        functionNumber(dimension, coefficients, options);
    }

    private static int functionNumber(int dimension, List<ColumnSpec> coefficients, Options options) {
        List<Integer> numbers = BlochFunctionReader.numbers(dimension, coefficients);
        int number = options.number() == 0 ? numbers.get(0) : options.number();
        if (!numbers.contains(number)) {
            throw new InputException("The table has no function number " + options.number() + ". Choose one from "
                    + numbers.get(0) + " to " + numbers.get(numbers.size() - 1) + ", or solve a larger cluster.");
        }
        return number;
    }

    /** Writes the file and returns the warnings. Nothing is written before the input has passed; the stream stays open. */
    public static List<String> run(Problem problem, Table coefficients, Options options, OutputStream out, Work work)
            throws IOException {
        int dimension = problem.dimension();
        int number = functionNumber(dimension, coefficients.specs(), options);
        Limits.requireMemory(
                BYTES_PER_POINT * Math.pow(options.points(), dimension), "The cube file", "Choose fewer points");
        List<String> warnings = new ArrayList<>();
        BlochFunction wave = BlochFunctionReader.read(problem, coefficients, List.of(number), warnings)
                .get(0);
        double bohr = PhysicalUnit.named(problem.lengthUnit())
                .filter(PhysicalUnit::isLength)
                .map(PhysicalUnit::atomicUnit)
                .orElse(1.0);
        int[] shape = {1, 1, 1};
        double[][] steps = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int axis = 0; axis < dimension; axis++) {
            shape[axis] = options.points();
            steps[axis] = Arrays.copyOf(
                    Vectors.scale(1 / bohr / shape[axis], problem.cell().vector(axis)), 3);
        }
        double[] origin = Vectors.scale(1 / bohr, problem.cell().pointAt(problem.shownFrom()));
        double[] pairs = Vectors.scale(
                Math.pow(bohr, dimension / 2.0),
                wave.onGrid(Arrays.copyOf(shape, dimension), problem.shownFrom(), work));
        double[] values =
                switch (options.quantity()) {
                    case REAL_PART -> ComplexValues.re(pairs);
                    case IMAGINARY_PART -> ComplexValues.im(pairs);
                    case DENSITY -> ComplexValues.density(pairs);
                };

        String quantity = options.quantity().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        CubeFile.write(
                new SampleGrid(shape, Arrays.copyOf(origin, 3), steps, values),
                "Adaptive Planewave: " + quantity + " of function " + number,
                "Potential: " + problem.title(),
                writer,
                work);
        writer.flush();
        return List.copyOf(warnings);
    }
}
