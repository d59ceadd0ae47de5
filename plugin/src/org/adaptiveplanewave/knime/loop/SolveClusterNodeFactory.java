package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Galerkin eigenpairs on an index set. */
public final class SolveClusterNodeFactory extends DefaultNodeFactory {
    public SolveClusterNodeFactory() {
        super(DefaultNode.create()
                .name("Solve Cluster")
                .icon("solve-cluster.png")
                .shortDescription("Finds the best eigenvalues and eigenfunctions that a set of planewaves can give.")
                .fullDescription("""
                        <p>Diagonalises H = −cΔ + V within the planewaves of the basis: the Rayleigh-Ritz, or Galerkin,
                        method. A <i>cluster</i> is a run of consecutive eigenvalues. Each value that comes out lies above
                        the exact one, and falls towards it as the basis grows.</p>
                        <p>This is the first of the four steps inside the loop. Where the basis table carries the
                        coefficients of the previous iteration, as Refine's does, the solver starts from them.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable(
                                "Basis",
                                "The planewaves to use, from Adaptive Loop Start or Initial Basis. Row order does not matter.")
                        .addOutputTable(
                                "Eigenvalues",
                                "The eigenvalues in this basis. Estimate Error gives them again, with error bars.")
                        .addOutputTable("Coefficients", PortTexts.COEFFICIENTS_OUT))
                .model(Models.of(
                        ClusterParameters.class,
                        SolveClusterNodeFactory::configure,
                        SolveClusterNodeFactory::execute,
                        Input.BASIS))
                .nodeType(NodeType.Learner)
                .keywords(
                        "Schrödinger",
                        "Schrodinger",
                        "Schroedinger",
                        "eigenvalue",
                        "energy level",
                        "Galerkin",
                        "Rayleigh-Ritz",
                        "planewave"));
    }

    private static void configure(ClusterParameters parameters, Plan plan) {
        SolveCluster.checkBasis(plan.dimension(0), plan.columns(1));
        plan.table(SolveCluster.eigenvalueColumns())
                .table(SolveCluster.coefficientColumns(plan.dimension(0), parameters.options()));
    }

    private static void execute(ClusterParameters parameters, Run run) {
        Problem problem = run.problem(0);
        Table basis = run.basis(1, SolveCluster.coefficientColumns(problem.dimension(), parameters.options()));
        SolveCluster.Result result = SolveCluster.run(problem, basis, parameters.options(), run.work());
        run.output(result.eigenvalues()).output(result.coefficients()).warn(result.warnings());
    }
}
