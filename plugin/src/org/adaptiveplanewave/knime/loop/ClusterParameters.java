package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Solve Cluster. */
@LoadDefaultsForAbsentFields
public final class ClusterParameters implements StepParameters<SolveCluster.Options> {
    @Widget(
            title = "Number of eigenvalues",
            description =
                    "How many consecutive eigenvalues to find. A multiple eigenvalue counts as often as it occurs.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Count.class)
    String count = NumberField.text(SolveCluster.Options.DEFAULT.count());

    static final class Count extends NumberField.Whole {}

    @Widget(
            title = "Eigenvalues to skip",
            description =
                    "How many of the lowest eigenvalues to leave out. With 3 skipped, the first one reported is number 4.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Skip.class)
    String skip = NumberField.text(SolveCluster.Options.DEFAULT.skip());

    static final class Skip extends NumberField.Whole {}

    @Override
    public SolveCluster.Options options() {
        return new SolveCluster.Options(new Count().of(count), new Skip().of(skip));
    }
}
