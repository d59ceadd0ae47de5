package org.adaptiveplanewave.knime.answers;

import org.adaptiveplanewave.core.step.Thermodynamics;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Thermodynamics. */
@LoadDefaultsForAbsentFields
final class ThermodynamicsParameters implements StepParameters<Thermodynamics.Options> {
    @Widget(title = "Temperatures", description = """
                    A list such as 298.15, 500, 1000, or a range such as 100..2000 step 100. They are in kelvin. In a \
                    dimensionless problem they are kT, in the same unit as V.""")
    String temperatures =
            NumberField.text(Thermodynamics.Options.DEFAULT.temperatures().get(0));

    @Widget(
            title = "Symmetry number",
            description =
                    "The number of positions in the cell that cannot be told apart, such as 3 for a methyl group. The partition function is divided by it.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Symmetry.class)
    String symmetry = NumberField.text(Thermodynamics.Options.DEFAULT.symmetry());

    @Widget(
            title = "Relative error",
            description =
                    "The widest error bar that will do, as a share of the partition function. Where few levels are needed, the bar is far narrower.",
            advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(RelativeError.class)
    String relativeError = NumberField.text(Thermodynamics.Options.DEFAULT.relativeError());

    static final class Symmetry extends NumberField.Whole {}

    static final class RelativeError extends NumberField.Real {}

    @Override
    public Thermodynamics.Options options() {
        return new Thermodynamics.Options(
                Thermodynamics.temperatures(temperatures),
                new Symmetry().of(symmetry),
                new RelativeError().of(relativeError),
                Thermodynamics.Options.DEFAULT.loop());
    }
}
