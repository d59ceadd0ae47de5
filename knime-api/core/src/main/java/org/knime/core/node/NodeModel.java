package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.workflow.LoopStartNode;

public abstract class NodeModel {
    protected NodeModel(int inputs, int outputs) {}

    protected native DataTableSpec[] configure(DataTableSpec[] inputs) throws InvalidSettingsException;

    protected native BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) throws Exception;

    protected abstract void reset();

    protected abstract void saveSettingsTo(NodeSettingsWO settings);

    protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void saveInternals(File folder, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException;

    protected abstract void loadInternals(File folder, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException;

    protected final native void setWarningMessage(String message);

    protected final native void continueLoop();

    protected final native LoopStartNode getLoopStartNode();
}
