package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.step.EvaluateEigenfunctions;
import org.adaptiveplanewave.knime.ports.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog of Evaluate Eigenfunctions. */
@LoadDefaultsForAbsentFields
final class EvaluateParameters implements StepParameters<EvaluateEigenfunctions.Options> {
    @Widget(
            title = "Grid points per axis",
            description = "The number of points along each lattice vector. With 0 it is 512, 128 or 32, in 1, 2 or 3 "
                    + "dimensions. It plays no part when a table of points is connected.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int pointsPerAxis = EvaluateEigenfunctions.Options.DEFAULT.pointsPerAxis();

    @Override
    public EvaluateEigenfunctions.Options options() {
        return new EvaluateEigenfunctions.Options(pointsPerAxis);
    }
}
