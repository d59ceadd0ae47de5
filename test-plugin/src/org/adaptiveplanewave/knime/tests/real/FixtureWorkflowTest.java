package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.FlowVariable;

/** Workflows as each format version saved them, with their results. Every later release must open them whole. */
class FixtureWorkflowTest {
    /** The folder of the format that is written today. */
    static final String PRESENT = "test-plugin/fixtures/format-2";

    @BeforeAll
    static void addWhatIsMissingIfAsked() throws IOException {
        for (Example example : Example.all()) {
            Path file = Project.ROOT.resolve(PRESENT).resolve(example.archive().getFileName());
            if (Project.regenerates("fixture") && !Files.exists(file)) {
                Files.createDirectories(file.getParent());
                example.save(file, true);
            }
        }
    }

    static Stream<Arguments> fixtures() {
        return Project.files("test-plugin/fixtures", "").stream()
                .flatMap(format -> Example.all().stream()
                        .map(example ->
                                Arguments.of(format.resolve(example.archive().getFileName()), example)))
                .filter(pair -> Files.exists((Path) pair.get()[0]));
    }

    @Test
    void everySavedExampleIsChecked() {
        assertEquals(
                Project.files("test-plugin/fixtures", "").stream()
                        .flatMap(format -> Project.files(format.toString(), ".knwf").stream())
                        .filter(file -> !file.endsWith("Flow_variables.knwf"))
                        .toList(),
                fixtures().map(pair -> pair.get()[0]).toList());
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void theFixtureOpensWithItsResultsAndRunsAgain(Path fixture, Example example) throws IOException {
        GalleryWorkflowTest.assertAnonymous(fixture);
        try (Canvas canvas = Canvas.open(fixture)) {
            example.verify(canvas);

            // Format 1 had no place for the unit of a cube file's values, so the node asks for it when it runs again.
            Map<String, String> warnings = fixture.endsWith("format-1/10_Cube_files.knwf")
                    ? Map.of("From the file", "A grid file does not name the unit")
                    : Map.of();

            // First from the stored problems and tables, then from nothing.
            canvas.nodes().stream()
                    .filter(node -> node.name().matches("Plot .*|Adaptive Solve"))
                    .forEach(Node::reset);
            example.verify(canvas.run(), warnings);
            canvas.reset();
            assertFalse(canvas.nodes().stream().anyMatch(Node::isExecuted));
            example.verify(canvas.run(), warnings);
        }
    }

    /** In this workflow, variables set a double, an integer, a constant, the numbers behind Automatic, and the files. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFlowVariablesOfFormat1StillRule(boolean afterPressingOk) throws IOException {
        Path fixture = Project.ROOT.resolve("test-plugin/fixtures/format-1/Flow_variables.knwf");
        GalleryWorkflowTest.assertAnonymous(fixture);
        try (Canvas canvas = Canvas.open(fixture)) {
            double[] stored = canvas.node("Levels").table("Results").numbers(Columns.EIGENVALUE);
            double[] density = canvas.node("Density of States").table("Density").numbers(BandColumns.DENSITY);
            for (Node node : canvas.nodes()) {
                if (afterPressingOk && Dialog.exists(node)) {
                    assertEquals("", Dialog.open(node).refusal(node), node::toString);
                }
            }
            canvas.reset();
            canvas.variable(new FlowVariable("file", "data/renamed.cube"));
            canvas.run();

            assertArrayEquals(Arrays.copyOf(Example.mathieu(), 3), stored, 1e-10);
            assertArrayEquals(stored, canvas.node("Levels").table("Results").numbers(Columns.EIGENVALUE), 1e-10);
            assertTrue(canvas.node("Levels").table("History").last(Columns.ETA) < 1e-9);
            assertArrayEquals(
                    density, canvas.node("Density of States").table("Density").numbers(BandColumns.DENSITY), 1e-6);
            assertEquals(
                    7, canvas.node("Evaluate Eigenfunctions").table("Values").size());
            assertTrue(Files.exists(canvas.folder().resolve("data/renamed.cube")));
            assertEquals(
                    4 * 4 * 4, canvas.node("Cube/XSF Reader").table("Samples").size());
        }
    }
}
