package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The box, the centred cell and the distance r in Define Potential, and the nodes on which their warnings show. */
class BoxWorkflowTest {
    private final Canvas canvas = Canvas.create("Box");
    private final Node define = canvas.add("Define Potential").set("formula", "r^2");
    private final Node solve = canvas.add("Adaptive Solve").set("cluster/count", 3, "estimate/tolerance", 1e-4);

    BoxWorkflowTest() {
        define.wire("Problem", solve);
    }

    @AfterEach
    void close() {
        canvas.close();
    }

    private double[] eigenvalues() {
        return solve.table("Results").numbers("Eigenvalue");
    }

    @Test
    void aBoxIsTypedIntoTheDialog() {
        Dialog dialog = Dialog.open(define);
        assertFalse(dialog.messages().contains("cannot be read"), dialog::messages);
        assertEquals("", dialog.with("box", "-7..7, -6..6").refusal(define));
        canvas.run();
        assertArrayEquals(new double[] {2, 4, 4}, eigenvalues(), 1e-7);
        assertEquals("", define.message() + solve.message());
    }

    @Test
    void aCentredCellStaysCentredInASavedWorkflow(@TempDir Path scratch) {
        define.set("cell", "14", "centred", true);
        canvas.run().export(scratch.resolve("centred.knwf"));
        try (Canvas opened = Canvas.open(scratch.resolve("centred.knwf"))) {
            assertTrue(opened.node("Adaptive Solve").isExecuted());
            Node evaluate = opened.add("Evaluate Eigenfunctions");
            opened.node("Define Potential").wire("Problem", evaluate);
            opened.node("Adaptive Solve").wire("Coefficients", evaluate);
            opened.run();
            Rows values = evaluate.table(1);
            double[] x = values.numbers("x");
            double[] density = values.numbers("Density u1");
            assertEquals(-7, x[0]);
            for (int row = 0; row < x.length; row++) {
                assertEquals(Math.exp(-x[row] * x[row]) / Math.sqrt(Math.PI), density[row], 1e-4);
            }
            assertEquals("", evaluate.message());
        }
    }

    @Test
    void halfAWellIsWarnedOfOnDefinePotential() {
        canvas.run();
        assertTrue(define.message().matches("(?s).*half of a well.*box.*centred cell.*"), define::toString);
        assertFalse(define.message().contains("--"), define::toString);
        assertEquals("", solve.message());
    }

    @Test
    void aBoxThatIsTooSmallIsWarnedOfOnTheSolve() {
        define.set("box", "-2..2");
        canvas.run();
        assertEquals("", define.message());
        assertTrue(solve.message().contains("The box is too small along x"), solve::toString);
    }

    @Test
    void aWrongBoxIsRefusedBeforeTheRun() {
        assertTrue(define.set("box", "5..-5").message().contains("The box runs from 5 to -5"), define::toString);
        assertTrue(Dialog.open(define).with("cell", "3").refusal(define).contains("Set only one"));
    }

    @Test
    void aPresetHidesTheBoxAndPassesOverIt() {
        define.set("box", "-2..2", "source", "PRESET", "preset", "KRONIG_PENNEY", "centred", true);
        Dialog dialog = Dialog.open(define);
        assertFalse(dialog.shows(dialog.control("box")));
        assertTrue(dialog.shows(dialog.control("centred")));
        canvas.run();
        assertEquals(1.3418428, eigenvalues()[0], 1e-6);
        assertEquals("", define.message() + solve.message());
    }
}
