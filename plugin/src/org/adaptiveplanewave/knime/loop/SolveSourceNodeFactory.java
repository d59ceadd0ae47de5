package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.step.SolveSource;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Galerkin solutions of Hu = f on an index set. */
public final class SolveSourceNodeFactory extends DefaultNodeFactory {
    public SolveSourceNodeFactory() {
        super(DefaultNode.create()
                .name("Solve Source")
                .icon("solve-source.png")
                .shortDescription("Solves the linear equation Hu = f within a set of planewaves.")
                .fullDescription("""
                        <p>Finds the periodic u with −cΔu + Vu = f, for one or several given functions f, as well as the
                        planewaves of the basis allow. H must be positive: if it is not, add a constant to V.</p>
                        <p>It takes the place of Solve Cluster in the loop, with the same wiring. The basis may be empty
                        at first, since Estimate Error then finds the planewaves of f itself.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable(
                                "Basis",
                                "The planewaves to use, from Adaptive Loop Start or Initial Basis. It may have no rows.")
                        .addOutputTable(
                                "Norms",
                                "One row for each right-hand side, with the L² norm of its solution over the cell.")
                        .addOutputTable("Coefficients", PortTexts.COEFFICIENTS_OUT))
                .model(Models.of(
                        SourceParameters.class,
                        SolveSourceNodeFactory::configure,
                        SolveSourceNodeFactory::execute,
                        Input.BASIS))
                .nodeType(NodeType.Learner)
                .keywords(
                        "source problem",
                        "linear",
                        "Poisson",
                        "Helmholtz",
                        "right-hand side",
                        "Galerkin",
                        "planewave"));
    }

    private static void configure(SourceParameters parameters, Plan plan) {
        SolveCluster.checkBasis(plan.dimension(0), plan.columns(1));
        plan.table(SolveSource.normColumns())
                .table(SolveSource.coefficientColumns(plan.dimension(0), parameters.options()));
    }

    private static void execute(SourceParameters parameters, Run run) {
        Problem problem = run.problem(0);
        Table basis = run.basis(1, SolveSource.coefficientColumns(problem.dimension(), parameters.options()));
        SolveSource.Result result = SolveSource.run(problem, basis, parameters.options(), run.work());
        run.output(result.norms()).output(result.coefficients()).warn(result.warnings());
    }
}
