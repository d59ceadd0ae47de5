package org.adaptiveplanewave.knime.loop;

import java.io.File;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

/** A loop's start or end: it has table ports only, and neither settings nor anything else to save. */
abstract class LoopNodeModel extends NodeModel {
    LoopNodeModel(int inputs, int outputs) {
        super(inputs, outputs);
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        // No settings.
    }

    @Override
    protected final void validateSettings(NodeSettingsRO settings) {
        // No settings.
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) {
        // No settings.
    }

    @Override
    protected final void saveInternals(File folder, ExecutionMonitor monitor) {
        // KNIME does not resume a loop that was saved halfway.
    }

    @Override
    protected final void loadInternals(File folder, ExecutionMonitor monitor) {
        // Nothing was saved.
    }
}
