package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.engine.TableCreator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.extension.CategoryExtension;
import org.knime.core.node.extension.NodeAndCategorySorter;
import org.knime.core.node.extension.NodeSpecCollectionProvider;

/** Matrix Elements, Thermodynamics, the choice of what Plot Results draws, and the order of the categories. */
class AnswersWorkflowTest {
    private final Canvas canvas = Canvas.create("Answers");
    private final Node define = canvas.add("Define Potential").set("formula", "x^2", "box", "-9..9");

    @AfterEach
    void close() {
        canvas.close();
    }

    /** Adds a node that takes the problem and these outputs of a solve. */
    private Node afterASolve(String name, String... tables) {
        Node solve = canvas.add("Adaptive Solve").set("cluster/count", 3);
        Node node = canvas.add(name);
        define.wire("Problem", solve);
        define.wire("Problem", node);
        List.of(tables).forEach(table -> solve.wire(table, node));
        return node;
    }

    @Test
    void operatorsAreTypedOneOnEachLine() {
        Node elements = afterASolve("Matrix Elements", "Results", "Coefficients");
        assertTrue(
                Dialog.open(elements).with("operators", " ").refusal(elements).contains("missing or blank"));
        assertEquals("", Dialog.open(elements).with("operators", "x\n\nx>0\n").refusal(elements));
        canvas.run();
        Rows dipoles = elements.table("Elements").where("Operator", "x");
        assertEquals(Math.sqrt(0.5), dipoles.numbers("Magnitude")[1], dipoles.numbers("Error bound")[1]);
        assertEquals(2, dipoles.numbers("Transition energy")[1], 1e-9);
        assertEquals(0.5, elements.table("Elements").where("Operator", "x>0").last("Real part"), 1e-7);
        assertEquals("", elements.message());
        assertTrue(elements.png(elements.output("Picture")).length > 10_000);

        elements.set("operators", "py");
        assertFalse(canvas.tryRun());
        assertTrue(
                elements.message().contains("no momentum along y")
                        && !elements.message().contains("--"),
                elements::message);
    }

    @Test
    void thermodynamicsRunsInASweep() {
        Node thermal = canvas.add("Thermodynamics");
        assertTrue(
                Dialog.open(thermal).with("temperatures", "-1").refusal(thermal).contains("temperatures"));
        assertEquals(
                "", Dialog.open(thermal).with("temperatures", "1..2 step 1").refusal(thermal));
        Node start = canvas.add(Knime.ROW_TO_VARIABLE_LOOP_START);
        Node end = canvas.add(Knime.LOOP_END);
        TableCreator.add(canvas, "well", List.of("x^2", "4*x^2")).wire(1, start, 1);
        start.wire(1, define, 0);
        define.bind("formula", "well").wire("Problem", thermal);
        thermal.wire("Functions", end, 1);
        canvas.run();
        // The levels lie 2 and then 4 apart, and kT is 1 and 2 for each.
        assertArrayEquals(
                DoubleStream.of(2, 1, 4, 2).map(x -> 1 / (1 - Math.exp(-x))).toArray(),
                end.table(1).numbers("Partition function"),
                1e-7);
        assertArrayEquals(new double[] {1, 1, 2, 2}, end.table(1).numbers("Zero-point energy"), 1e-9);
        assertEquals("", thermal.message());
        assertEquals(6, thermal.table("Levels").numbers("Eigenvalue")[1], 1e-9);
    }

    @Test
    void theLoopIsTheFirstCategory() {
        Stream<CategoryExtension> ours =
                NodeSpecCollectionProvider.getInstance().getCategoryExtensions().values().stream()
                        .filter(category -> category.getPath().equals("/adaptiveplanewave/"));
        assertEquals(
                List.of("loop", "solve", "answers", "pictures", "files"),
                NodeAndCategorySorter.sortCategoryExtensions(ours)
                        .map(CategoryExtension::getLevelId)
                        .toList());
    }

    @Test
    void plotResultsDrawsWhatIsChosen() {
        Node plot = afterASolve("Plot Results", "History", "Results", "Coefficients");
        canvas.run();
        byte[] usual = plot.png(1);
        plot.set("functions", "1..3");
        canvas.run();
        assertArrayEquals(usual, plot.png(1));
        assertEquals(
                "", Dialog.open(plot).with("functions", "2").with("cells", "3").refusal(plot));
        canvas.run();
        assertFalse(Arrays.equals(usual, plot.png(1)));
        plot.set("functions", "4");
        assertFalse(canvas.tryRun());
        assertTrue(plot.message().contains("not among the results"), plot::message);
    }
}
