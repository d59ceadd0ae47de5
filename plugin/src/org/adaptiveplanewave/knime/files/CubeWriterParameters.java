package org.adaptiveplanewave.knime.files;

import org.adaptiveplanewave.core.step.WriteCube;
import org.adaptiveplanewave.knime.dialog.AutomaticField;
import org.adaptiveplanewave.knime.dialog.Choice;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.adaptiveplanewave.knime.internal.FileToWrite;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Cube Writer. */
@LoadDefaultsForAbsentFields
final class CubeWriterParameters implements StepParameters<WriteCube.Options> {
    enum Quantity {
        @Label("Density")
        DENSITY,
        @Label("Real part")
        REAL_PART,
        @Label("Imaginary part")
        IMAGINARY_PART
    }

    @Persistor(FileToWrite.Stored.class)
    FileToWrite file = new FileToWrite();

    @Widget(
            title = "Overwrite",
            description = "Replaces a file of that name. Otherwise the node fails and leaves it alone.")
    boolean overwrite;

    @Persistor(StoredFunctionNumber.class)
    FunctionNumber number = new FunctionNumber();

    @Widget(title = "Quantity", description = "The density |u|², or a part of u itself.")
    @ValueSwitchWidget
    Quantity quantity = Quantity.DENSITY;

    @Widget(title = "Grid points per axis", description = "The number of points along each lattice vector.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Points.class)
    String points = NumberField.text(WriteCube.Options.DEFAULT.points());

    static final class Points extends NumberField.Whole {}

    @Override
    public WriteCube.Options options() {
        return new WriteCube.Options(
                (int) new StoredFunctionNumber().of(number),
                WriteCube.Quantity.valueOf(quantity.name()),
                new Points().of(points));
    }

    static final class FunctionNumber implements NodeParameters {
        @Widget(title = "Function", description = "Automatic takes the first function of the cluster.")
        @ValueSwitchWidget
        @ValueReference(IsManual.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(title = "Number of the function", description = "The number that the function has in the results.")
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = IsManual.class, type = EffectType.SHOW)
        String number = "1";
    }

    static final class IsManual extends Choice.IsManual {}

    static final class StoredFunctionNumber extends AutomaticField<FunctionNumber> {
        StoredFunctionNumber() {
            super(FunctionNumber.class, true);
        }
    }
}
