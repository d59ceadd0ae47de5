package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.SolveSource;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The dialog of Solve Source. */
@LoadDefaultsForAbsentFields
public final class SourceParameters implements StepParameters<SolveSource.Options> {
    @Widget(
            title = "Right-hand sides",
            description =
                    "One formula f on each line, in x, y, z and the problem's named constants. Each gives one solution u.")
    @TextAreaWidget(rows = 3)
    String rightHandSides = "exp(cos(x))";

    @Override
    public SolveSource.Options options() {
        return new SolveSource.Options(rightHandSides
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList());
    }
}
