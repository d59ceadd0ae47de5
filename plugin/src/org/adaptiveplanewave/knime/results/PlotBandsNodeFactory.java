package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A band diagram. */
public final class PlotBandsNodeFactory extends DefaultNodeFactory {
    public PlotBandsNodeFactory() {
        super(DefaultNode.create()
                .name("Plot Bands")
                .icon("plot-bands.png")
                .shortDescription("Draws a band diagram.")
                .fullDescription(
                        "<p>Draws the energy of each band along a path of k-points, with the labelled points and the gaps.</p>")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable("Bands", "The bands along a path, from Band Structure.")
                        .addInputTable("Gaps", "The gaps, from Band Structure. Filter its rows to show only some.")
                        .addOutputPort("Picture", "The band diagram, as a PNG image.", ImagePortObject.TYPE))
                .model(Models.of(
                        Plan::picture,
                        run -> run.output(Pictures.bands(run.problem(0), run.table(1), run.table(2))),
                        Input.BANDS,
                        Input.GAPS))
                .nodeType(NodeType.Visualizer)
                .keywords("picture", "image", "band structure", "band diagram", "dispersion", "planewave"));
    }
}
