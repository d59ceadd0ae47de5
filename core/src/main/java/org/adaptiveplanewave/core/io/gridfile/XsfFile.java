package org.adaptiveplanewave.core.io.gridfile;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.io.text.WordReader;

/**
 * The data grids of XCrySDen's XSF format. Each has its counts, its origin, the vectors from its first to its last
 * points, and then its values, with x running fastest. Of the structure around them only PRIMVEC is read.
 */
final class XsfFile {
    private static final int LINES_PEEKED = 200;
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)\\s*+(?:(?:CRYSTAL|SLAB|POLYMER|MOLECULE|ATOMS|PRIMVEC|PRIMCOORD|DIM-GROUP)\\s*+$|(?:BEGIN_)?(?:BLOCK_)?DATAGRID)");
    private static final Pattern GRID = Pattern.compile("(?i)(?:BEGIN_)?DATAGRID_?([23])D.*");

    private XsfFile() {}

    /** Whether one of the coming lines is a keyword of the format. */
    static boolean isAt(TextLines lines) throws IOException {
        return lines.peek(LINES_PEEKED).stream()
                .anyMatch(line -> KEYWORD.matcher(line).lookingAt());
    }

    /** Reads one grid, counted from 1. Its steps hold if the end points are repeated, as the format says. */
    static GridContent read(TextLines lines, int dataSet) throws IOException {
        WordReader words = new WordReader(lines, "XSF");
        SampleGrid chosen = null;
        int found = 0;
        double[][] crystal = null;
        while (words.peek() != null) {
            String keyword = words.take();
            words.skipLine();
            if (keyword.equalsIgnoreCase("PRIMVEC") && words.peek() != null && words.leftInLine() == 3) {
                crystal = new double[][] {words.vector("PRIMVEC"), words.vector("PRIMVEC"), words.vector("PRIMVEC")};
            }
            Matcher header = GRID.matcher(keyword);
            // A block's own name may read like a header, but no counts follow it.
            if (header.matches() && !GRID.matcher(String.valueOf(words.peek())).matches()) {
                found++;
                chosen = found == dataSet ? readGrid(words, Integer.parseInt(header.group(1))) : chosen;
            }
        }
        if (found == 0) {
            throw new InputException(
                    "The XSF file has no data grid up to its end in line " + lines.number() + ": a section"
                            + " BEGIN_DATAGRID_3D is missing, or the file is truncated. Export it again with the potential.");
        } else if (chosen == null) {
            throw new InputException("Data set " + dataSet + " was chosen, but the XSF file has " + found
                    + " grids. Choose one from 1 to that number.");
        }
        return new GridContent(chosen, found, true, Optional.ofNullable(crystal));
    }

    private static SampleGrid readGrid(WordReader words, int dimension) throws IOException {
        double[] counts = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            counts[axis] = words.count("a count of grid points");
        }
        int[] shape = words.shape(counts, 1);
        if (Arrays.stream(shape).anyMatch(count -> count < 2)) {
            throw words.fault(
                    "the grid has " + NumberText.shape(shape) + " points, but needs two or more along each axis");
        }
        double[] origin = words.vector("the origin");
        double[][] steps = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            steps[axis] = Vectors.scale(1.0 / (shape[axis] - 1), words.vector("a spanning vector"));
        }
        double[] xFastest = words.values(shape, 1, 0);
        words.requireEndOfValues();
        String next = words.peek();
        if (next == null || !next.regionMatches(true, 0, "END", 0, 3)) {
            throw words.truncated("END_DATAGRID does not follow the last value");
        }
        double[] values =
                SampleGrid.ofFirstIndexFastest(shape, origin, steps, xFastest).values();
        return dimension == 3 ? new SampleGrid(shape, origin, steps, values) : inPlane(shape, origin, steps, values);
    }

    /** A grid in the xy plane keeps x and y; any other gets its first axis along x. */
    private static SampleGrid inPlane(int[] shape, double[] origin, double[][] steps, double[] values) {
        if (steps[0][2] == 0 && steps[1][2] == 0) {
            double[][] flat = {Arrays.copyOf(steps[0], 2), Arrays.copyOf(steps[1], 2)};
            return new SampleGrid(shape, Arrays.copyOf(origin, 2), flat, values);
        }
        double cosine = Vectors.cosine(steps[0], steps[1]);
        double second = Vectors.length(steps[1]);
        double[][] turned = {{Vectors.length(steps[0]), 0}, {second * cosine, second * Math.sqrt(1 - cosine * cosine)}};
        return new SampleGrid(shape, new double[2], turned, values);
    }
}
