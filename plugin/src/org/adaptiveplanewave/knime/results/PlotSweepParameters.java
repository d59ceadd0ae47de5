package org.adaptiveplanewave.knime.results;

import java.util.List;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.picture.SweepPicture;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.adaptiveplanewave.knime.ports.Plan;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The dialog of Plot Sweep. */
@LoadDefaultsForAbsentFields
final class PlotSweepParameters implements StepParameters<SweepPicture.Options> {
    private static final String NONE = "(none)";

    @Widget(title = "Horizontal axis", description = "The column that was swept.")
    @ChoicesProvider(NumberColumns.class)
    String x = "";

    @Widget(title = "Vertical axis", description = "The columns to draw. They share one axis.")
    @ChoicesProvider(NumberColumns.class)
    String[] y = {};

    @Widget(
            title = "One curve for each",
            description = "A column that splits the rows into curves, such as the <i>Number</i> of an eigenvalue.")
    @ChoicesProvider(AnyColumnOrNone.class)
    String split = NONE;

    @Widget(
            title = "Logarithmic vertical axis",
            description = "For values that span decades, as tunnelling does. Those that are not positive are left out.")
    boolean logarithmic;

    @Widget(title = "Title", description = "If empty, it is made of the columns' headings.")
    String title = "";

    static final class NumberColumns implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return columns(input)
                    .filter(column -> column.type() == ColumnSpec.Type.REAL || column.type() == ColumnSpec.Type.INTEGER)
                    .map(ColumnSpec::name)
                    .toList();
        }
    }

    static final class AnyColumnOrNone implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return Stream.concat(Stream.of(NONE), columns(input).map(ColumnSpec::name))
                    .toList();
        }
    }

    private static Stream<ColumnSpec> columns(NodeParametersInput input) {
        return Plan.columns(input, 0).stream().flatMap(List::stream);
    }

    @Override
    public SweepPicture.Options options() {
        return new SweepPicture.Options(x, List.of(y), split.equals(NONE) ? "" : split, logarithmic, title);
    }
}
