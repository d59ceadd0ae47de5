package org.adaptiveplanewave.core.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.WrittenUnit;
import org.adaptiveplanewave.core.io.text.TextTable.NumberedLine;

/**
 * Finds the separator, the header and the rows of a text table, among titles and comments. It passes over only lines
 * above the header, comments and a row of units. So a faulty first row stays a row, and is reported.
 *
 * @param headerLine the number of the header's line; 0 if there is none
 * @param numbersInRow how many numbers most rows hold
 */
record TableLayout(
        Separator separator, int headerLine, List<String> headings, int numbersInRow, List<NumberedLine> rows) {
    /** How many lines at each end of the file are looked at to find its layout. */
    private static final int LOOKED_AT = 200;

    private static final String SPREADSHEET_ERROR = "#(?:N/?[AVD]\\b|[\\p{Lu}/0]{3,12}[!?])";
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?!" + SPREADSHEET_ERROR + ")(?:[#%!]++|//)");
    private static final Pattern FAILED_NUMBER = Pattern.compile(
            "(?i)[-+]?(?:nan|inf|infinity|n/?a|null|none|\\?)|" + SPREADSHEET_ERROR + "|[-+.]?\\d[^/]*");

    /** A cell with a number in it, unlike a unit such as a0 or [1/nm]. */
    private static final Pattern SPOILT_NUMBER = Pattern.compile("(?![(\\[]|1/).*?(?<![\\p{L}^])\\p{Nd}.*");

    private static final Pattern ENERGY_IN_TITLE = Pattern.compile(
            "(?i)(?:energy|energies|potential)\\s*+(?:[(\\[]([^)\\]]{1,20}+)[)\\]]|in\\s++([^\\s,;]{1,20}+))");

    /** R starts each row with its name in quotes, and gives that column no heading. */
    private static final Pattern ROW_NAME = Pattern.compile("\"[^\"]*+\".[^\"]");

    static TableLayout of(List<NumberedLine> lines) {
        if (lines.isEmpty()) {
            throw new InputException("The file is empty. Give a table with a header and one row for each point.");
        }
        List<String> sample = IntStream.range(0, lines.size())
                .filter(i -> i < LOOKED_AT || i >= lines.size() - LOOKED_AT)
                .mapToObj(lines::get)
                .filter(line -> !isComment(line))
                .map(NumberedLine::text)
                .toList();
        Separator separator = Separator.of(sample);
        List<List<String>> numeric = sample.stream()
                .map(separator::split)
                .filter(cells -> Separator.countNumbers(cells) > 0)
                .toList();
        if (numeric.isEmpty()) {
            throw new InputException("The file has no rows of numbers: it is empty below line "
                    + lines.get(lines.size() - 1).number() + ", which reads "
                    + NumberText.quote(lines.get(lines.size() - 1).text())
                    + ". Give a table with one row of numbers for each point.");
        }
        int width = commonest(numeric.stream().map(List::size).toList());
        int numbers = commonest(numeric.stream()
                .map(cells -> (int) Separator.countNumbers(cells))
                .toList());
        int header = findHeader(lines, separator, width, numbers);
        long fitting = numeric.stream()
                .filter(cells -> Separator.countNumbers(cells) == numbers)
                .count();
        if (header < 0
                && sample.size() > 3
                && (3 * fitting <= 2L * numeric.size() || (numeric.size() < 3 && sample.size() > 2 * numeric.size()))) {
            throw new InputException(
                    "The file is of an unknown kind: it has no header of a table or a grid, and its lines are no rows of"
                            + " numbers. Line " + lines.get(0).number() + " reads "
                            + NumberText.quote(lines.get(0).text().strip())
                            + ". Give a table with one row for each point, or a cube, XSF or LOCPOT file.");
        }
        List<String> headings = new ArrayList<>();
        int first = header + 1;
        if (header >= 0) {
            headings.addAll(cells(lines.get(header), separator));
            if (first < lines.size() && addUnits(headings, lines.get(first), separator)) {
                first++;
            }
            if (headings.size() == width - 1
                    && first < lines.size()
                    && ROW_NAME.matcher(lines.get(first).text()).lookingAt()) {
                headings.add(0, "");
            }
        } else {
            IntStream.rangeClosed(1, width).forEach(column -> headings.add("Column " + column));
            while (isTitle(lines.get(first), separator, width)) {
                first++;
            }
        }
        addUnitOfTitle(headings, lines.subList(0, Math.min(first, LOOKED_AT)));
        List<NumberedLine> rows = lines.subList(first, lines.size()).stream()
                .filter(line -> !isComment(line))
                .toList();
        if (rows.isEmpty()) {
            throw new InputException("The table is empty: no rows follow the header in line "
                    + lines.get(header).number() + ". Add one row of numbers for each point.");
        }
        return new TableLayout(separator, header < 0 ? 0 : lines.get(header).number(), headings, numbers, rows);
    }

    /** The line that names the most known columns; or else the last line of words above the numbers that fits them. */
    private static int findHeader(List<NumberedLine> lines, Separator separator, int width, int numbers) {
        int known = -1;
        long knownKeys = 0;
        int misfit = -1;
        int fitting = -1;
        int fullRows = 0;
        for (int i = 0; i < lines.size() && fullRows < 3; i++) {
            List<String> cells = cells(lines.get(i), separator);
            boolean comment = isComment(lines.get(i));
            long found = Separator.countNumbers(cells);
            if (found >= numbers && !comment) {
                if (known >= 0) {
                    break;
                }
                fullRows++;
            } else if (found == 0 && !cells.isEmpty() && !hasFailedNumber(cells)) {
                boolean fits = cells.size() == width || (cells.size() > width && separator != Separator.SPACE);
                long keys = cells.stream().filter(Heading::isKey).count();
                // Over a single column, several headings mean that the others are empty.
                if (fits && (keys > 0 || (width == 1 && cells.size() > 1 && !comment)) && (fullRows == 0 || !comment)) {
                    // A title or a comment may name a column too.
                    if (known < 0 || isComment(lines.get(known)) || (keys > knownKeys && !comment)) {
                        known = i;
                        knownKeys = keys;
                    }
                } else if (!comment && Heading.isKey(cells.get(0)) && fullRows == 0) {
                    misfit = i;
                } else if (cells.size() == width && fullRows == 0 && !comment && !Heading.areUnits(cells)) {
                    fitting = i;
                }
            }
        }
        return known >= 0 ? known : fitting > misfit ? fitting : misfit;
    }

    /** Appends to each heading the unit that this line gives for it, if it is a row of units. */
    private static boolean addUnits(List<String> headings, NumberedLine line, Separator separator) {
        List<String> units = cells(line, separator);
        if (isComment(line)
                || units.stream().anyMatch(unit -> SPOILT_NUMBER.matcher(unit).matches())
                || hasFailedNumber(units)
                || units.size() > headings.size()) {
            return false;
        }
        // Without its first cell, it may as well be a row that has a label and lacks its number.
        if (units.indexOf("") == 0
                && !headings.get(0).isEmpty()
                && !Heading.areUnits(
                        units.stream().filter(unit -> !unit.isEmpty()).toList())) {
            return false;
        }
        for (int i = 0; i < units.size(); i++) {
            String unit = units.get(i).replaceAll("[()\\[\\]]", "");
            headings.set(i, unit.isEmpty() ? headings.get(i) : headings.get(i) + " (" + unit + ")");
        }
        return true;
    }

    /** Gives the last column the unit that a title names for the energy, as in "Y-Axis: Total Energy (Hartree)". */
    private static void addUnitOfTitle(List<String> headings, List<NumberedLine> above) {
        List<PhysicalUnit> named = above.stream()
                .flatMap(line -> ENERGY_IN_TITLE.matcher(line.text()).results())
                .flatMap(found -> new WrittenUnit(found.group(found.group(1) == null ? 2 : 1)).energy().stream())
                .distinct()
                .toList();
        if (named.size() == 1
                && headings.stream()
                        .allMatch(heading ->
                                Heading.of(0, heading).written().energy().isEmpty())) {
            int last = headings.size() - 1;
            headings.set(last, headings.get(last) + " (" + named.get(0).label() + ")");
        }
    }

    private static boolean isTitle(NumberedLine line, Separator separator, int width) {
        List<String> cells = separator.split(line.text());
        long numbers = Separator.countNumbers(cells);
        boolean words = !cells.isEmpty() && Character.isLetter((cells.get(0) + " ").charAt(0));
        return isComment(line) || (numbers == 0 && !hasFailedNumber(cells)) || (words && cells.size() != width);
    }

    private static boolean hasFailedNumber(List<String> cells) {
        return cells.stream().anyMatch(cell -> FAILED_NUMBER.matcher(cell).matches());
    }

    private static List<String> cells(NumberedLine line, Separator separator) {
        return separator.split(isComment(line) ? COMMENT.matcher(line.text()).replaceFirst("") : line.text());
    }

    private static boolean isComment(NumberedLine line) {
        return COMMENT.matcher(line.text()).lookingAt();
    }

    /** The value that occurs most often; the largest of them if several do. */
    private static int commonest(List<Integer> values) {
        Map<Integer, Integer> counts = new TreeMap<>(Collections.reverseOrder());
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
