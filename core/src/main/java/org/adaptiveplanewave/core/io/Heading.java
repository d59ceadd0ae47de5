package org.adaptiveplanewave.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.table.ColumnSpec;

/**
 * A column's heading, taken apart: "X [nm]", "x/nm" and "x_nm" all have the name x and the unit nm.
 *
 * @param column the position in the table
 * @param text the heading as it stands
 * @param name in lower case, without the unit, spaces and underscores
 */
public record Heading(int column, String text, String name, Optional<PhysicalUnit> unit) {
    private static final Pattern KEY = Pattern.compile("[xyzghk]|[xfgnk][123]|k[xyz]|re|real|v|potential");
    private static final Pattern ROW_NUMBER = Pattern.compile("|#|i|id|idx|index|no\\.?|nr\\.?|row|rowid|unnamed:0");

    public static Heading of(int column, String text) {
        // A capital A is the ångström, but x/a is in lattice constants.
        String lower =
                text.strip().replaceFirst("(?<=[(\\[/_ ])A(?=[)\\]]?$)", "Å").toLowerCase(Locale.ROOT);
        String[] words = lower.split("[\\s_/()\\[\\]]+");
        Optional<PhysicalUnit> unit = words.length > 1 ? PhysicalUnit.named(words[words.length - 1]) : Optional.empty();
        String name = lower.split("[(\\[/]", -1)[0].strip();
        if (unit.isPresent() && name.equals(lower)) {
            name = name.substring(0, name.lastIndexOf(words[words.length - 1])).replaceFirst("[\\s_]in[\\s_]$", "");
        }
        return new Heading(column, text.strip(), name.replaceAll("[\\s_]", ""), unit);
    }

    /** The headings of the columns that may hold data: not row numbers or line numbers. */
    public static List<Heading> of(List<ColumnSpec> specs) {
        return IntStream.range(0, specs.size())
                .mapToObj(i -> of(i, specs.get(i).name()))
                .filter(heading -> !heading.text.equals(InputRows.LINE)
                        && !ROW_NUMBER.matcher(heading.name).matches())
                .toList();
    }

    /** Whether a line with this cell is surely a header. */
    public static boolean isKey(String cell) {
        return KEY.matcher(of(0, cell).name).matches();
    }

    /** Whether these cells all name units. */
    public static boolean areUnits(List<String> cells) {
        return cells.stream()
                .allMatch(cell ->
                        PhysicalUnit.named(cell.replaceAll("[()\\[\\]]", "")).isPresent());
    }

    /** Whether the table came without a header, so that its columns have only numbers for names. */
    public static boolean areNumbered(List<Heading> headings) {
        return headings.stream().allMatch(heading -> heading.name.matches("col(umn)?\\d+"));
    }

    /** The one heading whose name matches this pattern. */
    public static Optional<Heading> find(List<Heading> headings, String pattern) {
        List<Heading> found =
                headings.stream().filter(h -> h.name.matches(pattern)).toList();
        if (found.size() > 1) {
            throw new InputException("The table is ambiguous: the columns " + list(found)
                    + " stand for the same thing. Remove or rename all but one.");
        }
        return found.stream().findFirst();
    }

    /** The headings that match the first, second and third pattern, as far as there are any. */
    public static List<Heading> findAxes(List<Heading> headings, String... patterns) {
        List<Heading> axes = new ArrayList<>();
        for (int axis = 0; axis < patterns.length; axis++) {
            Optional<Heading> found = find(headings, patterns[axis]);
            if (found.isPresent() && axes.size() < axis) {
                throw new InputException("The table has the column " + NumberText.quote(found.get().text)
                        + ", but the column " + patterns[axes.size()].split("\\|")[0]
                        + " is missing. Add it, or renumber the columns.");
            }
            found.ifPresent(axes::add);
        }
        return axes;
    }

    /** The headings for a message. */
    public static String list(List<Heading> headings) {
        String some =
                headings.stream().limit(12).map(h -> NumberText.quote(h.text)).collect(Collectors.joining(", "));
        return headings.isEmpty() ? "none" : some;
    }
}
