package org.adaptiveplanewave.knime.results;

import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Plot Results. */
@LoadDefaultsForAbsentFields
final class PlotResultsParameters implements StepParameters<Pictures.Options> {
    @Widget(
            title = "Functions to draw",
            description =
                    "Their numbers, such as 1, 4..6. If empty, the first few of the results. A picture holds 8, 5 or 3 functions, in 1, 2 or 3 dimensions.")
    String functions = "";

    @Widget(
            title = "Cells to draw",
            description = "How many cells the picture of the functions shows along each lattice vector.")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Cells.class)
    String cells = NumberField.text(Pictures.Options.DEFAULT.cells());

    static final class Cells extends NumberField.Whole {}

    @Override
    public Pictures.Options options() {
        return Pictures.Options.typed(functions, new Cells().of(cells));
    }
}
