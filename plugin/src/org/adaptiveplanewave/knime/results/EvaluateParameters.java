package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.step.EvaluateEigenfunctions;
import org.adaptiveplanewave.knime.dialog.AutomaticField;
import org.adaptiveplanewave.knime.dialog.Choice;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Evaluate Eigenfunctions. */
@LoadDefaultsForAbsentFields
final class EvaluateParameters implements StepParameters<EvaluateEigenfunctions.Options> {
    @Persistor(StoredGrid.class)
    Grid pointsPerAxis = new Grid();

    @Override
    public EvaluateEigenfunctions.Options options() {
        return new EvaluateEigenfunctions.Options((int) new StoredGrid().of(pointsPerAxis));
    }

    static final class Grid implements NodeParameters {
        @Widget(
                title = "Grid",
                description =
                        "Automatic takes 512, 128 or 32 points per axis, in 1, 2 or 3 dimensions. The grid plays no part when a table of points is connected.")
        @ValueSwitchWidget
        @ValueReference(IsManual.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(title = "Grid points per axis", description = "The number of points along each lattice vector.")
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = IsManual.class, type = EffectType.SHOW)
        String number = "64";
    }

    static final class IsManual extends Choice.IsManual {}

    static final class StoredGrid extends AutomaticField<Grid> {
        StoredGrid() {
            super(Grid.class, true);
        }
    }
}
