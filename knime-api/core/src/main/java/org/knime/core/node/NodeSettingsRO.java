package org.knime.core.node;

import org.knime.core.node.config.ConfigRO;

public interface NodeSettingsRO extends ConfigRO {
    boolean containsKey(String key);

    int getInt(String key) throws InvalidSettingsException;

    double getDouble(String key) throws InvalidSettingsException;

    String getString(String key, String fallback);

    NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;
}
