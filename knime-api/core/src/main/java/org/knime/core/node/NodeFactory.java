package org.knime.core.node;

import org.jspecify.annotations.Nullable;

public abstract class NodeFactory<T extends NodeModel> {
    protected NodeFactory() {}

    public abstract T createNodeModel();

    protected abstract int getNrNodeViews();

    public abstract @Nullable NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();

    protected abstract @Nullable NodeDialogPane createNodeDialogPane();

    public enum NodeType {
        Source,
        Learner,
        Visualizer
    }
}
