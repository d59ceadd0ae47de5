package org.adaptiveplanewave.knime.results;

import java.util.List;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Columns of any table against another. */
public final class PlotSweepNodeFactory extends DefaultNodeFactory {
    public PlotSweepNodeFactory() {
        super(DefaultNode.create()
                .name("Plot Sweep")
                .icon("plot-sweep.png")
                .shortDescription(
                        "Draws columns of any table against another, such as a result against the parameter of a sweep.")
                .fullDescription("""
                        <p>Put it after the Loop End of a sweep, execute the loop, and then choose the columns. The points are
                        joined in the order of the horizontal axis, and a missing value leaves a gap.</p>
                        <p>If the sweep has several rows for each value, such as several eigenvalues, choose the column that
                        tells them apart under <i>One curve for each</i>. A picture holds 16 curves.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Table", "Any table with columns of numbers.")
                        .addOutputPort("Picture", "The curves, as a PNG image.", ImagePortObject.TYPE))
                .model(Models.of(
                        PlotSweepParameters.class,
                        PlotSweepNodeFactory::configure,
                        (parameters, run) -> run.output(Pictures.sweep(run.table(0), parameters.options()))))
                .nodeType(NodeType.Visualizer)
                .keywords("picture", "image", "line plot", "curve", "parameter", "scan", "planewave"));
    }

    private static void configure(PlotSweepParameters parameters, Plan plan) {
        List<ColumnSpec> columns = plan.columns(0);
        // KNIME's loop ends may announce a table without columns before they run.
        if (!columns.isEmpty()) {
            parameters.options().requireAmong(columns);
        }
        plan.picture();
    }
}
