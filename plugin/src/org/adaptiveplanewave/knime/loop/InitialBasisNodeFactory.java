package org.adaptiveplanewave.knime.loop;

import java.util.List;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The first index set. */
public final class InitialBasisNodeFactory extends DefaultNodeFactory {
    public InitialBasisNodeFactory() {
        super(DefaultNode.create()
                .name("Initial Basis")
                .icon("initial-basis.png")
                .shortDescription("Chooses the planewaves that the adaptive loop starts from.")
                .fullDescription("""
                        <p>A planewave exp(i(k + G)·x) is named by its index (g1, g2, g3): the whole numbers with
                        G = g1 b1 + g2 b2 + g3 b3, where the b are the reciprocal lattice vectors. This node lists a few
                        planewaves of low kinetic energy. The loop adds the rest, so the default is nearly always right.</p>
                        <p>Wire the basis to Adaptive Loop Start. Any table with the columns g1, g2 and g3, as many
                        as the problem has dimensions, can take its place.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addOutputTable("Basis", "One row for each planewave: its index, and the loop's notes on it.")
                        .addOutputTable("Report", "The size of the basis, in words."))
                .model(Models.of(
                        InitialBasisParameters.class,
                        (parameters, plan) -> plan.table(InitialBasis.columns(plan.dimension(0)))
                                .report(),
                        InitialBasisNodeFactory::execute))
                .nodeType(NodeType.Source)
                .keywords("planewave", "plane wave", "index set", "cutoff", "reciprocal lattice"));
    }

    private static void execute(InitialBasisParameters parameters, Run run) {
        Table basis = InitialBasis.run(run.problem(0), parameters.options(), run.work());
        run.output(basis).report(List.of("Planewaves in the first basis: " + basis.rowCount()));
    }
}
