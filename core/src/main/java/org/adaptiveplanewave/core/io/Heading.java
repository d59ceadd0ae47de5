package org.adaptiveplanewave.core.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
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
public record Heading(int column, String text, String name, WrittenUnit written) {
    private static final Pattern KEY = Pattern.compile("[xyzghk]|[xfgnk][123]|k[xyz]|re|real|v|potential");
    private static final Pattern ROW_NUMBER = Pattern.compile("|#|i|id|idx|index|no\\.?|nr\\.?|row|rowid|unnamed:0");

    /** The variables in V(x, y) or E(phi), which are no unit. */
    private static final Pattern ARGUMENTS = Pattern.compile(
            "(?iu)(?<=\\p{L})\\s*\\((?:\\s*(?:[xyzrqsg]|phi|psi|chi|tau|theta|[φϕψχτθα])\\d?\\s*[,)])+(?<=\\))");

    private static final Pattern BRACKETS = Pattern.compile("\\[([^\\]]*)]|\\(((?:[^()]|\\([^()]*\\))*+)\\)");

    /** What may stand between a name and its unit. */
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)[\\s_,]+in[\\s_]+|[\\s_,/]+|(?=°)");

    /** Headings are short; anything longer is a title or a stray line, and is not searched for a unit. */
    private static final int LONGEST = 200;

    public static Heading of(int column, String text) {
        String heading = text.strip();
        String rest =
                heading.length() > LONGEST ? "" : ARGUMENTS.matcher(heading).replaceFirst("");
        String name = heading.split("[(\\[/]", -1)[0];
        List<WrittenUnit> candidates = new ArrayList<>();
        for (MatchResult found : BRACKETS.matcher(rest).results().toList()) {
            // As in "(kcal/mol, relative)".
            for (String part : found.group(found.group(1) == null ? 2 : 1).split("[,;]")) {
                candidates.add(new WrittenUnit(part.strip().replaceFirst("^(?:rel\\S*\\s+)?in\\s+", "")));
            }
        }
        String outside = BRACKETS.matcher(rest).replaceAll(" ").strip();
        for (MatchResult mark : BEFORE_UNIT.matcher(outside).results().toList()) {
            WrittenUnit suffix = new WrittenUnit(outside.substring(mark.end()));
            boolean unit = suffix.isKnown()
                    || (suffix.text().matches("\\S{2,}")
                            && suffix.looksLikeOne()
                            && mark.group().isBlank());
            if (mark.start() > 0 && (unit || mark.group().contains("/"))) {
                name = name.substring(0, Math.min(name.length(), mark.start()));
                // The letter in V_K or "Potential A" may as well be a label, so the heading counts as a remark.
                boolean label = suffix.text().matches("[A-Za-z]")
                        && mark.group().matches("[\\s_]+")
                        && !name.matches("(?i)[xyzr]\\d?");
                candidates.add(label ? new WrittenUnit(outside.replace(' ', '_')) : suffix);
                break;
            }
        }
        WrittenUnit written = candidates.stream()
                .max(Comparator.comparing(WrittenUnit::isKnown).thenComparing(WrittenUnit::looksLikeOne))
                .orElse(WrittenUnit.NONE);
        return new Heading(column, heading, name.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", ""), written);
    }

    /** The unit, if the heading names a known one. */
    public Optional<PhysicalUnit> unit() {
        return written.known(PhysicalUnit.BOHR);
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

    /** Whether these cells all name units. A bare letter such as A or K is rather a label. */
    public static boolean areUnits(List<String> cells) {
        return cells.stream()
                .allMatch(cell ->
                        !cell.matches("[A-Za-z]") && new WrittenUnit(cell.replaceAll("[()\\[\\]]", "")).isKnown());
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
