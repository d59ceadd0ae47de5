package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.CommandLine;
import org.adaptiveplanewave.knime.tests.real.engine.FreshKnime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.engine.Settings;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.adaptiveplanewave.knime.tests.real.gallery.Loop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.workflow.FlowVariable;

/** The six nodes in a loop. {@link LoopNodesWorkflowTest} has what is special to the loop's start and end. */
class LoopWorkflowTest {
    private static final String PLANE = "5*cos(x) + 3*exp(sin(x+y))";

    private final Canvas canvas = Canvas.create("Loop");

    @AfterEach
    void close() {
        canvas.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"10*cos(2*x)", PLANE})
    void theSavedLoopMatchesTheCommandLine(String formula) {
        JsonObject expected = CommandLine.run("solve", "--potential", formula, "--count", "5");
        try (Canvas saved = Canvas.open(Project.ROOT.resolve("workflows/02_Six_node_loop.knwf"))) {
            saved.node("Define Potential").set("formula", formula);
            Node end = saved.run().node("Adaptive Loop End");
            assertArrayEquals(
                    CommandLine.numbers(expected, "eigenvalues"), end.table(2).numbers(Columns.EIGENVALUE), 1e-10);
            assertArrayEquals(
                    CommandLine.numbers(expected, "lowerBounds"), end.table(2).numbers(Columns.LOWER_BOUND), 1e-10);
            assertEquals(expected.getInt("basisSize"), end.table(1).last(Columns.BASIS_SIZE));
            assertEquals(expected.getJsonArray("history").size(), end.table(1).size());
        }
    }

    @Test
    void aRecursiveLoopStopsByItselfWithEveryNodeAtItsDefaults() {
        Loop loop = Loop.recursive(canvas);
        loop.end().set("onlyLastData", new boolean[3]);
        canvas.run();
        assertTrue(loop.history().lastIsTrue(Columns.CONVERGED));
        assertTrue(loop.history().size() < 25);
        assertEquals(0, loop.refine().table("Basis").size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void columnsAreKnownBeforeItRuns(boolean source) {
        Loop loop = source ? Loop.forSource(canvas) : Loop.forEigenvalues(canvas);
        loop.define().set("formula", "6 + " + PLANE);
        List<Node> nodes =
                List.of(loop.initial(), loop.solve(), loop.estimate(), loop.mark(), loop.refine(), loop.end());
        List<String> before = columns(nodes);
        canvas.run();
        assertEquals(before, columns(nodes));
    }

    private static List<String> columns(List<Node> nodes) {
        return nodes.stream()
                .flatMap(node ->
                        IntStream.range(1, node.container().getNrOutPorts()).mapToObj(node::spec))
                .flatMap(spec -> ((DataTableSpec) spec).stream())
                .map(column -> column.getName() + ": " + column.getType())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"DORFLER,''", "DORFLER,'1/3, 0.1'", "UNIFORM,''"})
    void adaptiveSolveGivesTheLoopsResults(String strategy, String blochVector) {
        Loop loop = Loop.forEigenvalues(canvas);
        loop.define().set("formula", PLANE, "blochVector", blochVector).wire("Problem", loop.mark());
        loop.mark().set("strategy", strategy);
        Node whole = canvas.add("Adaptive Solve").set("mark/strategy", strategy);
        loop.define().wire("Problem", whole);
        canvas.run();
        assertArrayEquals(loop.eigenvalues(), whole.table("Results").numbers(Columns.EIGENVALUE), 1e-10);
        assertArrayEquals(
                loop.history().numbers(Columns.BASIS_SIZE),
                whole.table("History").numbers(Columns.BASIS_SIZE));
    }

    @Test
    void adaptiveSolveSolvesTheSourceProblem() {
        Node whole = canvas.add("Adaptive Solve")
                .set("equation", "SOURCE", "source/rightHandSides", "3*cos(x)\n\n6*sin(2x)\n");
        canvas.add("Define Potential").set("formula", "2").wire("Problem", whole);
        canvas.run();
        Example.assertEncloses(whole.table("Results"), Columns.NORM, 1e-10, Math.sqrt(Math.PI), Math.sqrt(Math.PI));
    }

    @Test
    void itSavesAndReopensInANewJvm(@TempDir Path scratch) {
        Loop loop = Loop.forEigenvalues(canvas);
        loop.define().set("formula", PLANE);
        Path archive = scratch.resolve("loop.knwf");
        canvas.run().export(archive);
        String log = FreshKnime.run(scratch, Reopen.class, List.of(archive.toString()));
        for (String stage : List.of("stored", "from the stored problem", "from nothing")) {
            assertTrue(log.contains(stage + Arrays.toString(loop.eigenvalues())), log);
        }
    }

    /** Runs in the second KNIME. */
    public static final class Reopen implements Consumer<List<String>> {
        @Override
        public void accept(List<String> archive) {
            try (Canvas canvas = Canvas.open(Path.of(archive.get(0)))) {
                print("stored", canvas);
                canvas.workflow()
                        .resetAndConfigureNode(
                                canvas.node("Initial Basis").container().getID());
                print("from the stored problem", canvas.run());
                canvas.reset();
                print("from nothing", canvas.run());
            }
        }

        private static void print(String stage, Canvas canvas) {
            System.out.println(stage
                    + Arrays.toString(canvas.node("Adaptive Loop End").table(2).numbers(Columns.EIGENVALUE)));
        }
    }

    @Test
    void flowVariablesDriveSettingsAndNamedConstants() {
        canvas.variable(new FlowVariable("levels", 3));
        canvas.variable(new FlowVariable("strength", 5.0));
        Loop loop = Loop.forEigenvalues(canvas);
        loop.define().set("formula", "2 q cos(2x)").edit(settings -> {
            Settings.child(settings, "constants/0").addString("name", "q");
            Settings.child(settings, "constants/0").addString("value", "1");
        });
        loop.define().bind("constants/0/value", "strength");
        loop.solve().bind("count", "levels");
        canvas.run();
        assertArrayEquals(Arrays.copyOf(Example.mathieu(), 3), loop.eigenvalues(), 1e-10);
    }

    @Test
    void aFlowVariableCannotSlipInABadValue() {
        canvas.variable(new FlowVariable("share", 1.5));
        Loop loop = Loop.forEigenvalues(canvas);
        loop.mark().bind("theta", "share");
        assertFalse(canvas.tryRun());
        assertTrue(loop.mark().message().contains("1.5"), loop.mark()::toString);
    }

    @ParameterizedTest
    @CsvSource({"maxBasis,basis", "tolerance,round"})
    void aLimitEndsItWithAWarning(String setting, String cause) {
        Loop loop = Loop.forEigenvalues(canvas);
        loop.define().set("formula", PLANE);
        loop.estimate().set("stop", "TOLERANCE", setting, setting.equals("maxBasis") ? (Object) 120 : (Object) 1e-18);
        canvas.run();
        assertFalse(loop.history().lastIsTrue(Columns.CONVERGED));
        assertTrue(loop.history().size() < 100);
        assertTrue(loop.estimate().message().contains(cause), loop.estimate()::toString);
        assertTrue(loop.end().message().matches("The loop has not converged: .*" + cause + ".*"), loop.end()::toString);
        assertEquals(5, loop.eigenvalues().length);
    }

    @Test
    void withoutTheCheckTheHiddenWellIsMissed() {
        try (Canvas saved = Canvas.open(Project.ROOT.resolve("workflows/09_Loop_as_a_metanode.knwf"))) {
            saved.node("Estimate Error").set("checkMissed", false);
            Rows results = saved.run().node("Adaptive Loop End").table(2);
            assertEquals(-138.188, results.last(Columns.EIGENVALUE), 1e-3);
            assertEquals(List.of("unchecked"), results.texts(Columns.BOUNDS));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Adaptive Solve", "Band Structure"})
    void longWorkShowsProgressAndCancels(String name) throws InterruptedException {
        Node solve =
                canvas.add(name).set("cluster/count", 30, "estimate/stop", "TOLERANCE", "estimate/tolerance", 1e-9);
        canvas.add("Define Potential")
                .set("formula", "-400*exp(12*(cos(x)+cos(y)+cos(z)-3))")
                .wire("Problem", solve);
        canvas.workflow().executeAll();
        assertFalse(canvas.workflow().waitWhileInExecution(2, TimeUnit.SECONDS));
        while (solve.container().getProgressMonitor().getMessage() == null) {
            assertFalse(canvas.workflow().waitWhileInExecution(50, TimeUnit.MILLISECONDS));
        }
        canvas.workflow().cancelExecution(solve.container());
        // Left alone it would run for many minutes. The benchmark measures how soon it stops.
        assertTrue(canvas.workflow().waitWhileInExecution(20, TimeUnit.SECONDS));
        assertFalse(solve.isExecuted());
        assertTrue(solve.message().contains("canceled"), solve::toString);
    }
}
