package org.adaptiveplanewave.knime.loop;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.knime.ports.Input;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.NodeMonitor;
import org.adaptiveplanewave.knime.ports.Tables;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.workflow.LoopStartNode;

/**
 * Gives out the first basis, and in each later iteration the one that the loop's end has handed back.
 *
 * <p>All that the loop remembers is kept here, and is replaced whole. So a loop that was cancelled at any point either
 * goes on from where it was or, if KNIME has reset this node, begins anew.
 */
final class AdaptiveLoopStartNodeModel extends LoopNodeModel implements LoopStartNode {
    /**
     * The state at the start of an iteration.
     *
     * @param basis a copy, because KNIME discards the tables of the loop's body before this node runs again
     * @param history the summaries of the earlier iterations
     */
    record Iteration(Table basis, List<DataRow> history) {}

    /** The running iteration, unless it is the first. */
    private volatile @Nullable Iteration present;

    private volatile @Nullable Iteration next;

    AdaptiveLoopStartNodeModel() {
        super(1, 1);
    }

    Optional<Iteration> present() {
        return Optional.ofNullable(present);
    }

    void continueWith(Iteration iteration) {
        next = iteration;
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] inputs) throws InvalidSettingsException {
        Models.check(() -> Input.BASIS.require(inputs[0]));
        return inputs;
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context)
            throws CanceledExecutionException, KNIMEException {
        Iteration iteration = next;
        present = iteration;
        return iteration == null
                ? inputs
                : new BufferedDataTable[] {
                    Models.call(() -> Tables.write(iteration.basis(), Map.of(), context, NodeMonitor.work(context)))
                };
    }

    @Override
    protected void reset() {
        present = null;
        next = null;
    }
}
