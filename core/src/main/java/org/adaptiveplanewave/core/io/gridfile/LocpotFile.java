package org.adaptiveplanewave.core.io.gridfile;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.grid.SampleGrid;
import org.adaptiveplanewave.core.io.text.Separator;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.io.text.WordReader;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * VASP's LOCPOT: a title, a scale, three lattice vectors in Å and the atoms, as in a POSCAR; then three counts, and the
 * values in eV with x running fastest. A calculation with spin repeats the counts and the values.
 */
final class LocpotFile {
    private static final int HEADER_LINES = 10;

    private LocpotFile() {}

    /** Whether the coming lines have a scale, three vectors, and the word that says how the atoms are placed. */
    static boolean isAt(TextLines lines) throws IOException {
        List<List<String>> head =
                lines.peek(HEADER_LINES).stream().map(Separator.SPACE::split).toList();
        return head.size() > 5
                && List.of(1, 3).contains(leadingNumbers(head.get(1)))
                && head.subList(2, 5).stream().allMatch(words -> leadingNumbers(words) == 3)
                && head.stream()
                        .skip(6)
                        .anyMatch(words -> !words.isEmpty() && words.get(0).matches("(?i)(d(ir\\w*)?|c(art\\w*)?)"));
    }

    private static int leadingNumbers(List<String> words) {
        return (int) words.stream()
                .takeWhile(word -> !Double.isNaN(NumberText.parseEitherMark(word)))
                .count();
    }

    /** Reads one data set, counted from 1. */
    static GridContent read(TextLines lines, int dataSet, Notes notes) throws IOException {
        lines.next();
        boolean threeScales = leadingNumbers(Separator.SPACE.split(lines.peek(1).get(0))) == 3;
        WordReader words = new WordReader(lines, "LOCPOT");
        double[][] vectors = latticeVectors(words, threeScales);
        double atoms = skipAtoms(words);
        if (words.peek() == null) {
            throw new InputException(
                    "The file has a cell and atoms but no grid after them, like a POSCAR. Give the LOCPOT, which VASP writes with LVTOT or LVHAR.");
        }
        List<String> header = words.restOfLine();
        int[] shape = words.shape(
                new double[] {
                    words.count("a count of grid points"),
                    words.count("a count of grid points"),
                    words.count("a count of grid points")
                },
                1);
        double[] chosen = null;
        int found = 0;
        boolean density = false;
        boolean more;
        do {
            double[] values = words.values(shape, 1, 0);
            chosen = ++found == dataSet ? values : chosen;
            // One number for each atom may stand between the data sets.
            int spare = 0;
            while (words.peek() != null && !words.restOfLine().equals(header)) {
                spare += words.leftInLine();
                density |= words.take().equals("augmentation");
                words.skipLine();
            }
            if (!density && spare > 0 && spare != atoms) {
                throw words.fault("it has " + spare + " more values than its header announces");
            }
            more = words.peek() != null;
            words.skipLine();
        } while (more);
        if (chosen == null) {
            throw new InputException("Data set " + dataSet + " was chosen, but the LOCPOT file has " + found
                    + " grids. Choose one from 1 to that number.");
        } else if (density) {
            notes.warn(
                    "The file has augmentation occupancies, so it is a CHGCAR and holds a density, not a potential. Give the LOCPOT.");
        }
        double[][] steps = new double[3][];
        Arrays.setAll(steps, axis -> Vectors.scale(1.0 / shape[axis], vectors[axis]));
        return new GridContent(
                SampleGrid.ofFirstIndexFastest(shape, new double[3], steps, chosen), found, true, Optional.empty());
    }

    /** The scale is a factor, one for each Cartesian axis, or if it is negative the volume of the cell. */
    private static double[][] latticeVectors(WordReader words, boolean threeScales) throws IOException {
        double[] scales = threeScales ? words.vector("a scale") : new double[] {words.number("the scale")};
        words.skipLine();
        double[][] vectors = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            vectors[axis] = words.vector("a lattice vector");
            words.skipLine();
        }
        if (!threeScales && scales[0] < 0) {
            scales[0] = Math.cbrt(-scales[0] / Cell.of(vectors).volume());
        }
        for (double[] vector : vectors) {
            Arrays.setAll(vector, i -> vector[i] * scales[i % scales.length]);
        }
        return vectors;
    }

    /** Gives their number. */
    private static double skipAtoms(WordReader words) throws IOException {
        skipWords(words);
        double atoms = 0;
        do {
            atoms += words.count("the number of atoms of a kind");
        } while (leadingNumbers(words.restOfLine()) > 0);
        words.skipLine();
        skipWords(words);
        for (long atom = 0; atom < atoms; atom++) {
            if (words.peek() != null && words.leftInLine() < 3) {
                throw words.fault(
                        "the header claims " + NumberText.brief(atoms) + " atoms, but this line is not an atom's");
            }
            words.vector("the position of an atom");
            words.skipLine();
        }
        return atoms;
    }

    /** Passes over the names of the elements, "Selective dynamics" and "Direct". */
    private static void skipWords(WordReader words) throws IOException {
        while (words.peek() != null && leadingNumbers(words.restOfLine()) == 0) {
            words.skipLine();
        }
    }
}
