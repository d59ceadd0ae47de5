package org.adaptiveplanewave.knime.loop;

import org.knime.core.node.NodeModel;

/** Opens the adaptive loop. */
public final class AdaptiveLoopStartNodeFactory extends LoopNodeFactory {
    @Override
    public NodeModel createNodeModel() {
        return new AdaptiveLoopStartNodeModel();
    }
}
