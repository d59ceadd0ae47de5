package org.adaptiveplanewave.core.io.gridfile;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.text.TextLines;

/** The formats of grid files, which are told from a file's content. */
public enum GridFormat {
    CUBE("a cube file"),
    XSF("an XSF grid"),
    LOCPOT("a LOCPOT file");

    private final String phrase;

    GridFormat(String phrase) {
        this.phrase = phrase;
    }

    /** The format whose header the coming lines have. */
    public static Optional<GridFormat> at(TextLines lines) throws IOException {
        if (CubeFile.isAt(lines)) {
            return Optional.of(CUBE);
        } else if (LocpotFile.isAt(lines)) {
            return Optional.of(LOCPOT);
        }
        return XsfFile.isAt(lines) ? Optional.of(XSF) : Optional.empty();
    }

    /** The format of a file that should be a grid file, and may be a damaged one. */
    public static GridFormat expectedAt(TextLines lines) throws IOException {
        Optional<GridFormat> format = at(lines);
        if (format.isPresent() || CubeFile.startsAt(lines)) {
            return format.orElse(CUBE);
        }
        List<String> head =
                lines.peek(100).stream().filter(line -> !line.isBlank()).toList();
        throw new InputException((head.isEmpty()
                        ? "The file is empty"
                        : "The file is of an unknown kind: it begins with "
                                + NumberText.quote(head.get(0).strip()) + ", and has no header of a grid")
                + ". Give a Gaussian cube, XSF or LOCPOT file, or read a table as a table.");
    }

    /** Such as "a cube file". */
    public String phrase() {
        return phrase;
    }

    /** Reads one data set, counted from 1. */
    public GridContent read(TextLines lines, int dataSet, Notes notes) throws IOException {
        return switch (this) {
            case CUBE -> CubeFile.read(lines, dataSet);
            case XSF -> XsfFile.read(lines, dataSet);
            case LOCPOT -> LocpotFile.read(lines, dataSet, notes);
        };
    }
}
