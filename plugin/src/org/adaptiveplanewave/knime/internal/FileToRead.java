package org.adaptiveplanewave.knime.internal;

import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** The chooser of a file that is read, as a group for a dialog. Declare it with {@code @Persistor(FileToRead.Stored.class)}. */
public final class FileToRead implements NodeParameters {
    @Widget(
            title = "File",
            description =
                    "The cube, XSF or LOCPOT file. One under Embedded Data, the workflow's data area, travels with the workflow when you share it."
                            + " A path variable sets it as <tt>location</tt>, and a string variable as <tt>file</tt>.")
    @FileReaderWidget
    FileSelection selection = new FileSelection();

    /** Refuses an empty choice. */
    public void require() {
        Locations.require(selection.getFSLocation());
    }

    /** The file's name, without its folder. */
    public String name() {
        return selection.getFSLocation().getPath().replaceFirst("(?s).*[/\\\\]", "");
    }

    /** Runs the action on the file. A failure becomes core's InputException. */
    public void use(FileAction action) {
        Locations.use(selection.getFSLocation(), "read", action);
    }

    /** Its settings. */
    public static final class Stored extends StoredFile<FileToRead> {
        @Override
        FileToRead group(FileSelection selection) {
            FileToRead group = new FileToRead();
            group.selection = selection;
            return group;
        }

        @Override
        FileSelection selection(FileToRead group) {
            return group.selection;
        }
    }
}
