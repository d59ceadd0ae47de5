package org.adaptiveplanewave.knime.tests.real.gallery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;

/** What an example's archive must say of its origin, so that it opens smoothly in anyone's KNIME. */
public final class Archives {
    /** KNIME asks before it opens a workflow that a later version has saved. The format is the same in all of 5.8. */
    public static final String OLDEST_KNIME = "5.8.0";

    /** By this id KNIME offers to install the extension. It knows the id only where its own installer put us there. */
    public static final String FEATURE = "org.adaptiveplanewave.feature.feature.group";

    private Archives() {}

    static void prepareForSharing(Path archive) {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            for (Path file : settingsFiles(zip)) {
                String text = set(Files.readString(file), "created_by", OLDEST_KNIME);
                if (text.contains("value=\"" + Knime.PLUGIN + "\"")) {
                    text = set(text, "node-feature-symbolic-name", FEATURE);
                    text = set(text, "node-feature-name", "Adaptive Planewave for KNIME");
                    text = set(text, "node-feature-vendor", Example.AUTHOR);
                    text = set(text, "node-feature-version", "0.1.0");
                }
                Files.writeString(file, text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The texts of the files that describe the workflow and its nodes. */
    public static List<String> settings(Path archive) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            List<String> texts = new ArrayList<>();
            for (Path file : settingsFiles(zip)) {
                texts.add(Files.readString(file));
            }
            return texts;
        }
    }

    private static List<Path> settingsFiles(FileSystem zip) throws IOException {
        try (Stream<Path> files = Files.walk(zip.getPath("/"))) {
            return files.filter(file -> file.endsWith("workflow.knime") || file.endsWith("settings.xml"))
                    .toList();
        }
    }

    public static String entry(String key, String value) {
        return "<entry key=\"" + key + "\" type=\"xstring\" value=\"" + value + "\"/>";
    }

    private static String set(String xml, String key, String value) {
        return xml.replaceAll("<entry key=\"" + key + "\"[^>]*/>", entry(key, value));
    }
}
