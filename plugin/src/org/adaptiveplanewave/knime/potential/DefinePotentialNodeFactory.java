package org.adaptiveplanewave.knime.potential;

import java.util.stream.Stream;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** States the problem. */
public final class DefinePotentialNodeFactory extends DefaultNodeFactory {
    private static final int DATA = 0;
    static final int CONSTANTS = 1;

    public DefinePotentialNodeFactory() {
        super(DefaultNode.create()
                .name("Define Potential")
                .icon("define-potential.png")
                .shortDescription("States a periodic Schrödinger problem: the potential, the cell and the units.")
                .fullDescription("""
                        <p>Every workflow starts here. The node describes the operator H = −cΔ + V on a periodic cell in
                        one, two or three dimensions. The first term is the kinetic energy, and V the potential, which may
                        be a formula, a preset, a semiconductor or your own data.</p>
                        <p>Wire the problem to Adaptive Solve for energy levels, to Band Structure for bands, or to the nodes
                        of the adaptive loop to watch the method at work.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort(
                                "Data",
                                "Optional. Samples: columns x, y, z (or fractions f1, f2, f3) and a value. "
                                        + "Or Fourier coefficients: columns g1, g2, g3, re and im. Rows may stand in any order.",
                                BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort(
                                "Constants",
                                "Optional. One row, in which each number column sets the constant or the preset's parameter "
                                        + "of its name. Feed it from a Chunk Loop Start for a sweep.",
                                BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputPort("Problem", "The problem, for the other nodes.", ProblemPort.type())
                        .addOutputTable("Report", PortTexts.REPORT))
                .model(Models.of(
                        DefinePotentialParameters.class,
                        DefinePotentialNodeFactory::configure,
                        DefinePotentialNodeFactory::execute))
                .nodeType(NodeType.Source)
                .keywords(
                        "Schrödinger",
                        "Schrodinger",
                        "Schroedinger",
                        "Hamiltonian",
                        "quantum",
                        "lattice",
                        "crystal",
                        "formula",
                        "pseudopotential",
                        "Mathieu",
                        "Kronig-Penney",
                        "silicon",
                        "planewave"));
    }

    private static void configure(DefinePotentialParameters parameters, Plan plan) {
        plan.problem(DefinePotential.dimension(
                        parameters.options(), plan.optionalColumns(DATA), plan.optionalColumns(CONSTANTS)))
                .report();
    }

    private static void execute(DefinePotentialParameters parameters, Run run) {
        DefinePotential.Result result = DefinePotential.run(
                parameters.options(), run.optionalTable(DATA), run.optionalTable(CONSTANTS), run.work());
        run.output(result.problem())
                .report(Stream.concat(result.problem().summary().lines(), result.report().stream())
                        .toList())
                .warn(result.warnings());
    }
}
