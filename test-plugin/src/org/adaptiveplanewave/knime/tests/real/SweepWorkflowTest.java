package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.TableCreator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Plot Sweep on a table that was typed in. */
class SweepWorkflowTest {
    private final Canvas canvas = Canvas.create("Sweep");
    private final Node plot = canvas.add("Plot Sweep");

    SweepWorkflowTest() {
        TableCreator.add(canvas, "depth,Energy,Kind", List.of("1,-0.5,even", "2,1.5,even", "1,2.5,odd", "2,3.5,odd"))
                .wire(1, plot, 1);
    }

    @AfterEach
    void close() {
        canvas.close();
    }

    @Test
    void theDialogOffersTheColumnsAndItsChoicesAreDrawn() {
        assertTrue(plot.message().contains("No column is chosen for the horizontal axis"), plot::toString);
        Dialog dialog = Dialog.open(plot);
        assertEquals(List.of("depth", "Energy"), offered(dialog, "x"));
        assertEquals(List.of("depth", "Energy"), offered(dialog, "y"));
        assertEquals(List.of("(none)", "depth", "Energy", "Kind"), offered(dialog, "split"));
        JsonValue energy = Dialog.parse("{\"y\": [\"Energy\"]}").get("y");
        assertEquals(
                "",
                dialog.with("x", "depth")
                        .with("y", energy)
                        .with("split", "Kind")
                        .refusal(plot));
        canvas.run();
        assertEquals("", plot.message());
        assertTrue(plot.png(1).length > 10_000);

        plot.set("logarithmic", true);
        canvas.run();
        assertTrue(plot.message().contains("zero or negative"), plot::toString);
        assertTrue(plot.set("x", "Depth").message().contains("no column \"Depth\""), plot::toString);
    }

    private static List<String> offered(Dialog dialog, String key) {
        return dialog.json().getJsonArray("initialUpdates").getValuesAs(JsonObject.class).stream()
                .filter(update -> update.getString("scope").endsWith("/" + key))
                .flatMap(update -> update.getValue("/values/0/value").asJsonArray().stream())
                .map(choice -> choice.asJsonObject().getString("id"))
                .toList();
    }
}
