package org.adaptiveplanewave.knime.wannier;

import org.adaptiveplanewave.core.picture.WannierPicture;
import org.adaptiveplanewave.core.step.WannierFunction;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.PortTexts;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The hoppings and the maximally localised function of an isolated band. */
public final class WannierFunctionNodeFactory extends DefaultNodeFactory {
    public WannierFunctionNodeFactory() {
        super(DefaultNode.create()
                .name("Wannier Function")
                .icon("wannier-function.png")
                .shortDescription("Finds the hoppings, the effective masses and the localised function of one band.")
                .fullDescription("""
                        <p>Turns one band of a periodic potential into a lattice model: its hoppings t, with
                        E(k) = Σ t exp(ik·R), and its maximally localised Wannier function w. For a Hubbard model, take
                        <i>J</i> from the summary, and multiply the <i>Quartic integral</i> ∫|w|⁴ by the strength of the
                        contact interaction to get U.</p>
                        <p>The cell must hold one period of V. The node refines its own grid of k until the results settle:
                        they are converged, but not proven. A band that touches another has no such function, and is
                        refused. The Bloch vector set in Define Potential plays no part.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Problem", PortTexts.PROBLEM, ProblemPort.type())
                        .addOutputTable(
                                "Summary",
                                "One row, to collect in a sweep: J, which is −t to the nearest cell; the function's quartic integral, "
                                        + "spread, centre and Zak phases; and the band's width and its effective masses over the particle's.")
                        .addOutputTable(
                                "Hoppings",
                                "One row for each lattice vector R = n1 a1 + n2 a2 + n3 a3, from the shortest, with its hopping t. "
                                        + "That of R = 0 is the on-site energy.")
                        .addOutputTable(
                                "Values", "The function w and the potential V, on a grid around the centre of w.")
                        .addOutputPort(
                                "Picture", "The function and the potential, as a PNG image.", ImagePortObject.TYPE))
                .model(Models.of(
                        WannierParameters.class,
                        WannierFunctionNodeFactory::configure,
                        WannierFunctionNodeFactory::execute))
                .nodeType(NodeType.Learner)
                .keywords(
                        "Wannier",
                        "hopping",
                        "tunnelling",
                        "tight binding",
                        "Hubbard",
                        "effective mass",
                        "Zak phase",
                        "Berry phase",
                        "optical lattice",
                        "moiré",
                        "planewave"));
    }

    private static void configure(WannierParameters parameters, Plan plan) {
        int dimension = plan.dimension(0);
        plan.table(WannierFunction.summaryColumns(dimension))
                .table(WannierFunction.hoppingColumns(dimension))
                .table(WannierFunction.valueColumns(dimension, parameters.options()))
                .picture();
    }

    private static void execute(WannierParameters parameters, Run run) {
        WannierFunction.Result result = WannierFunction.run(run.problem(0), parameters.options(), run.work());
        run.output(result.summary())
                .output(result.hoppings())
                .output(result.values())
                .output(WannierPicture.of(run.problem(0), result))
                .warn(result.warnings());
    }
}
