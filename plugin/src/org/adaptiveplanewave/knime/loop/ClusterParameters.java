package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.knime.ports.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The dialog of Solve Cluster. */
@LoadDefaultsForAbsentFields
public final class ClusterParameters implements StepParameters<SolveCluster.Options> {
    @Widget(
            title = "Number of eigenvalues",
            description =
                    "How many consecutive eigenvalues to find. A multiple eigenvalue counts as often as it occurs.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int count = SolveCluster.Options.DEFAULT.count();

    @Widget(
            title = "Eigenvalues to skip",
            description =
                    "How many of the lowest eigenvalues to leave out. With 3 skipped, the first one reported is number 4.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int skip = SolveCluster.Options.DEFAULT.skip();

    @Override
    public SolveCluster.Options options() {
        return new SolveCluster.Options(count, skip);
    }
}
