package org.adaptiveplanewave.knime.files;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.adaptiveplanewave.core.base.InputException;
import org.knime.core.util.FileUtil;

/** Finds the file that a user has typed. */
final class Locations {
    static final String FORMS =
            "A full path; a path within the workflow's own folder, such as <tt>data/cell.cube</tt>; or a <tt>knime://</tt> URL.";

    private Locations() {}

    /** The text without the spaces and quotation marks that come with a pasted path. It must not be empty. */
    static String require(String typed) {
        String location = typed.strip().replaceFirst("^\"(.*)\"$", "$1");
        if (location.isEmpty()) {
            throw new InputException("No file is set. Open the dialog and type or paste its path.");
        }
        return location;
    }

    static Path resolve(String typed) {
        String location = require(typed);
        try {
            boolean isUrl = location.matches("(?s)\\p{Alpha}{2,}:/.*");
            if (!isUrl && Path.of(location).isAbsolute()) {
                return Path.of(location);
            }
            URL url = isUrl
                    ? FileUtil.toURL(location)
                    : new URI("knime", "knime.workflow", "/" + location.replace('\\', '/'), null).toURL();
            Path path = FileUtil.resolveToPath(url);
            if (path == null) {
                throw new InputException(location + " is not on this computer. Copy the file here, and give its path.");
            }
            return path;
        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            throw new InputException(
                    "The location " + location + " cannot be used: " + e.getMessage() + ". Give a full path.", e);
        }
    }
}
