package org.adaptiveplanewave.knime.tests.real.gallery;

import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.ConnectionUIInformation;

/**
 * The six nodes in a Recursive Loop, laid out. The loop's end collects the history, the last results and the last
 * coefficients.
 */
public record Loop(Node define, Node initial, Node start, Node solve, Node estimate, Node mark, Node refine, Node end) {
    public static Loop forEigenvalues(Canvas canvas) {
        return around(canvas, "Solve Cluster");
    }

    public static Loop forSource(Canvas canvas) {
        Loop loop = around(canvas, "Solve Source");
        loop.initial.set("start", "EMPTY");
        return loop;
    }

    private static Loop around(Canvas canvas, String solver) {
        Loop loop = new Loop(
                canvas.add("Define Potential").at(60, 260),
                canvas.add("Initial Basis").at(180, 450),
                canvas.add(Knime.RECURSIVE_LOOP_START).at(320, 440),
                canvas.add(solver).at(490, 380),
                canvas.add("Estimate Error").at(640, 290),
                canvas.add("Dörfler Mark").at(800, 480),
                canvas.add("Refine").at(930, 580),
                canvas.add(Knime.RECURSIVE_LOOP_END, "Collector", 2).at(1080, 301));
        loop.end.set("onlyLastData", new boolean[] {false, true, true});
        loop.define.wire("Problem", loop.initial);
        loop.initial.wire("Basis", loop.start, 1);
        loop.define.wire("Problem", loop.solve);
        loop.start.wire(1, loop.solve, "Basis");
        loop.define.wire("Problem", loop.estimate);
        loop.solve.wire("Coefficients", loop.estimate);
        loop.estimate.wire("Indicators", loop.mark);
        bend(loop.solve.wire("Coefficients", loop.refine), 680, 586);
        loop.mark.wire("Marked", loop.refine);
        loop.estimate.wire("Summary", loop.end, 1);
        loop.estimate.wire("Results", loop.end, 2);
        bend(loop.solve.wire("Coefficients", loop.end, 3), 880, 406);
        loop.refine.wire("Basis", loop.end, 4);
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
        Node plot = canvas.add("Plot Results").at(1240, 260);
        bend(define.wire("Problem", plot), 200, 220, 1140, 220);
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
