package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.step.DensityOfStates;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The density of states of a band table. */
public final class DensityOfStatesNodeFactory extends DefaultNodeFactory {
    public DensityOfStatesNodeFactory() {
        super(DefaultNode.create()
                .name("Density of States")
                .icon("density-of-states.png")
                .shortDescription("Counts the states per cell and unit of energy.")
                .fullDescription("""
                        <p>Sums the bands over the Brillouin zone. Each band holds one state per cell; spin is not counted.
                        Feed it from a Band Structure node that is set to a grid, because a path covers too little of the zone.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable("Bands", "The bands on a grid of k-points, from Band Structure.")
                        .addOutputTable(
                                "Density",
                                "One row for each energy: the density of states, and the number of states below.")
                        .addOutputPort("Picture", "The density of states against energy.", ImagePortObject.TYPE))
                .model(Models.of(
                        DensityOfStatesParameters.class,
                        (parameters, plan) -> plan.table(DensityOfStates.columns(plan.columns(1)))
                                .picture(),
                        DensityOfStatesNodeFactory::execute,
                        Input.BANDS))
                .keywords("DOS", "band structure", "van Hove", "spectrum", "planewave"));
    }

    private static void execute(DensityOfStatesParameters parameters, Run run) {
        DensityOfStates.Result result = DensityOfStates.run(run.table(1), parameters.options(), run.work());
        run.warn(result.warnings())
                .output(result.density())
                .output(Pictures.densityOfStates(run.problem(0), result.density()));
    }
}
