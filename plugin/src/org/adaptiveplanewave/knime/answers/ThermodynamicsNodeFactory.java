package org.adaptiveplanewave.knime.answers;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Thermodynamics;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The sum over states of a problem. */
public final class ThermodynamicsNodeFactory extends DefaultNodeFactory {
    public ThermodynamicsNodeFactory() {
        super(DefaultNode.create()
                .name("Thermodynamics")
                .icon("thermodynamics.png")
                .shortDescription("Finds the partition function, entropy and heat capacity against the temperature.")
                .fullDescription("""
                        <p>Sums over all levels of one particle, such as a hindered rotor. Connect it straight to Define
                        Potential: it finds how many levels it needs, solves for them, and bounds the rest, so the partition
                        function has an error bar.</p>
                        <p>Energies count from the lowest level. The zero-point energy is that level's height above the minimum
                        of V. The columns in J/(mol K) and kJ/mol are filled if the problem has units.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addOutputTable(
                                "Functions",
                                "One row for each temperature: the partition function with its bounds, the entropy, the heat capacity, the thermal energy and the zero-point energy.")
                        .addOutputTable("Levels", "The levels that were solved, with their bounds.")
                        .addOutputPort("Picture", "The four functions against the temperature.", ImagePortObject.TYPE))
                .model(Models.of(
                        ThermodynamicsParameters.class,
                        (parameters, plan) -> plan.table(Thermodynamics.columns())
                                .table(Thermodynamics.levelColumns())
                                .picture(),
                        ThermodynamicsNodeFactory::execute))
                .keywords(
                        "partition function",
                        "entropy",
                        "heat capacity",
                        "hindered rotor",
                        "torsion",
                        "zero-point energy",
                        "planewave"));
    }

    private static void execute(ThermodynamicsParameters parameters, Run run) {
        Problem problem = run.problem(0);
        Thermodynamics.Result result = Thermodynamics.run(problem, parameters.options(), run.work());
        run.warn(result.warnings())
                .output(result.functions())
                .output(result.levels())
                .output(Pictures.thermodynamics(problem, result.functions()));
    }
}
