package org.adaptiveplanewave.core.io.gridfile;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.text.Separator;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.io.text.WordReader;

/**
 * The Gaussian cube format: two lines of comment; the number of atoms, the origin and perhaps the number of values a
 * point; for each axis a count and a voxel vector; the atoms; after a negative number of atoms, a list of data sets;
 * then the values, with z running fastest.
 */
public final class CubeFile {
    private static final int HEADER_LINES = 6;
    private static final int VALUES_PER_LINE = 6;

    private CubeFile() {}

    /** Whether the coming lines look like the header of a cube file, and not like a table with four columns. */
    static boolean isAt(TextLines lines) throws IOException {
        List<List<String>> head =
                lines.peek(HEADER_LINES).stream().map(Separator.SPACE::split).toList();
        if (head.size() < HEADER_LINES) {
            return false;
        }
        boolean tableHeader = head.get(1).size() <= 5
                && head.get(1).stream().filter(Heading::isKey).count() >= 3;
        boolean tableRow = head.get(1).size() >= 4
                && Separator.countNumbers(head.get(1)) == head.get(1).size();
        return !tableHeader
                && !tableRow
                && head.stream()
                        .skip(2)
                        .allMatch(words -> words.size() >= 4 && words.get(0).matches("[-+]?\\d+"))
                && head.stream().skip(3).allMatch(words -> words.size() == 4 && NumberText.parse(words.get(0)) != 0);
    }

    /** Whether the third or fourth line has a count and a vector, so that what is wrong with the file is damage. */
    static boolean startsAt(TextLines lines) throws IOException {
        return lines.peek(4).stream()
                .skip(2)
                .map(Separator.SPACE::split)
                .anyMatch(words ->
                        Separator.countNumbers(words) >= 4 && words.get(0).matches("[-+]?\\d+"));
    }

    /** Reads one data set, counted from 1. A negative voxel count is taken to mean Å. */
    static GridContent read(TextLines lines, int dataSet) throws IOException {
        lines.next();
        lines.next();
        WordReader words = new WordReader(lines, "cube");
        double atoms = words.count("the number of atoms");
        double[] origin = restOfLine(words, "the origin");
        double perPoint = words.leftInLine() > 0 ? words.count("the number of values a point") : 1;
        words.skipLine();
        double[] counts = new double[3];
        double[][] steps = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            counts[axis] = words.count("a voxel count");
            steps[axis] = restOfLine(words, "a voxel vector");
            words.skipLine();
        }
        double[] sizes = Arrays.stream(counts).map(Math::abs).toArray();
        int[] shape = words.shape(sizes, perPoint);
        for (long atom = 0; atom < Math.abs(atoms); atom++) {
            if (words.peek() == null) {
                throw words.truncated(
                        "it ends among the " + NumberText.brief(Math.abs(atoms)) + " atoms that its header claims");
            } else if (words.leftInLine() < 4 || words.leftInLine() > 5) {
                throw words.fault("the header claims " + NumberText.brief(Math.abs(atoms))
                        + " atoms, but this line is not an atom's");
            }
            words.skipLine();
        }
        // Some programs leave the list of data sets out. The count of the values still has to match.
        if (atoms < 0 && String.valueOf(words.peek()).matches("\\d+")) {
            perPoint = words.count("the number of data sets, which follows a negative atom count,");
            words.shape(sizes, perPoint);
            for (int set = 0; set < perPoint; set++) {
                words.count("the number of a data set");
            }
        }
        if (dataSet > perPoint) {
            throw new InputException("Data set " + dataSet + " was chosen, but the cube file has " + (int) perPoint
                    + " values a point. Choose one from 1 to that number.");
        }
        double[] values = words.values(shape, (int) perPoint, dataSet - 1);
        words.requireEndOfValues();
        if (words.peek() != null) {
            throw words.fault(NumberText.quote(words.take()) + " follows the last value");
        }
        return new GridContent(
                new SampleGrid(shape, origin, steps, values),
                (int) perPoint,
                Arrays.stream(counts).anyMatch(n -> n < 0),
                Optional.empty());
    }

    private static double[] restOfLine(WordReader words, String what) throws IOException {
        if (words.leftInLine() < 3) {
            throw words.fault(what + " is missing or truncated; it needs three numbers");
        }
        return words.vector(what);
    }

    /** Writes a grid of three axes, in bohr. Many viewers need an atom, so a dummy one stands at the origin. */
    public static void write(SampleGrid grid, String title, String remark, Writer out, Work work) throws IOException {
        for (String comment : List.of(title, remark)) {
            String line = comment.replaceAll("[^ -~]", " ");
            out.write(line.substring(0, Math.min(80, line.length())) + "\n");
        }
        writeLine(out, 1, grid.origin());
        for (int axis = 0; axis < 3; axis++) {
            writeLine(out, grid.shape()[axis], grid.steps()[axis]);
        }
        writeLine(out, 0, new double[4]);
        int run = grid.shape()[2];
        for (int at = 0; at < grid.values().length; at++) {
            double value = Math.abs(grid.values()[at]) < 1e-99 ? 0 : grid.values()[at];
            out.write(String.format(Locale.ROOT, " %12.5E", value));
            int inRun = at % run + 1;
            if (inRun == run || inRun % VALUES_PER_LINE == 0) {
                out.write('\n');
                work.checkCancelled();
            }
        }
    }

    private static void writeLine(Writer out, int count, double[] numbers) throws IOException {
        out.write(String.format(Locale.ROOT, "%5d", count));
        for (double number : numbers) {
            out.write(String.format(Locale.ROOT, " %15.10f", number));
        }
        out.write('\n');
    }
}
