package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.step.SolveSource;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The whole loop in one node. */
public final class AdaptiveSolveNodeFactory extends DefaultNodeFactory {
    public AdaptiveSolveNodeFactory() {
        super(DefaultNode.create()
                .name("Adaptive Solve")
                .icon("adaptive-solve.png")
                .shortDescription("Finds eigenvalues with error bars: the whole adaptive loop in one node.")
                .fullDescription("""
                        <p>Starts as Initial Basis does, then repeats Solve Cluster, Estimate Error, Dörfler Mark and
                        Refine until the result is good enough. The steps and the results are those of the separate nodes.</p>
                        <p>It is the quickest way to an answer, and the one to use inside a parameter sweep. If it stops
                        without converging, it still outputs its best result, and a warning says why.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addOutputTable(
                                "History",
                                "One row for each iteration: the basis size, η, and whether the loop has converged.")
                        .addOutputTable("Results", PortTexts.RESULTS)
                        .addOutputTable("Coefficients", PortTexts.COEFFICIENTS_OUT))
                .model(Models.of(
                        AdaptiveSolveParameters.class,
                        AdaptiveSolveNodeFactory::configure,
                        AdaptiveSolveNodeFactory::execute))
                .nodeType(NodeType.Learner)
                .keywords(
                        "Schrödinger",
                        "Schrodinger",
                        "Schroedinger",
                        "eigenvalue",
                        "energy level",
                        "quantum",
                        "Dorfler",
                        "planewave",
                        "plane wave"));
    }

    private static void configure(AdaptiveSolveParameters parameters, Plan plan) {
        int dimension = plan.dimension(0);
        plan.table(EstimateError.summaryColumns());
        if (parameters.isSource()) {
            plan.table(AdaptiveSolve.normColumns())
                    .table(SolveSource.coefficientColumns(dimension, parameters.source.options()));
        } else {
            plan.table(AdaptiveSolve.eigenvalueColumns())
                    .table(SolveCluster.coefficientColumns(dimension, parameters.cluster.options()));
        }
    }

    private static void execute(AdaptiveSolveParameters parameters, Run run) {
        AdaptiveSolve.Result result = parameters.isSource()
                ? AdaptiveSolve.source(run.problem(0), parameters.source.options(), parameters.options(), run.work())
                : AdaptiveSolve.eigenvalues(
                        run.problem(0), parameters.cluster.options(), parameters.options(), run.work());
        run.output(result.history())
                .output(result.results())
                .output(result.coefficients())
                .warn(result.warnings());
    }
}
