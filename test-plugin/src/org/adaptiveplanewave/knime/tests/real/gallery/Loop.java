package org.adaptiveplanewave.knime.tests.real.gallery;

import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.ConnectionUIInformation;

/** The six nodes in a loop, laid out. Its end gives the history, the final results and the final coefficients. */
public record Loop(Node define, Node initial, Node start, Node solve, Node estimate, Node mark, Node refine, Node end) {
    public static Loop forEigenvalues(Canvas canvas) {
        return around(canvas, "Solve Cluster", false);
    }

    /** The same in KNIME's own Recursive Loop. */
    public static Loop recursive(Canvas canvas) {
        return around(canvas, "Solve Cluster", true);
    }

    /** The end of the one adaptive loop on a canvas, of either kind. */
    public static Node end(Canvas canvas) {
        return canvas.nodes().stream()
                .filter(node -> node.name().matches("(Adaptive|Recursive) Loop End"))
                .findFirst()
                .orElseThrow();
    }

    public static Loop forSource(Canvas canvas) {
        Loop loop = around(canvas, "Solve Source", false);
        loop.initial.set("start", "EMPTY");
        return loop;
    }

    private static Loop around(Canvas canvas, String solver, boolean recursive) {
        Loop loop = new Loop(
                canvas.add("Define Potential").at(60, 260),
                canvas.add("Initial Basis").at(160, 440),
                canvas.add(recursive ? Knime.RECURSIVE_LOOP_START : "Adaptive Loop Start")
                        .at(285, 430),
                canvas.add(solver).at(410, 370),
                canvas.add("Estimate Error").at(530, 280),
                canvas.add("Dörfler Mark").at(660, 270),
                canvas.add("Refine").at(780, 280),
                (recursive ? canvas.add(Knime.RECURSIVE_LOOP_END, "Collector", 2) : canvas.add("Adaptive Loop End"))
                        .at(900, 430));
        loop.define.wire("Problem", loop.initial);
        loop.initial.wire("Basis", loop.start, 1);
        loop.define.wire("Problem", loop.solve);
        loop.start.wire(1, loop.solve, "Basis");
        loop.define.wire("Problem", loop.estimate);
        loop.solve.wire("Coefficients", loop.estimate);
        loop.estimate.wire("Indicators", loop.mark);
        bend(loop.solve.wire("Coefficients", loop.refine), 720, 397);
        loop.mark.wire("Marked", loop.refine);
        // The Recursive Loop End has its collectors first, and ours has the basis first.
        int summary = recursive ? 1 : 2;
        loop.refine.wire("Basis", loop.end, recursive ? 4 : 1);
        bend(loop.estimate.wire("Summary", loop.end, summary), 700, 425 + 10 * summary);
        bend(loop.estimate.wire("Results", loop.end, summary + 1), 670, 436 + 10 * summary);
        bend(loop.solve.wire("Coefficients", loop.end, summary + 2), 560, 447 + 10 * summary);
        if (recursive) {
            loop.end.set("onlyLastData", new boolean[] {false, true, true});
        }
        return loop;
    }

    /** Routes a wire through points, given as x, y, x, y. */
    static void bend(ConnectionContainer wire, int... points) {
        ConnectionUIInformation.Builder route = ConnectionUIInformation.builder();
        for (int i = 0; i < points.length / 2; i++) {
            route.addBendpoint(points[2 * i], points[2 * i + 1], i);
        }
        wire.setUIInfo(route.build());
    }

    /** Adds Plot Results after the loop. */
    public Node plot(Canvas canvas) {
        Node plot = canvas.add("Plot Results").at(1030, 430);
        bend(define.wire("Problem", plot), 200, 220, 920, 220);
        end.wire(1, plot, "History");
        end.wire(2, plot, "Results");
        end.wire(3, plot, "Coefficients");
        return plot;
    }

    public Rows history() {
        return end.table(1);
    }

    public Rows results() {
        return end.table(2);
    }

    public double[] eigenvalues() {
        return results().numbers(Columns.EIGENVALUE);
    }
}
