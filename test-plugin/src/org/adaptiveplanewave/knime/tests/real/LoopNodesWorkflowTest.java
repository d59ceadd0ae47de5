package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.engine.TableCreator;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.adaptiveplanewave.knime.tests.real.gallery.Loop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adaptive Loop Start and Adaptive Loop End. */
class LoopNodesWorkflowTest {
    /** Converges slowly, so that a small θ takes it through many iterations. */
    private static final String KINK = "20*abs(x-pi)";

    private final Canvas canvas = Canvas.create("Loop nodes");
    private final Loop loop = Loop.forEigenvalues(canvas);

    @AfterEach
    void close() {
        canvas.close();
    }

    private void slowDown() {
        loop.define().set("formula", KINK);
        loop.solve().set("count", 1);
        loop.estimate().set("stop", "TOLERANCE", "tolerance", 1e-5);
        loop.mark().set("theta", 0.2);
    }

    /** The history counts up from 0, once, to convergence. */
    private void assertOneWholeRun(Node end) {
        Rows history = end.table("History");
        assertArrayEquals(
                IntStream.range(0, history.size()).asDoubleStream().toArray(), history.numbers(Columns.ITERATION));
        assertTrue(history.lastIsTrue(Columns.CONVERGED));
        assertEquals(history.last(Columns.BASIS_SIZE), end.table("Coefficients").size());
        assertEquals("", end.message());
    }

    @Test
    void itGivesWhatTheRecursiveLoopGives() {
        Loop recursive = Loop.recursive(canvas);
        canvas.run();

        IntStream.rangeClosed(1, 3)
                .forEach(port ->
                        assertEquals(recursive.end().table(port), loop.end().table(port)));
        assertOneWholeRun(loop.end());
        canvas.nodes().forEach(node -> assertEquals("", node.message()));
    }

    @Test
    void thereIsNoCapOnIterations() {
        slowDown();
        canvas.run();

        assertTrue(loop.history().size() > 120, () -> loop.history().size() + " iterations");
        assertOneWholeRun(loop.end());
        assertEquals("", loop.estimate().message());
    }

    @Test
    void itEndsEvenIfRefineGivesTheBasisBack() {
        loop.refine().set("emptyWhenDone", false);
        canvas.run();

        assertOneWholeRun(loop.end());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Solve Cluster,Coefficients",
                "Adaptive Loop Start,Basis",
                "Initial Basis,Basis",
                "Dörfler Mark,Marked"
            })
    void aLoopWhoseBasisDoesNotGrowIsStopped(String wire) {
        canvas.node(wire.split(",")[0]).wire(wire.split(",")[1], loop.end(), "Basis");
        canvas.run();

        assertTrue(loop.history().size() <= 2);
        assertTrue(loop.end().message().matches(".*does not grow.*Basis of Refine.*"), loop.end()::toString);
    }

    @Test
    void aSolveThatBypassesTheStartIsStopped() {
        loop.initial().wire("Basis", loop.solve());
        loop.start().wire(0, loop.solve(), 0);
        canvas.run();

        assertEquals(2, loop.history().size());
        assertTrue(loop.end().message().contains("Adaptive Loop Start to the solving node"), loop.end()::toString);
    }

    @Test
    void refinesBasisDoesNotPassForTheCoefficients() {
        loop.refine().wire("Basis", loop.end(), "Coefficients");

        assertFalse(canvas.tryRun());
        assertTrue(loop.end().message().contains("at the Coefficients input"), loop.end()::toString);
    }

    @Test
    void theEndAsksForItsOwnStart() {
        Node foreign = canvas.add(Knime.RECURSIVE_LOOP_START);
        loop.initial().wire("Basis", foreign, 1);
        foreign.wire(1, loop.solve(), "Basis");
        canvas.workflow().removeNode(loop.start().container().getID());

        assertFalse(canvas.tryRun());
        assertTrue(loop.end().message().contains("Adaptive Loop Start"), loop.end()::toString);
    }

    @Test
    void itNestsInsideASweep() {
        Node start = canvas.add(Knime.CHUNK_LOOP_START);
        Node end = canvas.add(Knime.LOOP_END);
        TableCreator.add(canvas, "q", List.of("5.0", "0.0", "5.0")).wire(1, start, 1);
        start.wire(1, loop.define().set("source", "PRESET"), "Constants");
        loop.solve().set("count", 1);
        loop.end().wire("Results", end, 1);
        canvas.run();

        double ground = Example.mathieu()[0];
        assertArrayEquals(new double[] {ground, 0, ground}, end.table(1).numbers(Columns.EIGENVALUE), 1e-10);
        assertOneWholeRun(loop.end());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Adaptive Loop Start", "Solve Cluster", "Refine", "Adaptive Loop End"})
    void resettingAnyNodeStartsItAnew(String name) {
        Rows first = canvas.run().node("Adaptive Loop End").table("History");
        canvas.node(name).reset();
        canvas.run();

        assertEquals(first, loop.history());
    }

    @Test
    void itSurvivesBeingCancelledAgainAndAgain() throws InterruptedException {
        slowDown();
        Rows undisturbed = canvas.run().node("Adaptive Loop End").table("History");
        canvas.reset();
        Random random = new Random(1);
        for (int tries = 0; tries < 25; tries++) {
            cancelAfter(10 + random.nextInt(40));
        }
        assertFalse(loop.end().isExecuted());
        if (!canvas.tryRun()) {
            // After an unlucky cancel KNIME does not run the loop's body at all. The manual's remedy must then work.
            assertTrue(loop.start().isExecuted() && !loop.solve().isExecuted(), loop.solve()::toString);
            assertEquals("", loop.solve().message());
            loop.start().reset();
        }
        canvas.run();

        assertEquals(undisturbed, loop.history());
    }

    private void cancelAfter(int milliseconds) throws InterruptedException {
        canvas.workflow().executeAll();
        canvas.workflow().waitWhileInExecution(milliseconds, TimeUnit.MILLISECONDS);
        canvas.workflow().getParent().cancelExecution(canvas.workflow());
        assertTrue(canvas.workflow().waitWhileInExecution(20, TimeUnit.SECONDS));
        // If the cancel comes while KNIME has any loop's start in its queue, it leaves that node executed but empty.
        if (loop.start().isExecuted() && loop.start().data(1) == null) {
            loop.start().reset();
        }
    }

    @Test
    void savedHalfwayItRunsAgainFromItsStart(@TempDir Path scratch) throws InterruptedException {
        slowDown();
        for (int tries = 0;
                !loop.start().isExecuted() || !loop.start().table(1).columns().contains("Re u1");
                tries++) {
            assertTrue(tries < 200, canvas.nodes()::toString);
            cancelAfter(50);
        }
        canvas.export(scratch.resolve("halfway.knwf"));
        try (Canvas reopened = Canvas.open(scratch.resolve("halfway.knwf"))) {
            assertFalse(reopened.tryRun());
            assertTrue(reopened.nodes().toString().contains("Reset loop start"), reopened.nodes()::toString);
            reopened.node("Adaptive Loop Start").reset();

            assertOneWholeRun(Loop.end(reopened.run()));
        }
    }
}
