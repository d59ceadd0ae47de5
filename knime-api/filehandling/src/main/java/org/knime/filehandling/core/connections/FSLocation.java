package org.knime.filehandling.core.connections;

import java.util.Optional;

public final class FSLocation implements FSLocationSpec {
    public FSLocation(FSCategory category, String path) {}

    public FSLocation(FSCategory category, String specifier, String path) {}

    public native FSCategory getFSCategory();

    public native Optional<String> getFileSystemSpecifier();

    public native String getPath();
}
