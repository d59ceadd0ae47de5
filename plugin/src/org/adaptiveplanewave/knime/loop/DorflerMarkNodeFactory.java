package org.adaptiveplanewave.knime.loop;

import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Plan;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Chooses the indices to add. */
public final class DorflerMarkNodeFactory extends DefaultNodeFactory {
    public DorflerMarkNodeFactory() {
        super(DefaultNode.create()
                .name("Dörfler Mark")
                .icon("dorfler-mark.png")
                .shortDescription("Picks the fewest planewaves that carry most of the error.")
                .fullDescription("""
                        <p>Takes the planewaves with the largest indicators until together they carry θ²η². This rule, due
                        to Dörfler, is what makes the method adaptive: the basis grows only in the directions that the
                        solution needs. At k = 0 the planewaves G and −G are marked together, which keeps the functions real.</p>
                        <p>To see what that gains on your problem, choose uniform marking, which raises a cutoff instead.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Indicators", "The indicators from Estimate Error.")
                        .addInputPort(
                                "Problem",
                                "Needed for uniform marking only, to list the planewaves below the cutoff.",
                                ProblemPort.optionalType())
                        .addOutputTable(
                                "Marked",
                                "The planewaves to add, with their indicators. There are no rows once the loop is over.")
                        .addOutputTable("Report", "How many planewaves are marked, in words."))
                .model(Models.of(
                        MarkParameters.class,
                        DorflerMarkNodeFactory::configure,
                        DorflerMarkNodeFactory::execute,
                        Input.INDICATORS))
                .keywords(
                        "Dorfler",
                        "Doerfler",
                        "bulk chasing",
                        "marking",
                        "adaptive",
                        "uniform",
                        "cutoff",
                        "planewave"));
    }

    private static void configure(MarkParameters parameters, Plan plan) {
        if (parameters.strategy == MarkParameters.Strategy.UNIFORM && !plan.isConnected(1)) {
            throw new InputException(
                    "Uniform marking needs the problem. Connect Define Potential to the second input.");
        }
        plan.table(Mark.columns(plan.columns(0))).report();
    }

    private static void execute(MarkParameters parameters, Run run) {
        Mark.Result result = Mark.run(run.table(0), run.optionalProblem(1), parameters.options(), run.work());
        int marked = result.marked().rowCount();
        run.output(result.marked())
                .report(List.of(
                        marked > 0
                                ? "Planewaves marked: " + marked
                                : "Nothing is marked. Estimate Error's summary says why."))
                .warn(result.warnings());
    }
}
