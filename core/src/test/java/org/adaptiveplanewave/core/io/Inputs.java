package org.adaptiveplanewave.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.io.text.TextTable;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.function.Executable;

/** Users' files for tests, and the way from their bytes to a problem. */
public final class Inputs {
    public static final DefinePotential.Source SAMPLES = new DefinePotential.FromSamples(EndPoints.AUTOMATIC, "");
    public static final Cell SKEW =
            Cell.of(new double[] {4, 0, 0}, new double[] {1, 4.5, 0}, new double[] {0.5, 0.7, 5});

    private Inputs() {}

    /** A function of the fractions without any symmetry, which five points an axis resolve. */
    public static double wavy(double[] fractions) {
        double value = 0.3;
        double phase = 0;
        for (int axis = 0; axis < fractions.length; axis++) {
            value += (axis + 1) * Math.cos(2 * Math.PI * fractions[axis] + 0.4 + axis);
            phase += 2 * Math.PI * fractions[axis];
        }
        return value + 0.5 * Math.sin(2 * phase);
    }

    /** The fractions of a grid's points, with the last axis fastest; {@code extra} repeats the end points. */
    public static List<double[]> fractions(int[] shape, int extra, double start) {
        List<double[]> points = List.of(new double[0]);
        for (int count : shape) {
            List<double[]> longer = new ArrayList<>();
            for (double[] point : points) {
                for (int i = 0; i < count + extra; i++) {
                    double[] next = Arrays.copyOf(point, point.length + 1);
                    next[point.length] = start + (double) i / count;
                    longer.add(next);
                }
            }
            points = longer;
        }
        return points;
    }

    /** The rows x[,y,z],V of a function of the fractions. */
    public static List<String> rows(
            Cell cell, List<double[]> points, ToDoubleFunction<double[]> function, String format) {
        return points.stream()
                .map(f -> Arrays.stream(cell.toCartesian(f))
                                .mapToObj(x -> String.format(Locale.ROOT, format, x))
                                .collect(Collectors.joining(","))
                        + "," + function.applyAsDouble(f))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static String csv(int dimension, List<String> rows) {
        return "x,y,z,".substring(0, 2 * dimension) + "V\n" + String.join("\n", rows) + "\n";
    }

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static Table table(String text) {
        return table(bytes(text));
    }

    public static Table table(byte[] file) {
        try {
            return TextTable.read(
                    TextLines.of(new ByteArrayInputStream(file), Work.silent()), new Notes(), Work.silent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ReadGrid.Result grid(byte[] file, ReadGrid.Options options) {
        try {
            return ReadGrid.run(new ByteArrayInputStream(file), options, Work.silent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static DefinePotential.Result define(DefinePotential.Source source, Table data, String cell, Units units) {
        DefinePotential.Options options = new DefinePotential.Options(source, 0, cell, "", units, 1, "", "");
        DefinePotential.Result result =
                DefinePotential.run(options, Optional.of(data), Optional.empty(), Work.silent());
        assertEquals(
                result.problem().dimension(),
                DefinePotential.dimension(options, Optional.of(data.specs()), Optional.empty()));
        return result;
    }

    /** Samples with the units and the particle as they are typed. */
    public static DefinePotential.Result define(
            DefinePotential.Source source, Table data, String cell, String kinetic, DefinePotential.Scales scales) {
        DefinePotential.Options options =
                new DefinePotential.Options(source, 0, cell, "", Units.AUTOMATIC, 1, kinetic, "", "", false, scales);
        return DefinePotential.run(options, Optional.of(data), Optional.empty(), Work.silent());
    }

    public static DefinePotential.Result samples(Table data) {
        return define(SAMPLES, data, "", Units.AUTOMATIC);
    }

    public static DefinePotential.Result samples(String text) {
        return samples(table(text));
    }

    /** Checks the cell's volume, and V at Cartesian points in and around the cell. */
    public static void assertStates(Cell cell, ToDoubleFunction<double[]> function, Problem problem, double within) {
        assertEquals(1, problem.cell().volume() / cell.volume(), within);
        Random random = new Random(1);
        for (int i = 0; i < 5; i++) {
            double[] fractions = random.doubles(cell.dimension(), -1, 2).toArray();
            double found = problem.potential().valueAt(problem.cell().toFractions(cell.toCartesian(fractions)));
            assertEquals(function.applyAsDouble(fractions), found, 100 * within);
        }
    }

    /** Checks that the input is refused with a message that holds all these words. */
    public static void assertRefused(Executable reading, String... words) {
        String message =
                String.valueOf(assertThrows(InputException.class, reading).getMessage());
        for (String word : words) {
            assertTrue(message.contains(word), () -> word + " is not in: " + message);
        }
    }

    public static void assertSays(List<String> sentences, String words) {
        assertTrue(sentences.stream().anyMatch(s -> s.contains(words)), () -> words + " is not in " + sentences);
    }
}
