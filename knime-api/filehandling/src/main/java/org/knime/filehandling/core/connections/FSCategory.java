package org.knime.filehandling.core.connections;

public enum FSCategory {
    LOCAL,
    RELATIVE,
    CUSTOM_URL
}
