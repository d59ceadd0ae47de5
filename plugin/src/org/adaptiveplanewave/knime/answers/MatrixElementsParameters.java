package org.adaptiveplanewave.knime.answers;

import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The dialog of Matrix Elements. */
@LoadDefaultsForAbsentFields
final class MatrixElementsParameters implements StepParameters<MatrixElements.Options> {
    @Widget(title = "Operators", description = """
                    One operator F on each line. A formula in the coordinates and the problem's named constants, such as x \
                    for a dipole or cos(x); a region, such as x&gt;0, for the probability of being there; or a momentum \
                    px, py or pz, alone or as a product of two such as px^2. A momentum is −i times the derivative, and \
                    includes k.""")
    @TextAreaWidget(rows = 3)
    String operators = "px";

    @Override
    public MatrixElements.Options options() {
        return new MatrixElements.Options(
                operators.lines().filter(line -> !line.isBlank()).toList());
    }
}
