package org.adaptiveplanewave.knime.files;

import java.util.Locale;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.knime.dialog.AutomaticField;
import org.adaptiveplanewave.knime.dialog.Choice;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.adaptiveplanewave.knime.internal.FileToRead;
import org.adaptiveplanewave.knime.potential.EndPointsChoice;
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

    @Persistor(FileToRead.Stored.class)
    FileToRead file = new FileToRead();

    @Widget(title = "Grid", description = "Cube and LOCPOT files are always 3D. An XSF file may hold a 2D grid.")
    @ValueSwitchWidget
    Dimension dimension = Dimension.THREE;

    @Persistor(StoredDataSet.class)
    DataSet dataSet = new DataSet();

    @Widget(
            title = "Unit of length in the file",
            description =
                    "Programs disagree on the unit of a cube file with negative voxel counts. The output is in bohr in any case.",
            advanced = true)
    @ValueSwitchWidget
    LengthUnit lengthUnit = LengthUnit.AUTOMATIC;

    @Widget(
            title = "End points",
            description =
                    "Whether the grid includes both ends of the period. XSF grids do, and cube and LOCPOT files do not.",
            advanced = true)
    @ValueSwitchWidget
    EndPointsChoice endPoints = EndPointsChoice.AUTOMATIC;

    @Override
    public ReadGrid.Options options() {
        return new ReadGrid.Options(
                dimension == Dimension.THREE ? 3 : 2,
                ReadGrid.LengthUnit.valueOf(lengthUnit.name()),
                endPoints.toCore(),
                (int) new StoredDataSet().of(dataSet),
                file.name().toUpperCase(Locale.ROOT).matches("(?!.*\\.(CUBE?|A?XSF)).*LOCPOT.*"));
    }

    static final class DataSet implements NodeParameters {
        @Widget(
                title = "Data set",
                description = "A file may hold several. Automatic takes the first, with a warning if there are more.",
                advanced = true)
        @ValueSwitchWidget
        @ValueReference(IsManual.class)
        Choice choice = Choice.AUTOMATIC;

        @Widget(title = "Number of the data set", description = "Its position in the file, from 1.", advanced = true)
        @TextInputWidget(patternValidation = NumberField.Hint.class)
        @Effect(predicate = IsManual.class, type = EffectType.SHOW)
        String number = "1";
    }

    static final class IsManual extends Choice.IsManual {}

    static final class StoredDataSet extends AutomaticField<DataSet> {
        StoredDataSet() {
            super(DataSet.class, true);
        }
    }
}
