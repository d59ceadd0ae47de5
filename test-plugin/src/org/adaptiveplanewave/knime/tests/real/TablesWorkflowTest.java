package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.TableCreator;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.adaptiveplanewave.knime.tests.real.gallery.Loop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that users have sorted, stored, typed or miswired. */
class TablesWorkflowTest {
    private final Canvas canvas = Canvas.create("Tables");
    private final Node define = canvas.add("Define Potential");

    @AfterEach
    void close() {
        canvas.close();
    }

    private Node after(String name, Node from, int output, String input) {
        Node node = canvas.add(name);
        define.wire("Problem", node);
        from.wire(output, node, input);
        return node;
    }

    private Node solved() {
        define.set("formula", "5*cos(x) + 3*exp(sin(x+y))");
        Node initial = canvas.add("Initial Basis");
        define.wire("Problem", initial);
        return after("Solve Cluster", initial, 1, "Basis");
    }

    /** Estimates, marks and refines, and returns the node that solves on the new basis. */
    private Node nextSolve(Node coefficients, int output) {
        Node mark = canvas.add("Dörfler Mark");
        Node refine = canvas.add("Refine");
        after("Estimate Error", coefficients, output, "Coefficients").wire("Indicators", mark);
        coefficients.wire(output, refine, "Coefficients");
        mark.wire("Marked", refine);
        return after("Solve Cluster", refine, 1, "Basis");
    }

    private Node sorted(Node from, int output, String column) {
        Node sorter = canvas.add(Knime.SORTER);
        from.wire(output, sorter, 1);
        return sorter.set(
                "sortingCriteria/0/columnV2/regularChoice", column, "sortingCriteria/0/sortingOrder", "DESCENDING");
    }

    @Test
    void aSortedTableGivesTheSameResult() {
        Node solve = solved();
        Node plain = nextSolve(solve, 2);
        Node shuffled = nextSolve(sorted(solve, 2, "Re u2"), 1);
        canvas.run();
        assertEquals(plain.table("Coefficients"), shuffled.table("Coefficients"));
    }

    @Test
    void aTableWrittenToCsvAndReadBackGivesTheSameResult(@TempDir Path scratch) {
        String file = scratch.resolve("coefficients.csv").toString();
        Node solve = solved();
        Node plain = nextSolve(solve, 2);
        solve.wire("Coefficients", canvas.add(Knime.CSV_WRITER).set("filename", file, "writeColHeader", true), 1);
        canvas.run();
        Node reader = canvas.add(Knime.CSV_READER).edit(settings -> {
            Map.of("url", file, "colDelimiter", ",", "rowDelimiter", "\n", "quote", "\"", "commentStart", "#")
                    .forEach(settings::addString);
            settings.addBoolean("hasRowHeader", false);
            settings.addBoolean("hasColHeader", true);
        });
        Node stored = nextSolve(reader, 1);
        canvas.run();
        assertEquals(plain.table("Coefficients"), stored.table("Coefficients"));
    }

    @ParameterizedTest
    @CsvSource({"0 1 -1 2 -2 3 -3,false", "0 1 -1 2 -2 3 -3 3,true", "0 1 2 3,true", "0 1 -1 ? 2 -2 3 -3,true"})
    void aTypedBasisIsRepairedWithAWarning(String indices, boolean faulty) {
        define.set("formula", "0");
        List<String> rows = Stream.of(indices.split(" "))
                .map(g -> g.replace("?", "") + ",note")
                .toList();
        Node solve = after("Solve Cluster", TableCreator.add(canvas, "g1,Remark", rows), 1, "Basis");
        canvas.run();
        assertArrayEquals(
                new double[] {0, 1, 1, 4, 4}, solve.table("Eigenvalues").numbers(Columns.EIGENVALUE), 1e-12);
        assertEquals(7, solve.table("Coefficients").size());
        assertEquals(faulty, !solve.message().isEmpty(), solve::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "Solve Cluster,Basis",
        "Solve Source,Basis",
        "Estimate Error,Coefficients",
        "Evaluate Eigenfunctions,Coefficients",
        "Density of States,Bands"
    })
    void aWrongTableIsRefusedBeforeAnythingRuns(String name, String input) {
        Node node = after(name, TableCreator.add(canvas, "city", List.of("Zurich")), 1, input);
        assertTrue(node.container().getNodeContainerState().isIdle(), node::toString);
        assertTrue(node.message().matches("(?s).*[Cc]onnect.*"), node::toString);
    }

    @Test
    void uniformMarkingAsksForTheProblem() {
        Loop loop = Loop.forEigenvalues(canvas);
        loop.mark().set("strategy", "UNIFORM");
        assertTrue(loop.mark().message().contains("Connect Define Potential"), loop.mark()::toString);
    }

    @Test
    void aChunkLoopOverKPointsEqualsOneSweep() {
        Node points = TableCreator.add(canvas, "k1", List.of("0.0", "0.125", "0.25", "0.375", "0.5"));
        Node whole = after("Band Structure", points, 1, "k-points").set("points", "TABLE");
        Node start = canvas.add(Knime.CHUNK_LOOP_START).set("nrRowsPerChunk", 2);
        Node end = canvas.add(Knime.LOOP_END);
        points.wire(1, start, 1);
        after("Band Structure", start, 1, "k-points").set("points", "TABLE").wire("Bands", end, 1);
        canvas.run();
        assertEquals(25, end.table(1).size());
        assertArrayEquals(
                whole.table("Bands").numbers(BandColumns.ENERGY), end.table(1).numbers(BandColumns.ENERGY), 1e-9);
    }

    @Test
    void aVariableLoopSweepsAPresetsParameter() {
        Node start = canvas.add(Knime.ROW_TO_VARIABLE_LOOP_START);
        Node solve = canvas.add("Adaptive Solve").set("cluster/count", 1);
        Node end = canvas.add(Knime.LOOP_END);
        TableCreator.add(canvas, "q", List.of("0.0", "5.0")).wire(1, start, 1);
        start.wire(1, define, 0);
        define.set("source", "PRESET").bind("parameters/mathieuQ", "q").wire("Problem", solve);
        solve.wire("Results", end, 1);
        canvas.run();
        assertArrayEquals(new double[] {0, Example.mathieu()[0]}, end.table(1).numbers(Columns.EIGENVALUE), 1e-10);
    }

    @Test
    void functionsAreEvaluatedAtThePointsOfATable() {
        Node solve = canvas.add("Adaptive Solve").set("cluster/count", 1);
        define.set("formula", "3").wire("Problem", solve);
        Node evaluate = after("Evaluate Eigenfunctions", solve, 3, "Coefficients");
        TableCreator.add(canvas, "x", List.of("0.5", "-9.0")).wire(1, evaluate, "Points");
        canvas.run();
        assertArrayEquals(new double[] {0.5, -9}, evaluate.table("Values").numbers("x"));
        assertEquals(1 / (2 * Math.PI), evaluate.table("Values").last("Density u1"), 1e-12);
    }
}
