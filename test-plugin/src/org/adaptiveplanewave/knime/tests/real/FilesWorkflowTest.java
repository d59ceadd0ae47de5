package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.variable.FSLocationVariableType;

/** Where the reader and the writer look, and what they leave alone. */
class FilesWorkflowTest {
    private final Canvas canvas = Canvas.create("My files, für 100%");

    @AfterEach
    void close() {
        canvas.close();
    }

    private Node writer(String file) {
        Node define = canvas.add("Define Potential").set("formula", "cos(x) + cos(y) + cos(z)");
        Node solve = canvas.add("Adaptive Solve")
                .set("cluster/count", 1, "estimate/stop", "TOLERANCE", "estimate/tolerance", 1e-2);
        Node writer = canvas.add("Cube Writer").set("file", file, "points", 4);
        define.wire("Problem", solve);
        define.wire("Problem", writer);
        solve.wire("Coefficients", writer);
        return writer;
    }

    @Test
    void aFileIsReplacedOnlyWhenAsked(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("my state.cube"), "precious");
        Node writer = writer(" \"" + file + "\" ");
        assertFalse(canvas.tryRun());
        assertTrue(writer.message().contains("Overwrite"), writer::toString);
        assertEquals("precious", Files.readString(file));
        writer.set("overwrite", true);
        canvas.run();
        Node reader = canvas.add("Cube/XSF Reader").set("file", file.toUri().toString());
        canvas.run();
        assertEquals(64, reader.table("Samples").size());
        assertArrayEquals(new String[] {"my state.cube"}, scratch.toFile().list());
    }

    @Test
    void aRelativePathLiesInTheWorkflow() {
        writer("data/a b+c/u.cube");
        canvas.run();
        assertTrue(Files.exists(canvas.folder().resolve("data/a b+c/u.cube")));
        Node reader = canvas.add("Cube/XSF Reader").set("file", "knime://knime.workflow/data/a%20b+c/u.cube");
        canvas.run();
        assertEquals(64, reader.table("Samples").size());
    }

    @Test
    void aMissingOrForeignFileIsNamed(@TempDir Path scratch) throws IOException {
        Node unset = canvas.add("Cube/XSF Reader");
        Node missing = canvas.add("Cube/XSF Reader")
                .set("file", scratch.resolve("gone.cube").toString());
        Node foreign = canvas.add("Cube/XSF Reader")
                .set(
                        "file",
                        Files.writeString(scratch.resolve("a.cube"), "a\nb\nc\nd\n")
                                .toString());
        assertFalse(canvas.tryRun());
        assertTrue(unset.message().contains("No file is set"), unset::toString);
        assertTrue(missing.message().contains("There is no file"), missing::toString);
        assertTrue(foreign.message().contains("unknown kind: it begins with \"a\""), foreign::toString);
    }

    private static JsonValue chosen(String category, String path) {
        return Dialog.parse("{\"fsCategory\": \"%s\", \"path\": \"%s\", \"timeout\": 10000, \"context\": {}}"
                .formatted(category, path));
    }

    @Test
    void aFileChosenInTheDataAreaTravelsWithTheWorkflow(@TempDir Path scratch) {
        Node writer = writer("");
        Node reader = canvas.add("Cube/XSF Reader");
        for (Node node : List.of(writer, reader)) {
            Dialog dialog = Dialog.open(node);
            assertTrue(dialog.control("file/selection").layout().toString().contains("fileChooser"));
            assertEquals(
                    "",
                    dialog.with("file/selection/path", chosen("relative-to-embedded-data", "new/u.cube"))
                            .refusal(node));
        }
        writer.wire(0, reader, 0);
        canvas.run().export(scratch.resolve("shared.knwf"));

        try (Canvas shared = Canvas.open(scratch.resolve("shared.knwf"))) {
            assertTrue(Files.exists(shared.folder().resolve("data/new/u.cube")));
            shared.node("Cube/XSF Reader").reset();
            assertEquals(
                    64, shared.run().node("Cube/XSF Reader").table("Samples").size());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "data/a b.cube,relative-to-embedded-data,a b.cube",
        "../beside ä.cube,CUSTOM_URL,knime://knime.workflow/../beside%20%C3%A4.cube",
        "inside.cube,CUSTOM_URL,knime://knime.workflow/inside.cube",
        "knime://knime.workflow/data/u.cube,CUSTOM_URL,knime://knime.workflow/data/u.cube"
    })
    void aTypedPathOfFormat1ShowsInTheChooserAndMeansTheSameFile(String typed, String category, String path) {
        Node writer = writer(typed);
        Dialog dialog = Dialog.open(writer);
        JsonObject shown =
                dialog.value(dialog.control("file/selection")).asJsonObject().getJsonObject("path");
        assertEquals(List.of(category, path), List.of(shown.getString("fsCategory"), shown.getString("path")));
        assertEquals("", dialog.refusal(writer));
        canvas.run();

        assertTrue(Files.exists(canvas.folder().resolve(typed.replace("knime://knime.workflow/", ""))));
    }

    @Test
    void aPathVariableSetsTheFile(@TempDir Path scratch) {
        Path file = scratch.resolve("by variable.cube");
        canvas.variable(new FlowVariable(
                "place", FSLocationVariableType.INSTANCE, new FSLocation(FSCategory.LOCAL, file.toString())));
        writer("").bind("location", "place");
        canvas.run();

        assertTrue(Files.exists(file));
    }
}
