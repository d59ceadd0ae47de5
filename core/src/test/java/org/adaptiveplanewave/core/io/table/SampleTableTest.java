package org.adaptiveplanewave.core.io.table;

import static org.adaptiveplanewave.core.io.Inputs.SAMPLES;
import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.adaptiveplanewave.core.io.Inputs.assertStates;
import static org.adaptiveplanewave.core.io.Inputs.csv;
import static org.adaptiveplanewave.core.io.Inputs.define;
import static org.adaptiveplanewave.core.io.Inputs.fractions;
import static org.adaptiveplanewave.core.io.Inputs.rows;
import static org.adaptiveplanewave.core.io.Inputs.samples;
import static org.adaptiveplanewave.core.io.Inputs.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTableTest {
    private static final Cell LINE = Cell.standard(1);
    private static final Cell HEXAGONAL = Cell.of(new double[] {2, 0}, new double[] {1, Math.sqrt(3)});
    private static final ToDoubleFunction<double[]> COSINE = f -> Math.cos(2 * Math.PI * f[0]);

    private static List<String> wavyRows(Cell cell, String format, int... shape) {
        return rows(cell, fractions(shape, 0, 0), Inputs::wavy, format);
    }

    @Test
    void findsAnyCellOriginAndEndPointsInAnyRowOrder() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            int d = 1 + trial % 3;
            double[][] vectors = new double[d][d];
            for (int i = 0; i < d; i++) {
                for (int j = 0; j < d; j++) {
                    vectors[i][j] = i == j ? 2 + 3 * random.nextDouble() : trial % 2 * random.nextDouble(-1, 1);
                }
            }
            Cell cell = Cell.of(vectors);
            int[] shape = random.ints(d, 5, d == 1 ? 60 : 10).toArray();
            List<String> rows =
                    rows(cell, fractions(shape, random.nextInt(2), random.nextDouble(-3, 3)), Inputs::wavy, "%s");
            Collections.shuffle(rows, random);
            DefinePotential.Result result = samples(csv(d, rows));
            Problem problem = result.problem();
            assertEquals(cell.volume(), problem.cell().volume(), 1e-10, result.report() + " " + result.warnings());
            assertStates(cell, Inputs::wavy, problem, 1e-12);
            for (int i = 0; i < d; i++) {
                assertArrayEquals(vectors[i], problem.cell().vector(i), 1e-12);
            }
        }
    }

    @Test
    void findsCellsWhoseRowsShareCoordinates() {
        Cell fcc = Cell.of(new double[] {0, 2, 2}, new double[] {2, 0, 2}, new double[] {2, 2, 0});
        Cell sheared = Cell.of(new double[] {2, 0}, new double[] {-2, 2});
        assertStates(
                fcc, Inputs::wavy, samples(csv(3, wavyRows(fcc, "%s", 6, 6, 6))).problem(), 1e-12);
        assertStates(
                sheared,
                Inputs::wavy,
                samples(csv(2, wavyRows(sheared, "%s", 8, 8))).problem(),
                1e-12);
        assertStates(
                HEXAGONAL,
                Inputs::wavy,
                samples(csv(2, wavyRows(HEXAGONAL, "%.6f", 12, 12))).problem(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "8,0,0.5",
        "64,0,0.5",
        "7,0,0.5",
        "8,1,0",
        "64,1,0",
        "4,1,0",
        "16,0,-7.5",
        "16,1,-8",
        "16,0,0",
        "400,0,0"
    })
    void tellsARepeatedEndFromASymmetricPotential(int count, int extra, double start) {
        List<String> rows = rows(LINE, fractions(new int[] {count}, extra, start / count), COSINE, "%s");
        DefinePotential.Result result = samples(csv(1, rows));
        assertStates(LINE, COSINE, result.problem(), 1e-12);
        assertSays(result.report(), extra == 1 ? "end point is repeated" : "No end point");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void warnsWhereAFlatEdgeLeavesTheEndOpen(int extra) {
        List<String> rows = rows(
                Cell.of(new double[] {10}),
                fractions(new int[] {50}, extra, 0),
                f -> Math.abs(f[0] - 0.5) < 0.2 ? -5 : 0,
                "%s");
        DefinePotential.Result result = samples(csv(1, rows));
        assertEquals(10, result.problem().cell().volume(), 1e-12);
        assertSays(result.warnings(), "ambiguous");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void anAxisAlongWhichVIsConstantFollowsTheOthers(int extra) {
        Cell cell = Cell.of(new double[] {2.345, 0}, new double[] {0, 1.234});
        assertStates(
                cell,
                COSINE,
                samples(csv(2, rows(cell, fractions(new int[] {8, 5}, extra, 0), COSINE, "%s")))
                        .problem(),
                1e-12);
    }

    @Test
    void theUserHasTheLastWordOnEndPoints() {
        Table closed = table(csv(1, rows(Cell.of(new double[] {8}), fractions(new int[] {8}, 1, 0), COSINE, "%s")));
        DefinePotential.Source distinct = new DefinePotential.FromSamples(EndPoints.DISTINCT, "");
        assertEquals(
                9,
                define(distinct, closed, "", Units.AUTOMATIC).problem().cell().volume(),
                1e-12);
        assertEquals(
                9,
                define(SAMPLES, closed, "9", Units.AUTOMATIC).problem().cell().volume());
        assertRefused(() -> define(SAMPLES, closed, "10", Units.AUTOMATIC), "do not match the cell");
        Table ramp = table("x,V\n0,0\n1,1\n2,2\n3,3\n4,4\n5,5\n");
        assertSays(samples(ramp).warnings(), "jumps");
        DefinePotential.Source repeated = new DefinePotential.FromSamples(EndPoints.REPEATED, "");
        assertEquals(
                5, define(repeated, ramp, "", Units.AUTOMATIC).problem().cell().volume(), 1e-12);
    }

    @Test
    void aGivenCellIsTakenExactly() {
        Problem rounded = define(
                        SAMPLES, table(csv(2, wavyRows(HEXAGONAL, "%.3f", 6, 7))), "2,0;1,sqrt(3)", Units.AUTOMATIC)
                .problem();
        assertEquals(HEXAGONAL, rounded.cell());
        assertStates(HEXAGONAL, Inputs::wavy, rounded, 1e-4);
        Cell unit = Cell.of(new double[] {1, 0}, new double[] {0, 1});
        Table inFractions = table(csv(2, wavyRows(unit, "%s", 6, 7)).replace("x,y", "f1,f2"));
        assertStates(
                HEXAGONAL,
                Inputs::wavy,
                define(SAMPLES, inFractions, "2,0;1,sqrt(3)", Units.AUTOMATIC).problem(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({"%.2f,1e-3", "%.4f,1e-5", "%.6g,1e-6", "%.3e,1e-4"})
    void roundedCoordinatesAreStillEven(String format, double within) {
        assertStates(
                LINE, Inputs::wavy, samples(csv(1, wavyRows(LINE, format, 64))).problem(), within);
    }

    @Test
    void anEvenGridGivesARealPotentialThroughItsSamples() {
        Problem zigzag = samples("x,V\n0.25,1\n1.25,-1\n2.25,1\n3.25,-1\n").problem();
        assertStates(Cell.of(new double[] {4}), f -> Math.cos(Math.PI * (4 * f[0] - 0.25)), zigzag, 1e-13);
    }

    @Test
    void namesAHoleAndAnUnevenGrid() {
        assertRefused(() -> samples("x,V\n0,1\n1,2\n2,3\n4,1\n5,2\n"), "hole", "line 5");
        assertRefused(() -> samples("x,V\n0,1\n1,2\n2.5,3\n3,1\n4,2\n5,0\n"), "uneven", "line 4");
        List<String> nudged = wavyRows(LINE, "%s", 32);
        nudged.set(16, "3.1426,0");
        assertRefused(() -> samples(csv(1, nudged)), "uneven", "line 18");
        for (Cell cell : List.of(Cell.standard(2), HEXAGONAL)) {
            for (int missing : new int[] {0, 1, 17, 41}) {
                List<String> rows = wavyRows(cell, "%s", 6, 7);
                rows.remove(missing);
                assertRefused(() -> samples(csv(2, rows)), "hole");
            }
        }
        List<String> moved = wavyRows(Cell.standard(2), "%s", 6, 7);
        moved.set(8, "1.2,0.9,0");
        assertRefused(() -> samples(csv(2, moved)), "uneven");
        assertRefused(() -> samples("x,V\n1,1\n"), "only one point");
    }

    @Test
    void duplicatesAreDroppedOnlyIfTheyAgree() {
        assertSays(samples("x,V\n0,1\n1,2\n1,2\n2,0\n").warnings(), "duplicate");
        assertRefused(() -> samples("x,V\n0,1\n1,2\n1,3\n2,0\n"), "twice", "line 3 and line 4");
    }

    @ParameterizedTest
    @CsvSource({"x (A),0.3", "x/a,3", "x_pm,0.003", "X in µm,3000", "x [Angström],0.3"})
    void lengthsAreConvertedFromTheUnitInTheHeading(String heading, double nanometres) {
        Table data = table(heading + ",V\n0,1\n1,2\n2,4\n");
        assertEquals(
                nanometres,
                define(SAMPLES, data, "", Units.EV_NANOMETRE).problem().cell().volume(),
                1e-11);
    }

    @Test
    void unitsInTheHeaderAreConvertedOnlyToChosenOnes() {
        Table data = table("x [nm],V (meV),other\n0,100,0\n1,200,0\n2,400,0\n");
        Problem converted = define(SAMPLES, data, "", Units.EV_ANGSTROM).problem();
        assertEquals(30, converted.cell().volume(), 1e-12);
        assertEquals(0.1, converted.potential().valueAt(0), 1e-14);
        DefinePotential.Result asItStands = samples(data);
        assertEquals(100, asItStands.problem().potential().valueAt(0), 1e-11);
        assertSays(asItStands.warnings(), "as they stand");
        DefinePotential.Source other = new DefinePotential.FromSamples(EndPoints.DISTINCT, "Other");
        assertEquals(
                0,
                define(other, data, "", Units.AUTOMATIC).problem().potential().valueAt(0));
    }
}
