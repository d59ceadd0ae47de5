package org.adaptiveplanewave.knime.answers;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Matrix elements between the eigenfunctions of a finished loop. */
public final class MatrixElementsNodeFactory extends DefaultNodeFactory {
    public MatrixElementsNodeFactory() {
        super(DefaultNode.create()
                .name("Matrix Elements")
                .icon("matrix-elements.png")
                .shortDescription("Finds dipoles, expectation values and probabilities, with error bounds.")
                .fullDescription("""
                        <p>Computes ⟨i|F|j⟩ for each operator F and each pair of eigenfunctions that the results list. With
                        i = j that is an expectation value. Wire the Results and the Coefficients of Adaptive Solve or Adaptive
                        Loop End, and filter the rows of the results to choose the functions.</p>
                        <p>A formula is taken on the cell, so for x the cell should lie around the functions. The sign or phase
                        of each function is a convention, and <i>Magnitude</i> does not depend on it. Where an eigenvalue is
                        multiple, single elements can be <i>Arbitrary</i>; their <i>Line strength</i> is not.</p>
                        <p>The error bound shrinks with the tolerance of the solve.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addInputTable("Results", "The final eigenvalues. Their rows choose the functions.")
                        .addInputTable("Coefficients", "The final coefficients of the same solve.")
                        .addOutputTable(
                                "Elements",
                                "One row for each operator and pair of states: the transition energy, the element and its error bound.")
                        .addOutputPort("Picture", "The magnitudes of each operator's elements.", ImagePortObject.TYPE))
                .model(Models.of(
                        MatrixElementsParameters.class,
                        (parameters, plan) ->
                                plan.table(MatrixElements.columns()).picture(),
                        MatrixElementsNodeFactory::execute,
                        Input.RESULTS,
                        Input.COEFFICIENTS))
                .keywords(
                        "dipole",
                        "transition",
                        "expectation value",
                        "charge",
                        "momentum",
                        "selection rule",
                        "planewave"));
    }

    private static void execute(MatrixElementsParameters parameters, Run run) {
        Problem problem = run.problem(0);
        MatrixElements.Result result =
                MatrixElements.run(problem, run.table(1), run.table(2), parameters.options(), run.work());
        run.warn(result.warnings())
                .output(result.elements())
                .output(Pictures.matrixElements(problem, result.elements()));
    }
}
