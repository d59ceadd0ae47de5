package org.adaptiveplanewave.knime.tests.real.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The files of the checkout that the tests read, and those that they generate. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("project.root"));

    private static final int PATIENCE_MINUTES = 5;

    private Project() {}

    /** Whether -Dregenerate names this kind of generated file: "docs", "gallery" or "fixture". */
    public static boolean regenerates(String kind) {
        return List.of(System.getProperty("regenerate", "").split(",", -1)).contains(kind);
    }

    /** Checks that a generated text file is up to date, after writing it if -Dregenerate=docs asks for that. */
    public static void assertGenerated(String file, String text) {
        Path path = ROOT.resolve(file);
        if (regenerates("docs")) {
            Knime.run(() -> Files.writeString(path, text));
        }
        assertEquals(text, read(file), file + " is out of date. Build once with -Dregenerate=docs.");
    }

    public static String read(String file) {
        return Knime.call(() -> Files.readString(ROOT.resolve(file))).replace("\r\n", "\n");
    }

    /** The files in a folder whose names end with the suffix, sorted. */
    public static List<Path> files(String folder, String suffix) {
        return Knime.call(() -> {
            try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
                return files.filter(file -> file.toString().endsWith(suffix))
                        .sorted()
                        .toList();
            }
        });
    }

    /** Runs this JVM's java with the arguments, and returns its standard output. It must end well. */
    public static String java(List<String> arguments) {
        return Knime.call(() -> {
            Path out = Files.createTempFile("planewave", ".out");
            Path err = Files.createTempFile("planewave", ".err");
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of(java), arguments.stream()).toList())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                int status = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) ? process.exitValue() : -1;
                assertEquals(0, status, Files.readString(out) + Files.readString(err));
                return Files.readString(out);
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        });
    }
}
