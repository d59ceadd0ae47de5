package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.docs.Diagram;
import org.adaptiveplanewave.knime.tests.real.docs.GalleryPage;
import org.adaptiveplanewave.knime.tests.real.docs.NodeReference;
import org.adaptiveplanewave.knime.tests.real.docs.ResultPictures;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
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
    private static final Pattern FIELD = Pattern.compile("(?m)^\\| ([^|]+) \\| ([^|]+) \\| `([^`]+)` \\|$");
    private static final String DEFINE = "Define Potential";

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
    void theTutorialCanBeFollowed() {
        theOscillatorInABox();
        oneAdaptiveStep();
        theLoop();
    }

    private void theOscillatorInABox() {
        wire("1");
        fillIn("1");
        Node solve = canvas.node("Adaptive Solve");
        assertLevels(solve, 1, 3, 5, 7, 9);
        assertEquals("Results", solve.container().getOutPort(2).getPortName());

        type(DEFINE, "Box", "-3..3");
        canvas.run();
        assertTrue(solve.message().startsWith(quoted("\"", "The box is too small")), solve::toString);
        type(DEFINE, "Box", "-8..8");
        type(DEFINE, "Formula", "x^2 + 9 y^2");
        assertLevels(solve, 4, 6, 8, 10, 10);
        type(DEFINE, "Formula", "x^2");
    }

    private void oneAdaptiveStep() {
        canvas.workflow().removeNode(canvas.node("Adaptive Solve").container().getID());
        wire("2");
        canvas.tryRun();
        canvas.nodes()
                .forEach(node -> assertEquals(!node.name().equals("Plot Results"), node.isExecuted(), node::toString));
        canvas.nodes().stream()
                .filter(Node::isExecuted)
                .forEach(node -> assertEquals("", node.message(), node::toString));
        Rows summary = canvas.node("Estimate Error").table(quoted("*", "Summary"));
        assertFalse(summary.lastIsTrue(quoted("*", "Converged")));
        assertTrue(summary.last(quoted("*", "Eta")) > 0);
        double fifth = canvas.node("Solve Cluster").table(1).last(Columns.EIGENVALUE);
        assertTrue(fifth > 9 && fifth < 9.1, () -> "Not slightly too high: " + fifth);
        assertEquals(
                canvas.node("Initial Basis").table("Basis").size()
                        + canvas.node("Dörfler Mark").table("Marked").size(),
                canvas.node("Refine").table("Basis").size());
    }

    private void theLoop() {
        wire("3");
        canvas.tryRun();
        Node end = canvas.node("Adaptive Loop End");
        assertTrue(end.table("History").lastIsTrue(Columns.CONVERGED));
        assertEquals(
                quoted("*", "Stop at"),
                Dialog.open(canvas.node("Estimate Error")).control("stop").title());
        wire("4");
        assertLevels(end, 1, 3, 5, 7, 9);
        assertEquals(3, canvas.node("Plot Results").output(quoted("*", "Convergence")));
        try (Canvas saved = Canvas.open(Project.ROOT.resolve("workflows/02_Six_node_loop.knwf"))) {
            assertEquals(wires(saved.workflow()), wires(canvas.workflow()));
        }

        int iterations = end.table("History").size();
        fillIn("4");
        assertLevels(end, 1, 3, 5, 7, 9);
        assertTrue(end.table("History").size() > iterations);
    }

    /** Executes all. No node warns, and the tutorial lists the levels that come out. */
    private void assertLevels(Node solve, int... levels) {
        canvas.run().nodes().forEach(node -> assertEquals("", node.message(), node::toString));
        Example.assertEncloses(
                solve.table("Results"),
                Columns.EIGENVALUE,
                1e-8,
                IntStream.of(levels).asDoubleStream().toArray());
        String list = IntStream.of(levels).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        quoted(" ", list.replaceFirst(", (\\d+)$", " and $1"));
    }

    /** Returns words that the tutorial must have after this mark. */
    private String quoted(String mark, String words) {
        assertTrue(tutorial.replace('\n', ' ').contains(mark + words), "The tutorial lacks " + mark + words);
        return words;
    }

    /** Types into the field of this title, which must be in plain view, and presses OK. */
    private void type(String name, String title, String text) {
        Node node = canvas.node(name);
        Dialog dialog = Dialog.open(node);
        Dialog.Control field = dialog.controls().stream()
                .filter(control -> control.title().equals(title) && dialog.shows(control) && !control.advanced())
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " shows no field " + title));
        assertEquals("", dialog.with(field.key(), quoted("`", text)).refusal(node));
    }

    private void fillIn(String section) {
        rows(FIELD, section).forEach(row -> type(row.group(1), row.group(2), row.group(3)));
    }

    /** The rows of a table in this numbered section of the tutorial. */
    private List<MatchResult> rows(Pattern table, String section) {
        String text = tutorial.split("\n## " + section + "\\. ", -1)[1].split("\n## ", -1)[0];
        List<MatchResult> rows = table.matcher(text).results().toList();
        assertFalse(rows.isEmpty());
        return rows;
    }

    /** Adds the nodes and draws the wires that a section lists. */
    private void wire(String section) {
        for (MatchResult row : rows(WIRE, section)) {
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
