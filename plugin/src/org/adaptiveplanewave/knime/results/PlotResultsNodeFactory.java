package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Pictures of a finished loop. */
public final class PlotResultsNodeFactory extends DefaultNodeFactory {
    public PlotResultsNodeFactory() {
        super(DefaultNode.create()
                .name("Plot Results")
                .icon("plot-results.png")
                .shortDescription("Draws the eigenfunctions, the basis and the convergence of a finished loop.")
                .fullDescription("""
                        <p>Wire the three outputs of Adaptive Solve or Adaptive Loop End straight across. After a Recursive
                        Loop, wire its collectors: the summaries of all iterations, and the results and the coefficients of the
                        last iteration only.</p>
                        <p>It draws the first few functions that the results list, unless others are chosen in the dialog.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable("History", "The summaries of all iterations.")
                        .addInputTable("Results", "The final eigenvalues, or norms.")
                        .addInputTable("Coefficients", "The final coefficients.")
                        .addOutputPort(
                                "Functions",
                                "The potential with the first few functions: at their levels in 1D, as heat maps in 2D, and as slices in 3D.",
                                ImagePortObject.TYPE)
                        .addOutputPort(
                                "Basis",
                                "The planewaves, coloured by the iteration in which they joined, beside the ball of the same size.",
                                ImagePortObject.TYPE)
                        .addOutputPort(
                                "Convergence",
                                "η and the widest error bar, against the iteration and against the basis size.",
                                ImagePortObject.TYPE))
                .model(Models.of(
                        PlotResultsParameters.class,
                        (parameters, plan) -> plan.picture().picture().picture(),
                        PlotResultsNodeFactory::execute,
                        Input.HISTORY,
                        Input.RESULTS,
                        Input.COEFFICIENTS))
                .nodeType(NodeType.Visualizer)
                .keywords("picture", "image", "wavefunction", "eigenfunction", "convergence", "planewave"));
    }

    private static void execute(PlotResultsParameters parameters, Run run) {
        Problem problem = run.problem(0);
        Table coefficients = run.table(3);
        run.output(Pictures.functions(problem, run.table(2), coefficients, parameters.options(), run.work()))
                .output(Pictures.basis(problem, coefficients, run.work()))
                .output(Pictures.convergence(problem, run.table(1)));
    }
}
