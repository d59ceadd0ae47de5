package org.adaptiveplanewave.knime.loop;

import org.knime.core.node.NodeModel;

/** Closes the adaptive loop. */
public final class AdaptiveLoopEndNodeFactory extends LoopNodeFactory {
    @Override
    public NodeModel createNodeModel() {
        return new AdaptiveLoopEndNodeModel();
    }
}
