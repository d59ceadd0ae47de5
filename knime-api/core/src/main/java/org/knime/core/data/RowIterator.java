package org.knime.core.data;

public abstract class RowIterator {
    public abstract boolean hasNext();

    public abstract DataRow next();
}
