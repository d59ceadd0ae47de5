package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.docs.Diagram;
import org.adaptiveplanewave.knime.tests.real.docs.GalleryPage;
import org.adaptiveplanewave.knime.tests.real.docs.NodeReference;
import org.adaptiveplanewave.knime.tests.real.docs.ResultPictures;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.WorkflowManager;

/** The manual agrees with the nodes, the archives and the engine. */
class ManualWorkflowTest {
    private static final Pattern WIRE =
            Pattern.compile("(?m)^\\| ([^|]+) \\| (\\d), ([^|]+) \\| ([^|]+) \\| (\\d), ([^|]+) \\|$");

    private final Canvas canvas = Canvas.create("Manual");
    private final String tutorial = Project.read("docs/tutorial.md");

    @AfterEach
    void close() {
        canvas.close();
    }

    @Test
    void theNodeReferenceIsThatOfTheDialogs() {
        Project.assertGenerated("docs/nodes.md", NodeReference.generate(canvas));
    }

    @Test
    void theGalleryPageIsThatOfTheExamples() {
        Project.assertGenerated("docs/gallery.md", GalleryPage.generate());
    }

    /** A picture depends on the machine's fonts, so it is not compared. */
    @ParameterizedTest
    @MethodSource("org.adaptiveplanewave.knime.tests.real.gallery.Example#all")
    void eachArchiveHasItsDiagramAndItsPicture(Example example) throws IOException {
        try (Canvas saved = Canvas.open(example.archive())) {
            Project.assertGenerated("docs/" + GalleryPage.diagram(example), Diagram.of(saved.workflow()));
            if (Project.regenerates("docs")) {
                ResultPictures.write(example, saved.run());
            }
        }
        assertTrue(Files.exists(Project.ROOT.resolve("docs/" + GalleryPage.picture(example))));
    }

    @Test
    void theTutorialsFirstResult() {
        wire("1");
        Rows results = canvas.run().node("Adaptive Solve").table("Results");
        assertArrayEquals(Example.mathieu(), results.numbers(Columns.EIGENVALUE), 1e-10);
        for (double value : results.numbers(Columns.EIGENVALUE)) {
            assertTrue(
                    tutorial.contains(String.format(Locale.ROOT, "%.6f", value).replace('-', '−')));
        }
        for (String formula : List.of("20 cos(x) + 8 cos(3x)", "10 cos(x) cos(y)")) {
            assertTrue(tutorial.contains("`" + formula + "`"));
            canvas.node("Define Potential").set("formula", formula);
            assertTrue(canvas.run().node("Adaptive Solve").table("History").lastIsTrue(Columns.CONVERGED));
        }
    }

    @Test
    void theTutorialsLoop() {
        wire("2");
        canvas.run();
        assertFalse(canvas.node("Estimate Error").table("Summary").lastIsTrue(Columns.CONVERGED));
        int first = canvas.node("Initial Basis").table("Basis").size();
        assertEquals(
                first + canvas.node("Dörfler Mark").table("Marked").size(),
                canvas.node("Refine").table("Basis").size());

        wire("3");
        Node end = canvas.node("Adaptive Loop End");
        wire("4");
        canvas.run();
        assertTrue(end.table(1).lastIsTrue(Columns.CONVERGED));
        assertArrayEquals(Example.mathieu(), end.table(2).numbers(Columns.EIGENVALUE), 1e-10);
        try (Canvas saved = Canvas.open(Project.ROOT.resolve("workflows/02_Six_node_loop.knwf"))) {
            assertEquals(wires(saved.workflow()), wires(canvas.workflow()));
        }

        int iterations = end.table(1).size();
        canvas.node("Dörfler Mark").set("theta", 0.7);
        canvas.run();
        assertTrue(end.table(1).size() > iterations);
        assertTrue(end.table(1).lastIsTrue(Columns.CONVERGED));
    }

    /** Adds the nodes and draws the wires that the table in this numbered section of the tutorial lists. */
    private void wire(String section) {
        String text = tutorial.split("\n## " + section + "\\. ", -1)[1].split("\n## ", -1)[0];
        List<MatchResult> rows = WIRE.matcher(text).results().toList();
        assertFalse(rows.isEmpty());
        for (MatchResult row : rows) {
            Node from = node(row.group(1));
            Node to = node(row.group(4));
            int output = Integer.parseInt(row.group(2));
            int input = Integer.parseInt(row.group(5));
            assertEquals(row.group(3), from.container().getOutPort(output).getPortName(), row.group());
            assertEquals(row.group(6), to.container().getInPort(input).getPortName(), row.group());
            from.wire(output, to, input);
        }
    }

    private Node node(String name) {
        return canvas.nodes().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseGet(() -> canvas.add(name));
    }

    private static Set<String> wires(WorkflowManager workflow) {
        return workflow.getConnectionContainers().stream()
                .map(wire -> workflow.getNodeContainer(wire.getSource()).getName()
                        + wire.getSourcePort()
                        + workflow.getNodeContainer(wire.getDest()).getName()
                        + wire.getDestPort())
                .collect(Collectors.toSet());
    }
}
