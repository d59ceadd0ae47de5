package org.adaptiveplanewave.knime.files;

import org.adaptiveplanewave.core.step.WriteCube;
import org.adaptiveplanewave.knime.ports.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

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

    @Widget(title = "File", description = Locations.FORMS + " Missing folders are created.")
    String file = "";

    @Widget(
            title = "Overwrite",
            description = "Replaces a file of that name. Otherwise the node fails and leaves it alone.")
    boolean overwrite;

    @Widget(
            title = "Function",
            description = "The number of the eigenfunction, as in the results. With 0 it is the first of the cluster.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int number = WriteCube.Options.DEFAULT.number();

    @Widget(title = "Quantity", description = "The density |u|², or a part of u itself.")
    @ValueSwitchWidget
    Quantity quantity = Quantity.DENSITY;

    @Widget(title = "Grid points per axis", description = "The number of points along each lattice vector.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int points = WriteCube.Options.DEFAULT.points();

    @Override
    public WriteCube.Options options() {
        return new WriteCube.Options(number, WriteCube.Quantity.valueOf(quantity.name()), points);
    }
}
