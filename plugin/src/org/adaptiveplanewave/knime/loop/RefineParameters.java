package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.Refine;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The dialog of Refine. */
@LoadDefaultsForAbsentFields
final class RefineParameters implements StepParameters<Refine.Options> {
    @Widget(
            title = "Output an empty basis when nothing is marked",
            description = "An empty table makes a Recursive Loop End stop. Switch this off to get the "
                    + "unchanged basis instead. Adaptive Loop End stops either way.")
    boolean emptyWhenDone = Refine.Options.DEFAULT.emptyWhenDone();

    @Override
    public Refine.Options options() {
        return new Refine.Options(emptyWhenDone);
    }
}
