package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Residual indicators, error bars and the decision to stop. */
public final class EstimateErrorNodeFactory extends DefaultNodeFactory {
    public EstimateErrorNodeFactory() {
        super(DefaultNode.create()
                .name("Estimate Error")
                .icon("estimate-error.png")
                .shortDescription("Measures how far the solution is from exact, and which planewaves it lacks.")
                .fullDescription("""
                        <p>An exact eigenfunction has the residual r = Hu − λu = 0. This node computes the Fourier
                        coefficients of r, most of which lie outside the basis. Each planewave gets the indicator
                        |r(G)|² / (1 + c|k + G|²), summed over the functions, and the indicators add up to η², the square
                        of the error estimate.</p>
                        <p>It also decides when the loop is over: once it has converged, has reached the largest basis, or
                        has stopped improving. Then it outputs no indicators, so nothing is marked and the loop ends. Any end
                        but convergence puts a warning on this node.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable("Coefficients", "The functions to judge, from Solve Cluster or Solve Source.")
                        .addOutputTable(
                                "Indicators",
                                "The planewaves outside the basis, each with its share of η². A few rows without an index carry totals. There are no rows once the loop is over.")
                        .addOutputTable(
                                "Summary",
                                "One row: the iteration, the basis size, η, whether the loop has converged, and why it stops. Collected over the loop, these rows are the convergence history.")
                        .addOutputTable("Results", PortTexts.RESULTS))
                .model(Models.of(
                        EstimateParameters.class,
                        (parameters, plan) -> configure(plan),
                        EstimateErrorNodeFactory::execute,
                        Input.COEFFICIENTS))
                .keywords("residual", "a posteriori", "error bar", "bound", "convergence", "tolerance", "planewave"));
    }

    private static void configure(Plan plan) {
        plan.table(EstimateError.indicatorColumns(plan.dimension(0)))
                .table(EstimateError.summaryColumns())
                .table(EstimateError.resultColumns(plan.dimension(0), plan.columns(1)));
    }

    private static void execute(EstimateParameters parameters, Run run) {
        EstimateError.Result result = EstimateError.run(run.problem(0), run.table(1), parameters.options(), run.work());
        run.output(result.indicators())
                .output(result.summary())
                .output(result.results())
                .warn(result.warnings());
    }
}
