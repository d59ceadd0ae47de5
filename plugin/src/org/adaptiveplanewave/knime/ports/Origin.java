package org.adaptiveplanewave.knime.ports;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.problem.Problem;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;

/**
 * What a table was computed for, so that a later node can notice a wrong wire. It is kept in the properties of every
 * column, where it survives sorting, filtering, loops and saving. A table without it is taken on trust.
 *
 * @param problem the problem's fingerprint
 * @param title the problem's title, for a message
 * @param rows the size of the table when it was made
 * @param repeats how often in a row the table was fed, unchanged, into a solve that made the same table again
 */
record Origin(String problem, String title, long rows, int repeats) {
    private static final String PROPERTY = "planewave.origin";
    private static final Pattern STORED = Pattern.compile("(\\w+) (\\d{1,18}) (\\d{1,9}) (.*)");
    private static final int LONGEST_TITLE = 60;

    static Origin of(Problem problem, long rows, int repeats) {
        String title = problem.title().strip().replaceAll("(?U)\\s+", " ");
        return new Origin(
                problem.fingerprint(),
                title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "…" : title,
                rows,
                repeats);
    }

    /**
     * The origin of a table, if it has one. A table that the Loop End of a sweep has gathered has none: its columns
     * speak for the first iteration only. That node gives itself away by the column "Iteration" that it adds.
     */
    static Optional<Origin> in(DataTableSpec table) {
        Optional<Origin> origin = Optional.empty();
        for (int c = 0; c < table.getNumColumns(); c++) {
            DataColumnSpec column = table.getColumnSpec(c);
            Matcher stored = STORED.matcher(column.getProperties().getProperty(PROPERTY, ""));
            if (stored.matches()) {
                origin = Optional.of(new Origin(
                        stored.group(1),
                        stored.group(4),
                        Long.parseLong(stored.group(2)),
                        Integer.parseInt(stored.group(3))));
            } else if (column.getName().startsWith("Iteration")) {
                return Optional.empty();
            }
        }
        return origin;
    }

    Map<String, String> properties() {
        return Map.of(PROPERTY, problem + " " + rows + " " + repeats + " " + title);
    }

    boolean isFor(Problem other) {
        return problem.equals(other.fingerprint());
    }
}
