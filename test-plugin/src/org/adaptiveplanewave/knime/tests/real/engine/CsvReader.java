package org.adaptiveplanewave.knime.tests.real.engine;

import java.nio.file.Files;
import java.util.List;
import org.knime.core.node.NodeSettings;

/** Ships a table with a workflow, as a file in its data area. No Table Creator is current in every KNIME that we support. */
public final class CsvReader {
    private CsvReader() {}

    /** Writes the file, and adds the CSV Reader that reads it. */
    public static Node add(Canvas canvas, String name, String... lines) {
        Knime.run(() -> Files.write(
                Files.createDirectories(canvas.folder().resolve("data")).resolve(name), List.of(lines)));
        return canvas.add("org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory")
                .edit(settings -> {
                    NodeSettings location = Settings.child(settings, "settings/file_selection/path");
                    location.addBoolean("location_present", true);
                    location.addString("file_system_type", "RELATIVE");
                    location.addString("file_system_specifier", "knime.workflow.data");
                    location.addString("path", name);
                    NodeSettings chooser =
                            Settings.child(settings, "settings/file_selection/file_system_chooser__Internals");
                    chooser.addString("convenience_fs_category", "RELATIVE");
                    chooser.addString("relative_to", "knime.workflow.data");
                });
    }
}
