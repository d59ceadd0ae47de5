package org.adaptiveplanewave.knime.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;

/** Turns a typed path into a location of KNIME's file chooser and back, and finds the file at a location. */
final class Locations {
    private static final String WORKFLOW = "knime://knime.workflow";
    private static final String DATA_AREA = "knime.workflow.data";
    private static final String DATA_FOLDER = "data/";
    private static final String URL_TIMEOUT_MILLISECONDS = "10000";

    private Locations() {}

    /** The location of a full path, a path within the workflow's own folder, or a URL. */
    static FSLocation of(String typed) {
        String text = unquoted(typed);
        String relative = text.replace('\\', '/');
        if (text.isEmpty() || (!isUrl(text) && new File(text).isAbsolute())) {
            return new FSLocation(FSCategory.LOCAL, text);
        } else if (relative.startsWith(DATA_FOLDER) && !relative.contains("..")) {
            return new FSLocation(FSCategory.RELATIVE, DATA_AREA, relative.substring(DATA_FOLDER.length()));
        }
        // The chooser of KNIME 5.8 has no other way to show a path relative to the workflow.
        return new FSLocation(
                FSCategory.CUSTOM_URL, URL_TIMEOUT_MILLISECONDS, isUrl(text) ? text : inWorkflow(relative));
    }

    /** The location as it would be typed. */
    static String text(FSLocation location) {
        boolean isData = location.getFileSystemSpecifier().equals(Optional.of(DATA_AREA));
        return (isData ? DATA_FOLDER : "") + Objects.toString(location.getPath(), "");
    }

    /** The text without the spaces and quotation marks that come with a pasted path. */
    private static String unquoted(String typed) {
        return typed.strip().replaceFirst("^\"(.*)\"$", "$1");
    }

    private static boolean isUrl(String text) {
        return text.matches("(?s)\\p{Alpha}{2,}:/.*");
    }

    private static String inWorkflow(String relative) {
        return WORKFLOW + "/"
                + URLEncoder.encode(relative, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }

    /** Refuses a location that names no file. */
    static void require(FSLocation location) {
        if (unquoted(Objects.toString(location.getPath(), "")).isEmpty()) {
            throw new InputException("No file is set. Open the dialog and choose one.");
        }
    }

    /**
     * Does something with the file at a location, whose file system is open for just that long.
     *
     * @param verb what is done, for a message: "read" or "written"
     */
    static void use(FSLocation chosen, String verb, FileAction action) {
        require(chosen);
        // The chooser takes any text as a local path, and KNIME would not find a pasted or a relative one.
        FSLocation location = chosen.getFSCategory() == FSCategory.LOCAL ? of(chosen.getPath()) : chosen;
        try {
            Path local = onThisComputer(location);
            if (local != null) {
                action.on(local);
                return;
            }
            try (FSPathProviderFactory system = FSPathProviderFactory.newFactory(Optional.empty(), location);
                    FSPathProvider file = system.create(location)) {
                action.on(file.getPath());
            }
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file " + text(chosen) + ". Choose one in the dialog.", e);
        } catch (IOException | URISyntaxException | IllegalArgumentException | UnsupportedOperationException e) {
            throw new InputException(
                    "The file %s cannot be %s (%s). Choose a place where you are allowed to."
                            .formatted(text(chosen), verb, e),
                    e);
        }
    }

    private static @Nullable Path onThisComputer(FSLocation location) throws IOException, URISyntaxException {
        if (location.getFSCategory() == FSCategory.LOCAL) {
            return Path.of(location.getPath());
        }
        return location.getFSCategory() == FSCategory.CUSTOM_URL
                ? FileUtil.resolveToPath(FileUtil.toURL(unquoted(location.getPath())))
                : null;
    }
}
