package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.step.DensityOfStates;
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

/** The dialog of Density of States. */
@LoadDefaultsForAbsentFields
final class DensityOfStatesParameters implements StepParameters<DensityOfStates.Options> {
    @Persistor(StoredBroadening.class)
    Broadening broadening = new Broadening();

    @Widget(title = "Number of energies", description = "The number of rows in the output.", advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Points.class)
    String points = NumberField.text(DensityOfStates.Options.DEFAULT.points());

    static final class Points extends NumberField.Whole {}

    @Override
    public DensityOfStates.Options options() {
        return new DensityOfStates.Options(new StoredBroadening().of(broadening), new Points().of(points));
    }

    static final class Broadening implements NodeParameters {
        @Widget(
                title = "Broadening",
                description =
                        "Each level is smeared into a Gaussian. Automatic chooses a width that suits the grid of k-points.")
        @ValueSwitchWidget
        @ValueReference(IsManual.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(
                title = "Width of the broadening",
                description = "The Gaussian's standard deviation, in the problem's unit of energy.")
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = IsManual.class, type = EffectType.SHOW)
        String number = "0.1";
    }

    static final class IsManual extends Choice.IsManual {}

    static final class StoredBroadening extends AutomaticField<Broadening> {
        StoredBroadening() {
            super(Broadening.class, false);
        }
    }
}
