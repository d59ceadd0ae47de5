package org.adaptiveplanewave.cli;

import java.awt.AWTError;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.text.CsvWriter;
import org.adaptiveplanewave.core.picture.Picture;
import org.adaptiveplanewave.core.table.Table;

/** The folder of --out. A file that cannot be written becomes a warning, so that the result is still shown. */
final class OutputFolder {
    /** The names of all that may be written, apart from pictures. */
    private static final Pattern OURS = Pattern.compile(
            "(?i)(eigenvalues|norms|coefficients|basis|history|bands|gaps|density-of-states|matrix-elements|thermodynamics|wannier|hoppings|wannier-function)\\.csv|u\\d+\\.cube");

    /** Writes a file's content, and returns any warnings. */
    interface Content {
        List<String> writeTo(OutputStream out) throws IOException;
    }

    private final Path folder;
    private final List<String> warnings = new ArrayList<>();
    private boolean lostData;

    /** Makes the folder, and refuses it if it cannot be written or if an input would be overwritten. */
    OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.delete(Files.createTempFile(folder, "planewave", ".tmp"));
            for (Path input : inputs) {
                Path real = Files.isRegularFile(input) ? input.toRealPath() : input;
                if (folder.toRealPath().equals(real.getParent())
                        && OURS.matcher(String.valueOf(real.getFileName())).matches()) {
                    throw new InputException("The output could overwrite the input file " + input
                            + ". Choose another folder for --out, or rename the file.");
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to the output directory " + folder + ": " + InputFiles.cause(e)
                            + ". Choose a writable folder for --out.",
                    e);
        }
    }

    void table(String name, Table table) {
        data(name + ".csv", out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            CsvWriter.write(table, writer);
            writer.flush();
            return List.of();
        });
    }

    void data(String name, Content content) {
        if (!OURS.matcher(name).matches()) {
            throw new IllegalArgumentException(name + " is not among the names that inputs are guarded against");
        }
        lostData |= !write(name, content);
    }

    void picture(String name, Supplier<Picture> drawing) {
        write(name + ".png", out -> {
            Picture picture = drawing.get();
            out.write(picture.png());
            return picture.warnings();
        });
    }

    /** Whether a table or a cube file could not be written. */
    boolean hasLostData() {
        return lostData;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Writes beside the file and then renames, so that no half-written file is ever left under its name. */
    private boolean write(String name, Content content) {
        Path partial = folder.resolve(name + ".partial");
        try {
            try {
                try (OutputStream out = Files.newOutputStream(partial)) {
                    warnings.addAll(content.writeTo(out));
                }
                Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            return true;
        } catch (IOException e) {
            warnings.add("Could not write " + name + ": " + InputFiles.cause(e) + ".");
        } catch (RuntimeException | LinkageError | InternalError | OutOfMemoryError | AWTError e) {
            warnings.add(
                    "Could not make " + name + ": " + (e instanceof InputException ? e.getMessage() : e.toString()));
        }
        return false;
    }
}
