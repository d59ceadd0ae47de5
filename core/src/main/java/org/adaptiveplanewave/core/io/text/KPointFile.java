package org.adaptiveplanewave.core.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;

/**
 * Reads a file of k-points: a text table, or a list that starts with the number of its points, as those of Wannier90,
 * VASP and Quantum ESPRESSO do. In such a list, a word or comment after a row's numbers is its label.
 */
public final class KPointFile {
    /** The count stands within this many lines of the top. */
    private static final int LOOKED_AT = 50;

    private static final Pattern COUNT = Pattern.compile("[\\s\"]*+(\\d{1,9})[\\s\",;|]*+(?:[!#].*)?");

    /** A number, and then nothing, more numbers, a comment or a short label. */
    private static final Pattern ROW = Pattern.compile(
            "[\\s\"|]*+[-−+]?\\.?\\d[\\d.eEdD+\\-−/]*+[\\s\",;|]*+(?:[-−+.\\d!#].*|(?<=\\s)\\p{Lu}\\w{0,4}\\s*+)?");

    private static final Pattern LABEL = Pattern.compile("[!#].*|(?<=[\\s,;])[\"\\\\]?\\p{L}.*");

    /** A line that starts with the heading of a component, unlike the title "k points". */
    private static final Pattern HEADER = Pattern.compile("(?i)[\\s\"|]*+k[1xyz]?(?![\\w-]| points).*");

    private KPointFile() {}

    /** Reads all of the file. */
    public static Table read(TextLines file, Notes notes, Work work) throws IOException {
        List<String> head = file.peek(LOOKED_AT);
        int at = 0;
        while (at < head.size() && !ROW.matcher(head.get(at)).matches() && !isHeader(head.get(at))) {
            refuseOtherCoordinates(head.get(at++), "(?i)\\s*+K_POINTS(?![\\s{(]*+crystal\\b).*");
        }
        Matcher count = COUNT.matcher(at < head.size() ? head.get(at) : "");
        if (!count.matches()) {
            return TextTable.read(file, notes, work);
        }
        int first = at + 1;
        while (first < head.size() && !ROW.matcher(head.get(first)).matches() && !isHeader(head.get(first))) {
            refuseOtherCoordinates(head.get(first++), "(?i)\\s*+(?:cart|line|monk|gamma|auto|[ckmga]\\s*+$).*");
        }
        int claimed = Integer.parseInt(count.group(1));
        // In a single column, a 0 or a 1 on top is a point like the others.
        if (claimed < 2 && head.stream().skip(first).allMatch(KPointFile::isOneCell)) {
            return TextTable.read(file, notes, work);
        }
        KPoints.checkCount(claimed);
        Table table = rowsFrom(file, first, notes, work);
        if (table.rowCount() != claimed) {
            throw new InputException("Line " + (at + 1) + " announces " + claimed + " k-points, but " + table.rowCount()
                    + " follow. " + (table.rowCount() < claimed ? "If the file is truncated, copy it again. " : "")
                    + "Correct that count, or put the header k1[,k2,k3] on top in its place.");
        }
        notes.report("Line " + (at + 1) + " gives the number of k-points.");
        return table;
    }

    private static boolean isOneCell(String line) {
        return line.strip().matches("[^\\s,;]*+(?:,\\d++)?[,;]*+")
                || !ROW.matcher(line).matches();
    }

    private static boolean isHeader(String line) {
        return HEADER.matcher(line).matches();
    }

    private static void refuseOtherCoordinates(String line, String pattern) {
        if (line.matches(pattern)) {
            throw new InputException("The line " + NumberText.quote(line.strip()) + " says that the file does not list"
                    + " each k-point in fractions of the reciprocal vectors. Give such a list (\"Reciprocal\" in VASP,"
                    + " \"crystal\" in Quantum ESPRESSO), a path (--path) or a k-grid (--k-grid).");
        }
    }

    /** The table below this many lines, with the labels in a column of their own. */
    private static Table rowsFrom(TextLines file, int skipped, Notes notes, Work work) throws IOException {
        StringBuilder text = new StringBuilder();
        Map<Integer, String> labels = new HashMap<>();
        boolean headed = false;
        int rows = 0;
        for (String line = file.next(); line != null; line = file.next()) {
            String kept = file.number() <= skipped ? "" : line;
            headed |= rows == 0 && isHeader(kept);
            if (ROW.matcher(kept).matches()) {
                KPoints.checkCount(++rows);
                Matcher label = LABEL.matcher(kept);
                if (!headed && label.find()) {
                    labels.put(
                            file.number(),
                            label.group().replaceAll("[!#,;\"]", "").strip());
                    kept = kept.substring(0, label.start());
                }
            }
            text.append(file.number() > 1 ? "\n" : "").append(kept);
        }
        byte[] bytes = text.append(file.endsAbruptly() ? "" : "\n").toString().getBytes(StandardCharsets.UTF_8);
        if (rows == 0) {
            throw new InputException(
                    "The file has a count of k-points, but no row after it starts with a number. If it is truncated, copy it again.");
        }
        Table table = TextTable.read(TextLines.of(new ByteArrayInputStream(bytes), work), notes, work);
        if (labels.isEmpty()) {
            return table;
        }
        List<Column> columns = new ArrayList<>(table.columns());
        columns.add(Column.ofText(
                "Label",
                Arrays.stream(table.column(InputRows.LINE).numbers())
                        .mapToObj(line -> labels.getOrDefault((int) line, ""))
                        .toArray(String[]::new)));
        return new Table(columns);
    }
}
