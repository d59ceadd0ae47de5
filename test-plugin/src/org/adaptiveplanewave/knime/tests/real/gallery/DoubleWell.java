package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.engine.TableNodes;
import org.adaptiveplanewave.knime.tests.real.engine.TableNodes.Aggregate;

/** The first two problems of a course in quantum mechanics. */
final class DoubleWell {
    private static final String ANSWER = "The answer";
    private static final String BARRIER = "Barrier height";
    private static final String SPLITTING = "Tunnel splitting";

    private DoubleWell() {}

    static Example example() {
        return new Example(
                "12_Oscillator_and_double_well",
                "With ħ = m = 1, the oscillator x²/2 has the levels n + ½. In the double well barrier·(x²/4 − 1)² the lowest levels "
                        + "pair up, and their tunnel splitting falls from 0.0478 to 3.19e-6 as the barrier grows from 2 to 20. "
                        + "Checked against the closed form, and against a solve on a grid in NumPy.",
                "Tilt the double well in the sweep by adding 0.01 x to its formula. The splitting levels off near 0.04, where each state keeps to one well.",
                "Plot Sweep/Picture",
                DoubleWell::build,
                DoubleWell::check);
    }

    private static Node doubleWell(Node define) {
        return define.constants("barrier = 4")
                .set("formula", "barrier*(x^2/4 - 1)^2", "box", "-6..6", "kinetic", "1/2");
    }

    private static void build(Canvas canvas) {
        Node oscillator = canvas.add("Define Potential").at(60, 260).label("x²/2 in a box");
        oscillator.set("formula", "x^2/2", "box", "-8..8", "kinetic", "1/2");
        Node levels = SolveExamples.solve(canvas, oscillator, 200, 340).label("Levels n + ½");
        SolveExamples.plot(canvas, oscillator, levels, 360, 260);
        Node well = doubleWell(canvas.add("Define Potential")).at(520, 260).label("Barrier 4");
        Node pairs =
                SolveExamples.solve(canvas, well, 660, 340).label("Two pairs").set("cluster/count", 4);
        SolveExamples.plot(canvas, well, pairs, 820, 260);
        canvas.annotate(
                "<p><strong>H = −c d²/dx² + V.</strong> The factor c = ħ²/2m is 1/2 here; it is among the advanced settings of Define "
                        + "Potential. For a real particle, choose units and a mass there instead.</p><p>The box must be wide enough for "
                        + "the states to die out. If it is not, a warning says so.</p>",
                940,
                230,
                340,
                210);

        Sweep sweep = Sweep.over(canvas, 500, "barriers.csv", "barrier", "2.0", "4.0", "8.0", "12.0", "16.0", "20.0");
        doubleWell(sweep.define()).label("Double well");
        Node pair = SolveExamples.solve(canvas, sweep.define(), 480, 590)
                .label("The lowest pair")
                .set("cluster/count", 2);
        TableNodes tables = new TableNodes(canvas);
        Node difference = tables.groupBy(
                        sweep.collect(pair, "Results", 620), "barrier", Aggregate.range(Columns.EIGENVALUE))
                .at(890, 510)
                .label("Upper less\nlower level");
        Node answer = tables.rename(difference, "barrier", BARRIER, "Range(Eigenvalue)", SPLITTING)
                .at(1020, 510)
                .label(ANSWER);
        Sweep.plot(canvas, answer, BARRIER, SPLITTING)
                .at(1150, 510)
                .set("logarithmic", true, "title", "Tunnel splitting in a double well, with ħ = m = 1");
    }

    private static void check(Canvas canvas) {
        Example.assertEncloses(
                canvas.node("Levels n + ½").table("Results"), Columns.EIGENVALUE, 1e-9, 0.5, 1.5, 2.5, 3.5, 4.5);
        Rows answer = canvas.node(ANSWER).table(1);
        assertArrayEquals(new double[] {2, 4, 8, 12, 16, 20}, answer.numbers(BARRIER));
        assertArrayEquals(
                new double[] {4.7845943856e-2, 9.716349908e-3, 7.58187710e-4, 9.5496175e-5, 1.5895150e-5, 3.192886e-6},
                answer.numbers(SPLITTING),
                1e-9);
    }
}
