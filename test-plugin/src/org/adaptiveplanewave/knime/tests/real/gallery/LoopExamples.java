package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;

/** The examples that wire the loop themselves. */
final class LoopExamples {

    private LoopExamples() {}

    static List<Example> all() {
        return List.of(
                new Example(
                        "02_Six_node_loop",
                        "The adaptive method, step by step, on Mathieu's equation. Each turn of the loop solves in the present basis, "
                                + "estimates the error, marks the planewaves that are missed most, and adds them. The loop ends by itself.",
                        "In Dörfler Mark, lower θ to 0.7 and execute again. The Convergence picture shows more, and smaller, steps.",
                        "Plot Results/Convergence",
                        canvas -> mathieu(canvas, Loop.forEigenvalues(canvas)),
                        LoopExamples::checkMathieu),
                new Example(
                        "08_Source_problem",
                        "The same loop solves the linear equation Hu = f, starting from no planewaves at all. Here V = 2 + cos x, "
                                + "and f is chosen so that the exact solution is u = exp(sin x).",
                        "In Solve Source, add a second right-hand side on a new line, such as cos(3x).",
                        "Plot Results/Functions",
                        LoopExamples::source,
                        canvas -> {
                            assertEquals(0, Loop.end(canvas).table(1).numbers(Columns.BASIS_SIZE)[0]);
                            assertTrue(Loop.end(canvas).table(1).lastIsTrue(Columns.CONVERGED));
                            Example.assertEncloses(Loop.end(canvas).table(2), Columns.NORM, 1e-8, 3.7845814667015043);
                        }),
                new Example(
                        "09_Loop_as_a_metanode",
                        "The whole loop is folded into one metanode, which you can copy into any workflow. The potential hides a narrow, "
                                + "deep well that a small first basis cannot see. The check for missed eigenvalues finds it: the lowest level is −149.288.",
                        "Open the metanode and, under Estimate Error's advanced settings, switch the check off. The loop then stops at −138.188, which is wrong.",
                        "Plot Results/Functions",
                        LoopExamples::metanode,
                        canvas -> {
                            assertTrue(Loop.end(canvas).table(1).lastIsTrue(Columns.CONVERGED));
                            Example.assertEncloses(
                                    Loop.end(canvas).table(2), Columns.EIGENVALUE, 1e-5, -149.28846090793309);
                        }),
                new Example(
                        "11_Recursive_Loop",
                        "The six nodes also run in KNIME's own Recursive Loop. Its end has two added collector ports, which keep the last iteration only. "
                                + "It stops after 100 iterations without a warning, so check that the history's last row says Converged.",
                        "Use this loop when you want to collect more: add a collector port, and wire Dörfler Mark's Marked table to it.",
                        "Plot Results/Basis",
                        canvas -> mathieu(canvas, Loop.recursive(canvas)),
                        LoopExamples::checkMathieu));
    }

    private static Node labelled(Canvas canvas, Loop loop) {
        loop.solve().label("1. Solve");
        loop.estimate().label("2. Estimate");
        loop.mark().label("3. Mark");
        loop.refine().label("4. Refine");
        loop.end().label("History, results,\ncoefficients");
        return loop.plot(canvas).label("Three pictures");
    }

    private static void checkMathieu(Canvas canvas) {
        assertTrue(Loop.end(canvas).table(1).lastIsTrue(Columns.CONVERGED));
        Example.assertEncloses(Loop.end(canvas).table(2), Columns.EIGENVALUE, 1e-10, Example.mathieu());
    }

    private static void mathieu(Canvas canvas, Loop loop) {
        loop.define().label("10 cos(2x)");
        labelled(canvas, loop);
    }

    private static void source(Canvas canvas) {
        Loop loop = Loop.forSource(canvas);
        loop.define().set("formula", "2 + cos(x)").label("2 + cos(x)");
        loop.initial().label("Empty");
        loop.solve().set("rightHandSides", "(2 + cos(x) + sin(x) - cos(x)^2) * exp(sin(x))");
        loop.estimate().set("stop", "TOLERANCE", "tolerance", 1e-9);
        labelled(canvas, loop);
    }

    private static void metanode(Canvas canvas) {
        Loop loop = Loop.forEigenvalues(canvas);
        loop.define()
                .set("formula", "-150*exp(2*(cos(x)-1)) - 305*exp(300*(cos(x-3.2)-1))")
                .label("A wide and\na narrow well");
        loop.initial().set("start", "BALL", "radius", 4.0).label("Too small");
        loop.solve().set("count", 1);
        loop.estimate().set("stop", "TOLERANCE", "tolerance", 1e-3);
        loop.mark().set("theta", 0.9);
        Node plot = labelled(canvas, loop).at(460, 260);
        Loop.bend(canvas.workflow().getIncomingConnectionFor(plot.container().getID(), plot.input("Problem")));
        canvas.collapse(
                        "Adaptive loop",
                        List.of(
                                loop.initial(),
                                loop.start(),
                                loop.solve(),
                                loop.estimate(),
                                loop.mark(),
                                loop.refine(),
                                loop.end()))
                .at(260, 360)
                .label("Double-click\nto look inside");
    }
}
