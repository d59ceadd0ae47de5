package org.adaptiveplanewave.knime.internal;

import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileWriterWidget;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** The chooser of a file that is written, as a group for a dialog. Declare it with {@code @Persistor(FileToWrite.Stored.class)}. */
public final class FileToWrite implements NodeParameters {
    @Widget(
            title = "File",
            description =
                    "The cube file to write. Missing folders are created. One under Embedded Data, the workflow's data area, travels with the workflow when you share it."
                            + " A path variable sets it as <tt>location</tt>, and a string variable as <tt>file</tt>.")
    @FileWriterWidget(fileExtension = "cube")
    FileSelection selection = new FileSelection();

    /** Refuses an empty choice. */
    public void require() {
        Locations.require(selection.getFSLocation());
    }

    /** Runs the action on the file. A failure becomes core's InputException. */
    public void use(FileAction action) {
        Locations.use(selection.getFSLocation(), "written", action);
    }

    /** Its settings. */
    public static final class Stored extends StoredFile<FileToWrite> {
        @Override
        FileToWrite group(FileSelection selection) {
            FileToWrite group = new FileToWrite();
            group.selection = selection;
            return group;
        }

        @Override
        FileSelection selection(FileToWrite group) {
            return group.selection;
        }
    }
}
