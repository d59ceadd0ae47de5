package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.engine.Settings;
import org.adaptiveplanewave.knime.tests.real.engine.TableCreator;
import org.adaptiveplanewave.knime.tests.real.gallery.Loop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.NodeSettings;

/** Wrong wires and wrong settings are noticed, and are named in the words of the canvas and the dialogs. */
class MistakesWorkflowTest {
    private final Canvas canvas = Canvas.create("Mistakes");
    private final Node define = canvas.add("Define Potential");

    @AfterEach
    void close() {
        canvas.close();
    }

    private Node on(Node problem, String name) {
        Node node = canvas.add(name);
        problem.wire("Problem", node);
        return node;
    }

    /** Wires every table input to the output of the same name. */
    private static Node feed(Node from, Node to, String ports) {
        List.of(ports.split(" ")).forEach(port -> from.wire(port, to));
        return to;
    }

    @ParameterizedTest
    @CsvSource({
        "Adaptive Solve,Plot Results,History Results Coefficients,formula,20*cos(x)",
        "Adaptive Solve,Evaluate Eigenfunctions,Coefficients,cell,3",
        "Adaptive Solve,Estimate Error,Coefficients,kinetic,2",
        "Band Structure,Plot Bands,Bands Gaps,units,EV_NANOMETRE",
        "Band Structure,Density of States,Bands,formula,cos(x)"
    })
    void resultsBesideAnotherProblemAreNoticed(String solver, String name, String ports, String key, String value) {
        Node solve = on(define, solver);
        Node wrong = feed(solve, on(canvas.add("Define Potential").set(key, value), name), ports);
        Node right = feed(solve, on(canvas.add("Define Potential"), name), ports);
        canvas.run();

        for (String port : ports.split(" ")) {
            assertTrue(
                    wrong.message()
                            .contains(
                                    "at the " + port + " input was computed for another problem, with V: 10*cos(2*x)"),
                    wrong::toString);
        }
        assertFalse(right.message().contains("another problem"), right::toString);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thatHoldsAfterALoopAndAfterReopening(boolean recursive, @TempDir Path scratch) {
        Loop loop = recursive ? Loop.recursive(canvas) : Loop.forEigenvalues(canvas);
        loop.define().set("formula", "3*cos(x)");
        Node plot = loop.plot(canvas);
        define.wire("Problem", plot);
        canvas.run().export(scratch.resolve("loop.knwf"));
        try (Canvas reopened = Canvas.open(scratch.resolve("loop.knwf"))) {
            reopened.node("Plot Results").reset();
            assertEquals(
                    3,
                    reopened.run().node("Plot Results").message().split("another problem, with V: 3", -1).length - 1);
        }
    }

    @Test
    void oneProblemPickedFromASweepIsNotMistakenForTheFirst() {
        Node start = canvas.add(Knime.CHUNK_LOOP_START);
        Node end = canvas.add(Knime.LOOP_END);
        TableCreator.add(canvas, "q", List.of("1.0", "5.0")).wire(1, start, 1);
        start.wire(1, define.set("source", "PRESET"), "Constants");
        on(define, "Band Structure").set("points", "GRID").wire("Bands", end, 1);
        Node density = on(canvas.add("Define Potential").set("source", "PRESET"), "Density of States");
        rows(end, 1, 40, 79).wire(1, density, "Bands");
        canvas.run();

        assertEquals("", density.message());
    }

    /** Keeps these rows of a table, counted from 0. */
    private Node rows(Node from, int output, int first, int last) {
        Node filter = canvas.add(Knime.ROW_FILTER).edit(settings -> {
            NodeSettings range = Settings.child(settings, "rowFilter");
            range.addString("RowFilter_TypeID", "RowNumber_RowFilter");
            range.addInt("RowRangeStart", first);
            range.addInt("RowRangeEnd", last);
            range.addBoolean("RowRangeInclude", true);
        });
        from.wire(output, filter, 1);
        return filter;
    }

    @Test
    void filteredResultsChooseTheFunctionsThatAreDrawn() throws IOException {
        Node solve = on(define, "Adaptive Solve");
        Node filtered = feed(solve, on(define, "Plot Results"), "History Coefficients");
        rows(solve, 2, 1, 2).wire(1, filtered, "Results");
        Node whole = feed(solve, on(define, "Plot Results"), "History Results Coefficients");
        canvas.run();

        Files.write(Project.ROOT.resolve("test-plugin/target/levels-2-and-3.png"), filtered.png(1));
        assertEquals("", filtered.message());
        assertFalse(Arrays.equals(whole.png(1), filtered.png(1)));
    }

    @Test
    void aMisspeltColumnOfConstantsIsNamed() {
        define.set("source", "PRESET", "preset", "SQUARE_LATTICE");
        TableCreator.add(canvas, "dept,a,Remark", List.of("4.0,2.0,shallow")).wire(1, define, "Constants");
        canvas.run();

        assertTrue(define.message().matches("[^\n]*\"dept\"[^\n]*depth[^\n]*"), define::toString);
    }

    @Test
    void coefficientsAtTheRecursionInputEndTheLoopWithAnError() {
        Loop loop = Loop.recursive(canvas);
        loop.solve().wire("Coefficients", loop.end(), 4);

        assertFalse(canvas.tryRun());
        assertTrue(loop.solve().message().contains("Basis of Refine to the recursion input"), loop.solve()::toString);
    }

    @Test
    void goingOnFromEarlierCoefficientsIsNoMistake() {
        Loop loop = Loop.forEigenvalues(canvas);
        on(loop.define(), "Adaptive Solve").wire("Coefficients", loop.start(), "Basis");
        loop.estimate().set("stop", "TOLERANCE", "tolerance", 1e-10);
        canvas.run();

        assertTrue(loop.history().last(Columns.ETA) < 1e-10);
        canvas.nodes().forEach(node -> assertEquals("", node.message()));
    }

    @ParameterizedTest
    @CsvSource({
        "Adaptive Solve,Plot Results,History Results Coefficients,Results,History",
        "Adaptive Solve,Plot Results,History Results Coefficients,History,Results",
        "Adaptive Solve,Plot Results,History Results Coefficients,Results,Coefficients",
        "Adaptive Solve,Cube Writer,Coefficients,History,Coefficients",
        "Band Structure,Plot Bands,Bands Gaps,Gaps,Bands",
        "Band Structure,Plot Bands,Bands Gaps,Bands,Gaps"
    })
    void aTableOnTheWrongPortIsRefusedByThePortsNameBeforeAnythingRuns(
            String solver, String name, String ports, String output, String input) {
        Node solve = on(define, solver);
        Node node = feed(solve, on(define, name), ports);
        solve.wire(output, node, input);

        assertTrue(node.container().getNodeContainerState().isIdle());
        assertTrue(
                node.message()
                        .matches("The table at the " + input + " input holds (a )?" + output.toLowerCase(Locale.ROOT)
                                + ".* Connect the " + input + " of .*"),
                node::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "Estimate Error,tolerance,-1",
        "Estimate Error,accuracy,0",
        "Estimate Error,maxBasis,0",
        "Estimate Error,zeta,2",
        "Dörfler Mark,theta,2",
        "Dörfler Mark,growth,1",
        "Initial Basis,radius,-1",
        "Solve Cluster,count,0",
        "Solve Cluster,skip,-1",
        "Band Structure,pathPoints,0",
        "Band Structure,gridSize,0",
        "Density of States,points,1",
        "Evaluate Eigenfunctions,pointsPerAxis/number,-3",
        "Cube Writer,points,0",
        "Define Potential,effectiveMass,0"
    })
    void aValueOutOfRangeIsRefusedByTheFieldsTitle(String name, String key, String text) {
        Node node = canvas.add(name);
        Dialog dialog = Dialog.open(node);
        String refusal = dialog.showing(dialog.control(key)).with(key, text).refusal(node);

        assertTrue(
                refusal.toLowerCase(Locale.ROOT)
                        .contains(dialog.control(key).title().toLowerCase(Locale.ROOT)),
                refusal);
        assertFalse(refusal.matches(".*(--|\\([a-z0-9-]+\\)).*"), refusal);
    }

    @Test
    void aConstantWithoutAValueIsRefusedInTheDialogsWords() {
        Dialog dialog = Dialog.open(define)
                .with(
                        "constants",
                        Dialog.parse("{\"list\": [{\"name\": \"depth\", \"value\": \"\"}]}")
                                .get("list"));

        assertTrue(
                dialog.refusal(define).startsWith("Under \"Named constants\", the line with \"depth\" has no value."));
    }
}
