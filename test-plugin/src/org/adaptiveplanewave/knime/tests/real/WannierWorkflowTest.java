package org.adaptiveplanewave.knime.tests.real;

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

/** Wannier Function after Define Potential. The values are from dense solves in NumPy. */
class WannierWorkflowTest {
    private final Canvas canvas = Canvas.create("Wannier");
    private final Node define = canvas.add("Define Potential").set("formula", "10*cos(x)^2", "cell", "pi");
    private final Node wannier = canvas.add("Wannier Function");

    WannierWorkflowTest() {
        define.wire("Problem", wannier);
    }

    @AfterEach
    void close() {
        canvas.close();
    }

    @Test
    void anOpticalLatticeGivesJAndTheQuarticIntegralAndKeepsThem(@TempDir Path scratch) {
        canvas.run().export(scratch.resolve("wannier.knwf"));
        assertEquals("", wannier.message());
        try (Canvas opened = Canvas.open(scratch.resolve("wannier.knwf"))) {
            Node saved = opened.node("Wannier Function");
            Rows summary = saved.table("Summary");
            assertEquals(0.019182452147, summary.last("J"), 1e-11);
            assertEquals(0.647880771, summary.last("Quartic integral"), 1e-7);
            assertTrue(summary.lastIsTrue("Converged"));
            assertEquals(-summary.last("J"), saved.table("Hoppings").numbers("Hopping")[1]);
            assertTrue(saved.png(saved.output("Picture")).length > 10_000);
        }
    }

    @Test
    void theDialogChoosesTheBandAndTheCells() {
        Dialog dialog = Dialog.open(wannier);
        assertFalse(dialog.shows(dialog.control("cells/number")));
        assertEquals(
                "",
                dialog.with("band", "2")
                        .with("cells/choice", "MANUAL")
                        .with("cells/number", "7")
                        .refusal(wannier));
        wannier.set("points", 10);
        canvas.run();
        assertEquals(2, wannier.table("Summary").last("Band"));
        assertTrue(wannier.table("Summary").last("J") < 0);
        assertEquals(71, wannier.table("Values").size());
    }

    @Test
    void aBandThatIsNotIsolatedIsRefusedWithThePlace() {
        define.set("cell", "2*pi");
        assertFalse(canvas.tryRun());
        assertTrue(wannier.message().matches("(?s).*touches band 2 at k = X.*one period.*"), wannier::toString);
        assertFalse(wannier.message().contains("--"), wannier::toString);
    }

    @Test
    void badOptionsAreRefusedBeforeTheRun() {
        assertTrue(Dialog.open(wannier).with("band", "0").refusal(wannier).contains("The band is 0"));
        assertTrue(wannier.set("cells", 5000).message().contains("Choose at most 1000"), wannier::toString);
    }

    @Test
    void aFlatBandIsWarnedOfAndHasNoMass() {
        define.set("formula", "500*cos(x)^2");
        canvas.run();
        assertTrue(wannier.message().contains("too flat"), wannier::toString);
        assertTrue(wannier.table("Summary").cells("Effective mass 1").get(0).isMissing());
    }
}
