package org.adaptiveplanewave.knime.loop;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;

/**
 * The factory of a loop's start or end. These cannot be made with DefaultNodeFactory, so each is described by the XML
 * file beside its class. They have no dialog and no view. KNIME leaves the three methods that say so abstract, although
 * it has deprecated them, so they must be written out.
 */
abstract class LoopNodeFactory extends NodeFactory<NodeModel> {
    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final @Nullable NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        return null;
    }

    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    protected final @Nullable NodeDialogPane createNodeDialogPane() {
        return null;
    }
}
