package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the reader and the writer look, and what they leave alone. */
class FilesWorkflowTest {
    private final Canvas canvas = Canvas.create("My files, für 100%");

    @AfterEach
    void close() {
        canvas.close();
    }

    private Node writer(String file) {
        Node define = canvas.add("Define Potential").set("formula", "cos(x) + cos(y) + cos(z)");
        Node solve = canvas.add("Adaptive Solve").set("cluster/count", 1, "estimate/tolerance", 1e-2);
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
        assertTrue(foreign.message().matches("(?s).*[Ll]ine 3.*"), foreign::toString);
    }
}
