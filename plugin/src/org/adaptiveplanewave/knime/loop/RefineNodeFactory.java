package org.adaptiveplanewave.knime.loop;

import java.util.List;
import org.adaptiveplanewave.core.step.Refine;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.Run;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** The union of the basis and the marked indices. */
public final class RefineNodeFactory extends DefaultNodeFactory {
    public RefineNodeFactory() {
        super(DefaultNode.create()
                .name("Refine")
                .icon("refine.png")
                .shortDescription("Adds the marked planewaves to the basis.")
                .fullDescription("""
                        <p>The last step inside the loop. The new basis holds the old planewaves with their coefficients,
                        from which the next solve starts, and the marked ones.</p>
                        <p>Wire the basis to Adaptive Loop End or, in a Recursive Loop, to the recursion input, which is the lowest one.</p>""")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Coefficients",
                                "The present basis with its coefficients, from Solve Cluster or Solve Source.")
                        .addInputTable(
                                "Marked", "The planewaves to add, from Dörfler Mark or any table with index columns.")
                        .addOutputTable(
                                "Basis",
                                "The basis for the next iteration. <i>Joined</i> is the iteration in which each planewave came in.")
                        .addOutputTable("Report", "The size of the new basis, in words."))
                .model(Models.of(
                        RefineParameters.class,
                        (parameters, plan) -> plan.table(Refine.columns(plan.columns(0), plan.columns(1)))
                                .report(),
                        RefineNodeFactory::execute,
                        Input.COEFFICIENTS,
                        Input.MARKED))
                .keywords("union", "enlarge basis", "adaptive", "planewave"));
    }

    private static void execute(RefineParameters parameters, Run run) {
        Refine.Result result = Refine.run(run.table(0), run.table(1), parameters.options(), run.work());
        int size = result.basis().rowCount();
        run.output(result.basis())
                .report(List.of(
                        size > 0 ? "Planewaves in the new basis: " + size : "The basis is empty, which ends the loop."))
                .warn(result.warnings());
    }
}
