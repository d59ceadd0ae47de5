package org.adaptiveplanewave.knime.tests.real.engine;

import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;

/** Edits KNIME's settings trees by paths such as "marking/theta". */
public final class Settings {
    private Settings() {}

    /** The branch at a path, made if it is absent. */
    public static NodeSettings child(NodeSettings root, String path) {
        NodeSettings branch = root;
        for (String key : path.split("/", -1)) {
            NodeSettings parent = branch;
            if (!parent.containsKey(key)) {
                parent.addNodeSettings(key);
            }
            branch = Knime.call(() -> parent.getNodeSettings(key));
        }
        return branch;
    }

    /** The entry at a path. */
    public static AbstractConfigEntry entry(NodeSettings root, String path) {
        int slash = path.lastIndexOf('/');
        return (slash < 0 ? root : child(root, path.substring(0, slash))).getEntry(path.substring(slash + 1));
    }

    /** Replaces a value. A key that does not exist is an error, so that a misspelling cannot pass. */
    static void replace(NodeSettings root, String path, Object value) {
        int slash = path.lastIndexOf('/');
        NodeSettings branch = slash < 0 ? root : child(root, path.substring(0, slash));
        String key = path.substring(slash + 1);
        if (!branch.containsKey(key)) {
            throw new IllegalStateException("No setting " + path + " among " + branch.keySet());
        }
        if (value instanceof String text) {
            branch.addString(key, text);
        } else if (value instanceof Integer number) {
            branch.addInt(key, number);
        } else if (value instanceof Double number) {
            branch.addDouble(key, number);
        } else if (value instanceof Boolean flag) {
            branch.addBoolean(key, flag);
        } else if (value instanceof String[] texts) {
            branch.addStringArray(key, texts);
        } else {
            branch.addBooleanArray(key, (boolean[]) value);
        }
    }
}
