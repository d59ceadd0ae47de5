package org.adaptiveplanewave.core.io.gridfile;

import static org.adaptiveplanewave.core.io.Inputs.SKEW;
import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.adaptiveplanewave.core.io.Inputs.assertStates;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.core.step.ReadGrid.LengthUnit;
import org.adaptiveplanewave.core.step.ReadGrid.Options;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;

public class GridFileTest {
    private static final double BOHR = 0.529177210903;
    private static final int[] SHAPE = {5, 6, 7};
    private static final double START = 0.13;
    private static final String ATOM = "1 1.0 0 0 0\n";

    public static final String CUBE = cube("1 %s", ATOM, 1, Inputs::wavy);
    public static final String XSF = xsf(1);

    private static String words(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    /** A negative scale gives negative voxel counts. Lines are short at the end of each run along z. */
    @SafeVarargs
    private static String cube(String third, String atoms, double scale, ToDoubleFunction<double[]>... sets) {
        double size = Math.abs(scale);
        StringBuilder text = new StringBuilder("CRYSTAL\n\n");
        text.append(third.formatted(words(Vectors.scale(size, SKEW.toCartesian(START, START, START)))))
                .append('\n');
        for (int axis = 0; axis < 3; axis++) {
            text.append((int) Math.signum(scale) * SHAPE[axis]).append(' ');
            text.append(words(Vectors.scale(size / SHAPE[axis], SKEW.vector(axis))))
                    .append('\n');
        }
        text.append(atoms);
        int written = 0;
        for (double[] point : Inputs.fractions(SHAPE, 0, START)) {
            for (ToDoubleFunction<double[]> set : sets) {
                written = written % (SHAPE[2] * sets.length) + 1;
                text.append(String.format(Locale.ROOT, " %.12E", set.applyAsDouble(point)));
                text.append(written % 6 == 0 || written == SHAPE[2] * sets.length ? "\n" : "");
            }
        }
        return text.toString();
    }

    private static String xsf(int extra) {
        StringBuilder text =
                new StringBuilder("# made for a test\nCRYSTAL\nBEGIN_BLOCK_DATAGRID_3D\nname\nBEGIN_DATAGRID_3D_V\n");
        Arrays.stream(SHAPE).forEach(count -> text.append(count + extra).append(' '));
        text.append('\n')
                .append(words(Vectors.scale(BOHR, SKEW.toCartesian(START, START, START))))
                .append('\n');
        for (int axis = 0; axis < 3; axis++) {
            double span = (SHAPE[axis] + extra - 1.0) / SHAPE[axis];
            text.append(words(Vectors.scale(BOHR * span, SKEW.vector(axis)))).append('\n');
        }
        for (double[] zyx : Inputs.fractions(new int[] {SHAPE[2], SHAPE[1], SHAPE[0]}, extra, START)) {
            text.append(Inputs.wavy(new double[] {zyx[2], zyx[1], zyx[0]})).append('\n');
        }
        return text + "END_DATAGRID_3D\nEND_BLOCK_DATAGRID_3D\n";
    }

    private static ReadGrid.Result read(String file, Options options) {
        return Inputs.grid(Inputs.bytes(file), options);
    }

    private static ReadGrid.Result assertWavy(String file, Options options) {
        ReadGrid.Result result = read(file, options);
        assertEquals(ReadGrid.columns(options), result.samples().specs());
        assertStates(SKEW, Inputs::wavy, Inputs.samples(result.samples()).problem(), 1e-12);
        return result;
    }

    private static void assertFaulty(String file, String... words) {
        assertRefused(() -> read(file, Options.DEFAULT), words);
    }

    @Test
    void aSkewCubeKeepsItsCellInAnyRowOrder() {
        ReadGrid.Result result = assertWavy(CUBE, Options.DEFAULT);
        assertEquals(List.of(), result.warnings());
        List<Integer> order = new ArrayList<>(IntStream.range(0, 210).boxed().toList());
        Collections.shuffle(order, new Random(2));
        Table shuffled = result.samples().select(order.stream().mapToInt(i -> i).toArray());
        Cell cell = Inputs.samples(shuffled).problem().cell();
        IntStream.range(0, 3).forEach(axis -> assertArrayEquals(SKEW.vector(axis), cell.vector(axis), 1e-13));
    }

    @Test
    void readsCubesAsProgramsWriteThem() {
        assertWavy(cube("0 %s 1", "", 1, Inputs::wavy), Options.DEFAULT);
        assertWavy(cube("-1 %s", ATOM + "1 42\n", 1, Inputs::wavy), Options.DEFAULT);
        assertWavy(cube("-1 %s", ATOM, 1, Inputs::wavy), Options.DEFAULT);
        assertWavy(CUBE.replaceAll("(E[-+]\\d\\d) -", "$1-"), Options.DEFAULT);
        assertWavy("\ufeff" + CUBE.replace("E+", "D+").replace("\n", "\r\n").strip(), Options.DEFAULT);
    }

    @Test
    void picksOneOfSeveralValuesAPoint() {
        Options second = new Options(3, LengthUnit.AUTOMATIC, EndPoints.AUTOMATIC, 2);
        assertWavy(cube("1 %s 2", ATOM, 1, f -> 9, Inputs::wavy), second);
        assertWavy(cube("-1 %s", ATOM + "2 7\n8\n", 1, f -> 9, Inputs::wavy), second);
        assertSays(
                assertWavy(cube("1 %s 2", ATOM, 1, Inputs::wavy, f -> 9), Options.DEFAULT)
                        .warnings(),
                "2 values a point");
        assertRefused(() -> read(CUBE, second), "Data set 2");
        assertFaulty(cube("1 %s", ATOM, 1, f -> 9, Inputs::wavy), "more values");
    }

    @Test
    void negativeVoxelCountsMeanAngstromUnlessOverridden() {
        assertSays(
                assertWavy(cube("1 %s", ATOM, -BOHR, Inputs::wavy), Options.DEFAULT)
                        .warnings(),
                "negative voxel count");
        assertWavy(cube("1 %s", ATOM, -1, Inputs::wavy), new Options(3, LengthUnit.BOHR, EndPoints.AUTOMATIC, 0));
    }

    @Test
    void anAxisOfOneVoxelKeepsItsLength() {
        Table samples = read("a\nb\n0 0 0 0\n3 1 0 0\n1 0 2 0\n1 0 0 5\n1 2 4\n", Options.DEFAULT)
                .samples();
        Problem problem = Inputs.samples(samples).problem();
        assertEquals(30, problem.cell().volume(), 1e-12);
        assertEquals(2, problem.potential().valueAt(1 / 3.0, 0.3, 0.7), 1e-13);
    }

    @Test
    void theUserNamesTheEnergyUnitAndLengthsFollow() {
        Table samples = read(CUBE, Options.DEFAULT).samples();
        assertSays(Inputs.samples(samples).warnings(), "no unit of energy");
        Problem problem =
                Inputs.define(Inputs.SAMPLES, samples, "", Units.EV_ANGSTROM).problem();
        assertEquals(4 * BOHR, problem.cell().length(0), 1e-13);
        assertEquals(Inputs.wavy(new double[3]), problem.potential().valueAt(0, 0, 0), 1e-11);
    }

    @Test
    void readsXsfInBothSpellings() {
        assertEquals(List.of(), assertWavy(XSF, Options.DEFAULT).warnings());
        assertWavy(
                XSF.replace("BEGIN_DATAGRID", " DATAGRID").replace("BLOCK_DATAGRID_3D", "BLOCK_DATAGRID3D"),
                Options.DEFAULT);
        assertWavy(XSF.toLowerCase(Locale.ROOT).replace("\nname", "\ndatagrid_3d_name"), Options.DEFAULT);
        assertSays(assertWavy(XSF + XSF, Options.DEFAULT).warnings(), "2 grids");
    }

    @Test
    void anXsfGridWithoutRepeatedEndsIsNoticed() {
        assertSays(read(xsf(0), Options.DEFAULT).warnings(), "differ");
        assertWavy(xsf(0), new Options(3, LengthUnit.AUTOMATIC, EndPoints.DISTINCT, 0));
    }

    @Test
    void readsAPlaneGrid() {
        String plane =
                "BEGIN_BLOCK_DATAGRID_2D\nb\nBEGIN_DATAGRID_2D_V\n3 2\n0 0 0\n0 0 2\n3 0 0\n1 5 1 1 5 1\nEND_DATAGRID_2D\n";
        Problem problem = Inputs.samples(read(plane, new Options(2, LengthUnit.BOHR, EndPoints.AUTOMATIC, 0))
                        .samples())
                .problem();
        assertEquals(6, problem.cell().volume(), 1e-13);
        assertEquals(5, problem.potential().valueAt(0.5, 0.2), 1e-13);
        assertFaulty(plane, "dimension 2");
    }

    @Test
    void namesTheLineOfAFault() {
        assertFaulty("", "empty");
        assertFaulty(CUBE.lines().limit(20).collect(Collectors.joining("\n")), "truncated at line 20");
        assertFaulty(CUBE.substring(0, CUBE.length() - 5), "truncated", "line 67");
        assertFaulty(CUBE.replace(ATOM, ATOM + "NaN "), "line 8", "not a number");
        assertFaulty(CUBE.replace(ATOM, ""), "line 7", "atom");
        assertFaulty(XSF.substring(0, XSF.indexOf("\nEND") - 3), "truncated");
        assertFaulty(XSF.replace("6 7 8", "6 7 9"), "truncated", "336 of the 378");
        assertFaulty("CRYSTAL\nPRIMVEC\n", "no data grid");
    }

    @Test
    void refusesAnAbsurdSizeBeforeAllocating() {
        assertFaulty(CUBE.replace("\n5 ", "\n2000000000 ").replace("\n6 ", "\n99999999999999999999 "), "absurd size");
        assertFaulty(XSF.replace("6 7 8", "65536 65536 65536"), "absurd size");
        assertFaulty(cube("1 %s 2000000000", ATOM, 1, Inputs::wavy), "absurd size");
        assertFaulty(cube("2000000000 %s", ATOM, 1, Inputs::wavy), "atoms");
    }
}
