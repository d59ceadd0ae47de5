package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.TableCreator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A problem in its own field's terms, from a KNIME table to the levels. */
class UnitsWorkflowTest {
    /** Of 11.373/2 (1 - cos 3 phi) kJ/mol with I = 1.56764 amu Å², in cm^-1, by a dense solve in NumPy. */
    private static final double[] METHYL_LEVELS = {145.3353019050, 145.3438589682, 145.3438589682, 421.8440389073};

    private final Canvas canvas = Canvas.create("Units");
    private final Node define = canvas.add("Define Potential");
    private final Node solve = canvas.add("Adaptive Solve").set("cluster/count", 6);

    UnitsWorkflowTest() {
        define.wire("Problem", solve);
    }

    @AfterEach
    void close() {
        canvas.close();
    }

    private double[] levels(int count) {
        return Arrays.copyOf(solve.table("Results").numbers("Eigenvalue"), count);
    }

    /** Fills the dialog as a chemist would, for a scan with these angles. */
    private Dialog rotor(IntStream degrees) {
        List<String> rows = degrees.mapToObj(
                        angle -> angle + "," + 11.373 / 2 * (1 - Math.cos(3 * Math.toRadians(angle))))
                .toList();
        TableCreator.add(canvas, "Dihedral (deg),Energy (kJ/mol)", rows).wire(1, define, "Data");
        return Dialog.open(define)
                .with("source", "SAMPLES")
                .with("units/energy", "WAVENUMBER")
                .with("units/length", "ANGLE")
                .with("inertia", "1,56764");
    }

    @Test
    void aScanInDegreesAndKilojoulesGivesLevelsInWavenumbers() {
        assertEquals("", rotor(IntStream.rangeClosed(0, 36).map(i -> 10 * i)).refusal(define));
        canvas.run();
        assertArrayEquals(METHYL_LEVELS, levels(4), 1e-5);
        assertEquals("cm-1", solve.table("Results").cells("Unit").get(0).toString());
        assertEquals("", define.message() + solve.message());
    }

    @Test
    void aSixthOfTheTurnIsEnoughWithTheSymmetryAndIsSaved(@TempDir Path scratch) {
        assertEquals(
                "", rotor(IntStream.of(0, 15, 30, 45, 60)).with("folds", "3").refusal(define));
        define.set("even", true);
        canvas.run().export(scratch.resolve("rotor.knwf"));
        assertEquals("", define.message());
        try (Canvas opened = Canvas.open(scratch.resolve("rotor.knwf"))) {
            opened.node("Adaptive Solve").reset();
            opened.run();
            assertArrayEquals(
                    METHYL_LEVELS,
                    Arrays.copyOf(opened.node("Adaptive Solve").table("Results").numbers("Eigenvalue"), 4),
                    1e-5);
        }
    }

    @Test
    void aGapIsBridgedWithAWarningThatNamesNoFlag() {
        rotor(IntStream.rangeClosed(0, 36).filter(i -> i != 7).map(i -> 10 * i)).apply(define);
        canvas.run();
        assertArrayEquals(METHYL_LEVELS, levels(4), 1e-5);
        assertTrue(define.message().contains("misfit") && !define.message().contains("--"), define::toString);
    }

    /** With k = 35 eV/Å², the quantum is hbar sqrt(k/m). */
    @Test
    void aMassMayBeInAtomicMassUnits() {
        Dialog dialog =
                Dialog.open(define).with("formula", "35*8065.543937/2*x^2").with("box", "-1..1");
        assertEquals(
                "",
                dialog.with("units/energy", "WAVENUMBER")
                        .with("units/length", "ANGSTROM")
                        .with("massUnit", "AMU")
                        .refusal(define));
        canvas.run();
        double quantum = Math.sqrt(35 * 1.602176634e-19 * 1e20 / 1.66053906660e-27) / (2 * Math.PI * 2.99792458e10);
        assertArrayEquals(new double[] {quantum / 2, 1.5 * quantum}, levels(2), 1e-3);
    }

    @Test
    void aKineticMatrixIsTypedIntoTheDialog() {
        assertEquals(
                "",
                Dialog.open(define)
                        .with("formula", "0")
                        .with("kinetic", "2,1; 1,3")
                        .refusal(define));
        canvas.run();
        assertArrayEquals(new double[] {0, 2, 2, 3, 3}, levels(5), 1e-9);
    }

    @Test
    void theKeyOfFormatOneStillSetsBothUnitsAndShowsInTheDialog() {
        define.set("energyUnit", "GHZ", "lengthUnit", "METRE", "units", "EV_NANOMETRE");
        Dialog dialog = Dialog.open(define);
        assertEquals("\"EV\"", dialog.value(dialog.control("units/energy")).toString());
        assertEquals(
                "\"NANOMETRE\"", dialog.value(dialog.control("units/length")).toString());
    }

    @Test
    void aLocpotBringsItsUnit(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(
                scratch.resolve("LOCPOT"),
                "flat\n1\n3 0 0\n0 3 0\n0 0 3\nH\n1\nDirect\n0 0 0\n\n2 2 2\n2 2 2 2 2\n2 2 2\n");
        canvas.add("Cube/XSF Reader").set("file", file.toString()).wire("Samples", define, "Data");
        define.set("source", "SAMPLES", "energyUnit", "MEV");
        canvas.run();
        assertEquals(2000, levels(1)[0], 1e-6);
        assertEquals("", define.message() + canvas.node("Cube/XSF Reader").message());
    }
}
