package org.adaptiveplanewave.knime.files;

import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.knime.ports.StepParameters;
import org.adaptiveplanewave.knime.potential.EndPointsChoice;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog of Cube/XSF Reader. */
@LoadDefaultsForAbsentFields
final class GridReaderParameters implements StepParameters<ReadGrid.Options> {
    enum Dimension {
        @Label("3D")
        THREE,
        @Label("2D")
        TWO
    }

    enum LengthUnit {
        @Label(value = "Automatic", description = "As the format says. The report states the reading.")
        AUTOMATIC,
        @Label(value = "Bohr", description = "The file's lengths are in bohr.")
        BOHR,
        @Label(value = "Å", description = "The file's lengths are in ångströms.")
        ANGSTROM
    }

    @Widget(title = "File", description = Locations.FORMS)
    String file = "";

    @Widget(title = "Grid", description = "Cube files are always 3D. An XSF file may hold a 2D grid.")
    @ValueSwitchWidget
    Dimension dimension = Dimension.THREE;

    @Widget(
            title = "Data set",
            description =
                    "Which one to read, from 1, if the file holds several. With 0 it is the first, with a warning if there are more.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int dataSet = ReadGrid.Options.DEFAULT.dataSet();

    @Widget(
            title = "Unit of length in the file",
            description =
                    "Programs disagree on the unit of a cube file with negative voxel counts. The output is in bohr in any case.",
            advanced = true)
    @ValueSwitchWidget
    LengthUnit lengthUnit = LengthUnit.AUTOMATIC;

    @Widget(
            title = "End points",
            description = "Whether the grid includes both ends of the period. XSF grids do, and cube files do not.",
            advanced = true)
    @ValueSwitchWidget
    EndPointsChoice endPoints = EndPointsChoice.AUTOMATIC;

    @Override
    public ReadGrid.Options options() {
        return new ReadGrid.Options(
                dimension == Dimension.THREE ? 3 : 2,
                ReadGrid.LengthUnit.valueOf(lengthUnit.name()),
                endPoints.toCore(),
                dataSet);
    }
}
