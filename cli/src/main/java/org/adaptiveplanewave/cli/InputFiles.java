package org.adaptiveplanewave.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.gridfile.GridFormat;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.io.text.TextTable;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.core.table.Table;

/** Opens the user's files. */
final class InputFiles {
    interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    private InputFiles() {}

    /** Whether this is a grid file, by its name or else its content. A pipe cannot be looked into. */
    static boolean isGrid(Path file, Work work) {
        if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*(\\.(cube?|a?xsf)|locpot)(\\.gz)?")) {
            return true;
        }
        return Files.isRegularFile(file)
                && read(file, in -> {
                    TextLines lines = TextLines.of(in, work);
                    return GridFormat.at(lines).isPresent();
                });
    }

    static Table grid(Path file, ReadGrid.Options options, Notes notes, Work work) {
        ReadGrid.Result result = read(file, in -> ReadGrid.run(in, options, work));
        result.report().forEach(notes::report);
        result.warnings().forEach(notes::warn);
        return result.samples();
    }

    static Table table(Path file, Notes notes, Work work) {
        return read(file, in -> TextTable.read(TextLines.of(in, work), notes, work));
    }

    static <T> T read(Path file, Reading<T> reading) {
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot read " + file + ": it is a directory, not a file. Name a file in it.");
        }
        // The stream of Files.newInputStream fails on a pipe when it is asked how much is left.
        try (InputStream in = Files.isRegularFile(file) || !Files.exists(file)
                ? Files.newInputStream(file)
                : new FileInputStream(file.toFile())) {
            return reading.from(in);
        } catch (IOException e) {
            throw new InputException("Cannot read the file " + file + ": " + cause(e) + ". Check the path.", e);
        }
    }

    /** Why a file could not be used, in words. */
    static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "it does not exist (not found)";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return e instanceof FileAlreadyExistsException ? "a file is in the way" : String.valueOf(e.getMessage());
    }
}
