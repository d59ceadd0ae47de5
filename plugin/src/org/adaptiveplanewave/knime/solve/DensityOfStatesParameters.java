package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.step.DensityOfStates;
import org.adaptiveplanewave.knime.ports.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The dialog of Density of States. */
@LoadDefaultsForAbsentFields
final class DensityOfStatesParameters implements StepParameters<DensityOfStates.Options> {
    @Widget(
            title = "Broadening",
            description = "Each level is smeared into a Gaussian of this width, in the problem's unit of energy. "
                    + "With 0 the width is chosen to suit the grid of k-points.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double broadening = DensityOfStates.Options.DEFAULT.broadening();

    @Widget(title = "Number of energies", description = "The number of rows in the output.", advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int points = DensityOfStates.Options.DEFAULT.points();

    @Override
    public DensityOfStates.Options options() {
        return new DensityOfStates.Options(broadening, points);
    }
}
