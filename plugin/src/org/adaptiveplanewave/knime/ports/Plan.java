package org.adaptiveplanewave.knime.ports;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel;
import org.knime.node.parameters.NodeParametersInput;

/** A node's ports before it runs. Inputs count from 0; outputs are announced in their order. */
public final class Plan {
    static final String REPORT = "Report";

    private final @Nullable PortObjectSpec[] inputs;
    private final DefaultModel.ConfigureOutput outputs;
    private int announced;

    Plan(DefaultModel.ConfigureInput inputs, DefaultModel.ConfigureOutput outputs) {
        this.inputs = inputs.getInPortSpecs();
        this.outputs = outputs;
    }

    /** The columns of a table that a dialog sees at an input, if there is one. */
    public static Optional<List<ColumnSpec>> columns(NodeParametersInput input, int port) {
        return input.getInPortSpec(port).map(spec -> Tables.columns((DataTableSpec) spec));
    }

    /** Refuses tables that are not of these kinds, given in the order of the table inputs. */
    Plan require(Input... kinds) {
        List<DataTableSpec> tables = Arrays.stream(inputs)
                .filter(DataTableSpec.class::isInstance)
                .map(DataTableSpec.class::cast)
                .toList();
        for (int i = 0; i < kinds.length; i++) {
            kinds[i].require(tables.get(i));
        }
        return this;
    }

    public boolean isConnected(int port) {
        return inputs[port] != null;
    }

    /** The dimension of the problem at an input. */
    public int dimension(int port) {
        return ((ProblemPortSpec) Optional.ofNullable(inputs[port]).orElseThrow()).dimension();
    }

    public List<ColumnSpec> columns(int port) {
        return optionalColumns(port).orElseThrow();
    }

    public Optional<List<ColumnSpec>> optionalColumns(int port) {
        return Optional.ofNullable(inputs[port]).map(spec -> Tables.columns((DataTableSpec) spec));
    }

    public Plan table(List<ColumnSpec> columns) {
        return next(Tables.spec(columns, Map.of()));
    }

    public Plan problem(int dimension) {
        return next(new ProblemPortSpec(dimension));
    }

    /**
     * A table of sentences for the user. KNIME puts a warning on a node whose tables are all empty, so a node for which
     * an empty table is a normal result needs one.
     */
    public Plan report() {
        return table(List.of(ColumnSpec.text(REPORT)));
    }

    public Plan picture() {
        return next(pictureSpec());
    }

    static ImagePortObjectSpec pictureSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    private Plan next(PortObjectSpec spec) {
        outputs.setOutSpec(announced++, spec);
        return this;
    }
}
