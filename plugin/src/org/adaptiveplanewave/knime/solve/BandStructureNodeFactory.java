package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.step.BandStructure;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The eigenvalues at many Bloch vectors. */
public final class BandStructureNodeFactory extends DefaultNodeFactory {
    public BandStructureNodeFactory() {
        super(DefaultNode.create()
                .name("Band Structure")
                .icon("band-structure.png")
                .shortDescription("Finds the energy bands of a periodic potential, with error bars, and their gaps.")
                .fullDescription("""
                        <p>Runs the adaptive loop at each Bloch vector k of a path, a grid or a table. The n-th eigenvalue,
                        as a function of k, is the n-th band. The Bloch vector set in Define Potential plays no part.</p>
                        <p>Neighbouring points start from each other's solutions, but each is solved in full by
                        itself. So a long table of k-points can be split up by a Chunk Loop and joined again.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(
                        ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                                .addInputPort(
                                        "k-points",
                                        "Optional. Columns k1, k2 and k3, as many as there are dimensions, in fractions of the reciprocal vectors or in the unit that the heading names; "
                                                + "and, if you wish, <i>Label</i>, <i>Distance</i> and <i>Weight</i>.",
                                        BufferedDataTable.TYPE_OPTIONAL)
                                .addOutputTable(
                                        "Bands",
                                        "One row for each k-point and band: the energy, its bounds, and whether that point converged.")
                                .addOutputTable(
                                        "Gaps",
                                        "One row for each gap between neighbouring bands, over the k-points solved: its width, and whether it is direct."))
                .model(Models.of(
                        BandStructureParameters.class,
                        BandStructureNodeFactory::configure,
                        BandStructureNodeFactory::execute))
                .nodeType(NodeType.Learner)
                .keywords(
                        "band structure",
                        "band gap",
                        "Bloch",
                        "dispersion",
                        "Brillouin zone",
                        "k-points",
                        "crystal",
                        "Schrödinger",
                        "Schrodinger",
                        "planewave"));
    }

    private static void configure(BandStructureParameters parameters, Plan plan) {
        BandStructure.checkPoints(plan.dimension(0), parameters.options().points(), plan.optionalColumns(1));
        plan.table(BandStructure.bandColumns(plan.dimension(0))).table(BandStructure.gapColumns());
    }

    private static void execute(BandStructureParameters parameters, Run run) {
        BandStructure.Result result =
                BandStructure.run(run.problem(0), run.optionalTable(1), parameters.options(), run.work());
        run.output(result.bands()).output(result.gaps()).warn(result.warnings());
    }
}
