package org.adaptiveplanewave.knime.ports;

import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** The bar under a node and its cancel button, as core sees them. */
public record NodeMonitor(ExecutionMonitor monitor) implements Monitor {
    /**
     * The work of a running node. It takes as many threads as KNIME's limit leaves beside the other running nodes,
     * and no more than there are processors.
     */
    public static Work work(ExecutionMonitor monitor) {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        int others = Math.max(0, pool.getRunningThreads() - 1);
        Work work = Work.watchedBy(new NodeMonitor(monitor));
        return new Work(Math.max(1, Math.min(work.threads(), pool.getMaxThreads() - others)), work.monitor());
    }

    @Override
    public boolean isCancelled() {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    @Override
    public void progress(double fraction, String message) {
        if (!Double.isNaN(fraction)) {
            monitor.setProgress(fraction);
        }
        monitor.setMessage(message);
    }
}
