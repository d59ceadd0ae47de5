package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A picture of V. */
public final class PlotPotentialNodeFactory extends DefaultNodeFactory {
    public PlotPotentialNodeFactory() {
        super(DefaultNode.create()
                .name("Plot Potential")
                .icon("plot-potential.png")
                .shortDescription("Draws the potential on its cell.")
                .fullDescription("""
                        <p>Draws a curve in 1D, a heat map on the true shape of the cell in 2D, and three slices in 3D.
                        Use it to see that a formula or a table says what you meant, before you solve anything.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addOutputPort("Picture", "The potential, as a PNG image.", ImagePortObject.TYPE))
                .model(Models.of(Plan::picture, run -> run.output(Pictures.potential(run.problem(0), run.work()))))
                .nodeType(NodeType.Visualizer)
                .keywords("picture", "image", "heat map", "potential", "planewave"));
    }
}
