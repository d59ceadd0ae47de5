package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.EvaluateEigenfunctions;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Values in real space. */
public final class EvaluateEigenfunctionsNodeFactory extends DefaultNodeFactory {
    public EvaluateEigenfunctionsNodeFactory() {
        super(DefaultNode.create()
                .name("Evaluate Eigenfunctions")
                .icon("evaluate-eigenfunctions.png")
                .shortDescription("Lists the values and densities of the functions, on a grid or at given points.")
                .fullDescription("""
                        <p>Sums the Fourier series of each eigenfunction, or solution of a source problem, into a table for
                        KNIME's own plots and writers. Values include the Bloch factor exp(ik·x). The density |u|² of an
                        eigenfunction integrates to 1 over the cell.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(
                        ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                                .addInputTable("Coefficients", PortTexts.COEFFICIENTS_IN)
                                .addInputPort(
                                        "Points",
                                        "Optional. Cartesian points in the columns x, y and z, in place of the grid. They may lie outside the cell.",
                                        BufferedDataTable.TYPE_OPTIONAL)
                                .addOutputTable(
                                        "Values",
                                        "One row for each point: its coordinates, the potential, and the real part, imaginary part and density of each function."))
                .model(Models.of(
                        EvaluateParameters.class,
                        (parameters, plan) -> configure(plan),
                        EvaluateEigenfunctionsNodeFactory::execute,
                        Input.COEFFICIENTS))
                .keywords("wavefunction", "wave function", "probability density", "real space", "grid", "planewave"));
    }

    private static void configure(Plan plan) {
        int dimension = plan.dimension(0);
        plan.table(plan.optionalColumns(2)
                .map(points -> EvaluateEigenfunctions.pointColumns(dimension, plan.columns(1), points))
                .orElseGet(() -> EvaluateEigenfunctions.gridColumns(dimension, plan.columns(1))));
    }

    private static void execute(EvaluateParameters parameters, Run run) {
        Problem problem = run.problem(0);
        Table coefficients = run.table(1);
        EvaluateEigenfunctions.Result result = run.optionalTable(2)
                .map(points -> EvaluateEigenfunctions.atPoints(problem, coefficients, points, run.work()))
                .orElseGet(
                        () -> EvaluateEigenfunctions.onGrid(problem, coefficients, parameters.options(), run.work()));
        run.output(result.values()).warn(result.warnings());
    }
}
