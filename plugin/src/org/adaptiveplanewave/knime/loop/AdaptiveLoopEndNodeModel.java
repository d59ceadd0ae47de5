package org.adaptiveplanewave.knime.loop;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.loop.AdaptiveLoopStartNodeModel.Iteration;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.NodeMonitor;
import org.adaptiveplanewave.knime.ports.Tables;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.workflow.LoopEndNode;

/** Hands the refined basis back to the loop's start for as long as Estimate Error asks for more and the basis grows. */
final class AdaptiveLoopEndNodeModel extends LoopNodeModel implements LoopEndNode {
    private static final int BASIS = 0;
    private static final int SUMMARY = 1;
    private static final int RESULTS = 2;
    private static final int COEFFICIENTS = 3;

    /** The summary's stop reason while the loop should go on. */
    private static final String RUNNING = "running";

    AdaptiveLoopEndNodeModel() {
        super(4, 3);
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] inputs) throws InvalidSettingsException {
        Models.check(() -> {
            Input.BASIS.require(inputs[BASIS]);
            Input.SUMMARY.require(inputs[SUMMARY]);
            Input.RESULTS.require(inputs[RESULTS]);
            Input.COEFFICIENTS.require(inputs[COEFFICIENTS]);
        });
        return new DataTableSpec[] {inputs[SUMMARY], inputs[RESULTS], inputs[COEFFICIENTS]};
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context)
            throws CanceledExecutionException, KNIMEException {
        return Models.call(() -> endIteration(inputs, context));
    }

    private BufferedDataTable[] endIteration(BufferedDataTable[] inputs, ExecutionContext context) {
        if (!(getLoopStartNode() instanceof AdaptiveLoopStartNodeModel start)) {
            throw new InputException("This node closes a loop that Adaptive Loop Start opens, but the innermost loop"
                    + " has another start. Put Adaptive Loop Start between Initial Basis and the solving node.");
        } else if (inputs[SUMMARY].size() != 1) {
            throw new InputException("The table at the Summary input has " + inputs[SUMMARY].size()
                    + " rows, and must have one. Connect the Summary of Estimate Error to that input.");
        }
        Work work = NodeMonitor.work(context);
        Table summary = Tables.read(inputs[SUMMARY], work);
        List<DataRow> history =
                new ArrayList<>(start.present().map(Iteration::history).orElse(List.of()));
        try (CloseableRowIterator rows = inputs[SUMMARY].iterator()) {
            history.add(rows.next());
        }

        long solved = (long) summary.column(Columns.BASIS_SIZE).number(0);
        long given =
                start.present().map(iteration -> iteration.basis().rowCount()).orElse(0);
        String reason = summary.column(Columns.STOP_REASON).text(0);
        if (!reason.equals(RUNNING)) {
            if (summary.column(Columns.CONVERGED).number(0) != 1) {
                setWarningMessage(
                        "The loop has not converged: " + Models.forNodes(reason) + " The results are the best so far.");
            }
        } else if (inputs[BASIS].size() > Math.max(solved, given)) {
            start.continueWith(new Iteration(Tables.read(inputs[BASIS], work), history));
            continueLoop();
            return new BufferedDataTable[3];
        } else {
            setWarningMessage(("The loop has not converged, and was stopped because its basis does not grow: it had %d"
                            + " planewaves, and the Basis input has %d. Connect the Basis of Refine to that input, and the"
                            + " Basis of Adaptive Loop Start to the solving node.")
                    .formatted(Math.max(solved, given), inputs[BASIS].size()));
        }
        if (inputs[COEFFICIENTS].size() == 0 && solved > 0) {
            throw new InputException("The table at the Coefficients input has no rows. Connect the Coefficients of"
                    + " Solve Cluster or Solve Source to that input, and the Basis of Refine to the Basis input.");
        }
        return new BufferedDataTable[] {
            write(history, inputs[SUMMARY].getSpec(), context), inputs[RESULTS], inputs[COEFFICIENTS]
        };
    }

    private static BufferedDataTable write(List<DataRow> history, DataTableSpec columns, ExecutionContext context) {
        BufferedDataContainer table = context.createDataContainer(
                columns, DataContainerSettings.builder().build());
        for (int row = 0; row < history.size(); row++) {
            table.addRowToTable(new DefaultRow(RowKey.createRowKey((long) row), history.get(row)));
        }
        table.close();
        return table.getTable();
    }

    @Override
    protected void reset() {
        // The loop's state is at its start.
    }
}
