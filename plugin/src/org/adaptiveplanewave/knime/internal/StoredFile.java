package org.adaptiveplanewave.knime.internal;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationSerializationUtils;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Stores a chosen file twice: as KNIME's location, which a path variable can set, and as text under the key "file",
 * which a string variable can set and which is all that format 1 has. A copy of the text tells whether it was changed
 * from outside the dialog. If so it counts, and otherwise the location does.
 *
 * @param <G> the group of a dialog that holds the chooser
 */
abstract class StoredFile<G> implements NodeParametersPersistor<G> {
    private static final String TEXT = "file";
    private static final String COPY = "file_Internals";
    private static final String LOCATION = "location";

    abstract G group(FileSelection selection);

    abstract FileSelection selection(G group);

    @Override
    public final G load(NodeSettingsRO settings) throws InvalidSettingsException {
        String text = Objects.toString(settings.getString(TEXT, ""), "");
        return group(new FileSelection(
                settings.containsKey(LOCATION) && text.equals(settings.getString(COPY, ""))
                        ? FSLocationSerializationUtils.loadFSLocation(settings.getNodeSettings(LOCATION))
                        : Locations.of(text)));
    }

    @Override
    public final void save(G group, NodeSettingsWO settings) {
        FSLocation location = selection(group).getFSLocation();
        settings.addString(TEXT, Locations.text(location));
        settings.addString(COPY, Locations.text(location));
        FSLocationSerializationUtils.saveFSLocation(location, settings.addNodeSettings(LOCATION));
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{LOCATION}, {TEXT}};
    }
}
