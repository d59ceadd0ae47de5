package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.JsonWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.engine.Settings;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.adaptiveplanewave.knime.tests.real.gallery.Loop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.config.base.ConfigEntries;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.util.JsonUtil;

/**
 * Numbers on their way in and out: from the text that a dialog sends to the stored setting, and from a cell to the text
 * that the table view shows. The test in the browser covers the way from the keys to that text.
 */
class NumbersWorkflowTest {
    private static final Map<String, Double> SPELLINGS =
            Map.of("1e-8", 1e-8, "2.5e-3", 2.5e-3, "2e6", 2e6, "1/3", 1.0 / 3, "0,5", 0.5, "pi", Math.PI, "2e1", 20.0);

    private final Canvas canvas = Canvas.create("Numbers");

    @AfterEach
    void close() {
        canvas.close();
    }

    static List<String> factories() {
        return NodesWorkflowTest.factoriesWithDialogs();
    }

    private static List<Dialog.Control> numberFields(Node node) {
        return Dialog.open(node).controls().stream()
                .filter(Dialog.Control::takesNumber)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("factories")
    void noDialogUsesKnimesNumberWidget(String factory) {
        assertFalse(Dialog.open(canvas.add(factory))
                .json()
                .get("schema")
                .toString()
                .matches(".*\"type\":\"(number|integer)\".*"));
    }

    @ParameterizedTest
    @MethodSource("factories")
    void whatIsTypedIsStoredAndShownAgainUnlessItIsOutOfRange(String factory) {
        Node node = canvas.add(factory);
        for (Dialog.Control field : numberFields(node)) {
            Dialog dialog = Dialog.open(canvas.add(factory)).showing(field);
            ConfigEntries type =
                    Settings.entry(node.settings(), field.settingsKey()).getType();
            int taken = 0;
            for (Map.Entry<String, Double> spelling : SPELLINGS.entrySet()) {
                String refusal = dialog.with(field.key(), spelling.getKey()).refusal(node);
                if (refusal.isEmpty()) {
                    AbstractConfigEntry stored = Settings.entry(node.settings(), field.settingsKey());
                    assertEquals(type, stored.getType());
                    assertEquals(spelling.getValue(), Double.parseDouble(stored.toStringValue()), field.key());
                    assertEquals(
                            "\"" + spelling.getKey() + "\"",
                            Dialog.open(node).value(field).toString());
                    taken++;
                } else {
                    assertTrue(refusal.matches(".* (Choose|Type a whole number).*"), refusal);
                }
            }
            assertTrue(taken > 0, field.key());
        }
    }

    @ParameterizedTest
    @MethodSource("factories")
    void aMistakeIsRefusedByTheFieldsTitleAndChangesNothing(String factory) {
        Node node = canvas.add(factory);
        NodeSettings before = node.settings();
        for (Dialog.Control field : numberFields(node)) {
            for (String mistake : List.of("", " ", "ten", "1e", "1e-", "1,000", "1/0", "x")) {
                String refusal = Dialog.open(node)
                        .showing(field)
                        .with(field.key(), mistake)
                        .refusal(node);
                assertTrue(refusal.startsWith("\"" + field.title() + "\""), mistake + ": " + refusal);
                assertEquals(before, node.settings());
            }
        }
    }

    @Test
    void whatIsTypedIsWhatIsSolved() {
        Node define = canvas.add("Define Potential");
        Node solve = canvas.add("Adaptive Solve");
        define.wire("Problem", solve);
        assertEquals(
                "",
                Dialog.open(define)
                        .with("source", "PRESET")
                        .with("parameters/mathieuQ", "2,5*2")
                        .refusal(define));
        assertEquals(
                "",
                Dialog.open(solve)
                        .with("estimate/stop", "TOLERANCE")
                        .with("estimate/tolerance", "1e-10")
                        .with("estimate/maxBasis", "2e6")
                        .refusal(solve));
        canvas.run();

        assertArrayEquals(Example.mathieu(), solve.table("Results").numbers(Columns.EIGENVALUE), 1e-12);
        assertTrue(solve.table("History").last(Columns.ETA) < 1e-10);
    }

    @Test
    void theFieldsThatWereAlwaysTextTakeADecimalCommaToo() {
        Node define = canvas.add("Define Potential")
                .set("formula", "q", "kinetic", "0,5", "cell", "6,25", "blochVector", "0,25");
        define.edit(settings ->
                Map.of("name", "q", "value", "2,5").forEach(Settings.child(settings, "constants/0")::addString));
        Node solve = canvas.add("Adaptive Solve").set("cluster/count", 1);
        define.wire("Problem", solve);
        canvas.run();

        assertEquals(
                2.5 + 0.5 * Math.pow(0.25 * 2 * Math.PI / 6.25, 2),
                solve.table("Results").last(Columns.EIGENVALUE),
                1e-12);
    }

    @Test
    void aFlowVariableWinsOverTheTypedText() {
        Node define = canvas.add("Define Potential");
        assertEquals("", Dialog.open(define).with("parameters/mathieuQ", "1/3").refusal(define));
        canvas.variable(new FlowVariable("q", 0.25));
        Dialog dialog = Dialog.open(define.bind("parameters/mathieuQ", "q"));

        assertEquals(
                "\"0.25\"", dialog.value(dialog.control("parameters/mathieuQ")).toString());
    }

    @ParameterizedTest
    @CsvSource({
        "Density of States,broadening",
        "Evaluate Eigenfunctions,pointsPerAxis",
        "Cube Writer,number",
        "Cube/XSF Reader,dataSet"
    })
    void automaticIsAChoiceAndZeroIsNot(String name, String key) {
        Node node = canvas.add(name);
        Dialog dialog = Dialog.open(node);
        assertEquals(
                "\"AUTOMATIC\"", dialog.value(dialog.control(key + "/choice")).toString());
        assertFalse(dialog.shows(dialog.control(key + "/number")));

        Dialog manual = dialog.with(key + "/choice", "MANUAL");
        assertTrue(manual.with(key + "/number", "0").refusal(node).contains("choose Automatic"));
        assertEquals("", manual.with(key + "/number", "3").refusal(node));
        assertTrue(Dialog.open(node).shows(dialog.control(key + "/number")));
        assertEquals("", Dialog.open(node).with(key + "/choice", "AUTOMATIC").refusal(node));
        assertEquals(0, Double.parseDouble(Settings.entry(node.settings(), key).toStringValue()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cellsShowAllTheirDigitsAfterEitherLoopAndAfterReopening(boolean recursive, @TempDir Path scratch) {
        Loop loop = recursive ? Loop.recursive(canvas) : Loop.forEigenvalues(canvas);
        canvas.run().export(scratch.resolve("loop.knwf"));
        try (Canvas reopened = Canvas.open(scratch.resolve("loop.knwf"))) {
            for (Node end : List.of(loop.end(), Loop.end(reopened))) {
                assertTrue(end.shown(2, Columns.EIGENVALUE).get(0).startsWith("-5.80004602085"));
                assertNotEquals(end.shown(2, Columns.LOWER_BOUND), end.shown(2, Columns.UPPER_BOUND));
                assertTrue(end.shown(2, Columns.ETA).get(0).matches("\\d\\.\\d+e-\\d+"));
                Map.of(Columns.ETA, 1, Columns.LOWER_BOUND, 2, "Re u1", 3)
                        .forEach((column, port) -> assertArrayEquals(
                                end.table(port).numbers(column),
                                end.shown(port, column).stream()
                                        .mapToDouble(Double::parseDouble)
                                        .toArray()));
            }
        }
    }

    @Test
    void theColumnsThatMatterComeFirst() {
        Loop loop = Loop.forEigenvalues(canvas);
        Node bands = canvas.add("Band Structure").set("pathPoints", 3);
        loop.define().wire("Problem", bands);
        canvas.run();

        assertEquals(
                List.of("Iteration", "Basis size", "Eta", "Converged"),
                loop.history().columns().subList(0, 4));
        assertEquals(
                List.of("Number", "Eigenvalue", "Lower bound", "Upper bound"),
                loop.results().columns().subList(0, 4));
        assertEquals(
                List.of("g1", "Re u1", "Im u1"), loop.end().table(3).columns().subList(0, 3));
        assertEquals(
                List.of("Point", "Label", "Band", "Energy", "Lower bound"),
                bands.table("Bands").columns().subList(0, 5));
    }

    /** The browser test renders these files, one set for each KNIME that it stands for. */
    @ParameterizedTest
    @MethodSource("factories")
    void theBrowserTestHasTheEnginesJson(String factory) {
        String folder = "browser-test/dialogs/" + Knime.version();
        assumeTrue(Files.isDirectory(Project.ROOT.resolve(folder)), "The browser test has no dialogs of this KNIME");
        StringWriter text = new StringWriter();
        try (JsonWriter writer = JsonUtil.getProvider()
                .createWriterFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createWriter(text)) {
            writer.write(Dialog.open(canvas.add(factory)).json());
        }
        Project.assertGenerated(
                folder + "/" + factory.replaceAll(".*\\.|NodeFactory", "") + ".json",
                text.toString().strip() + "\n");
    }
}
