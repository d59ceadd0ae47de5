package org.adaptiveplanewave.knime.internal;

import java.io.IOException;
import java.nio.file.Path;

/** What a node does with its file. */
@FunctionalInterface
public interface FileAction {
    void on(Path file) throws IOException;
}
