package org.adaptiveplanewave.knime.ports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.knime.core.data.DataTableSpec;

/**
 * The kinds of table that an input can ask for. Each constant is named like the inputs that take it, so that a table on
 * the wrong port is refused, before anything runs, with that port's name and what belongs there.
 *
 * <p>A table is known by its headings. It may fit several kinds, and is then called by the first.
 */
public enum Input {
    INDICATORS("Indicators", "indicators", "the Indicators of Estimate Error", Columns.index(0), Columns.INDICATOR),
    COEFFICIENTS(
            "Coefficients",
            "coefficients",
            "the Coefficients of Solve Cluster, Solve Source, Adaptive Solve or Adaptive Loop End",
            Columns.index(0),
            "Re u1"),
    BASIS("Basis", "a basis", "the Basis of Initial Basis, Refine or the loop's start", Columns.index(0)),
    MARKED("Marked", "planewaves", "the Marked table of Dörfler Mark", Columns.index(0)),
    HISTORY(
            "History",
            "a history or summary",
            "the History of Adaptive Solve or Adaptive Loop End",
            Columns.ITERATION,
            Columns.BASIS_SIZE,
            Columns.ETA),
    SUMMARY(
            "Summary",
            "a summary",
            "the Summary of Estimate Error",
            Columns.BASIS_SIZE,
            Columns.CONVERGED,
            Columns.STOP_REASON),
    RESULTS("Results", "results", "the Results of Estimate Error, Adaptive Solve or Adaptive Loop End", Columns.NUMBER),
    BANDS("Bands", "bands", "the Bands of Band Structure", BandColumns.BAND, BandColumns.ENERGY),
    GAPS("Gaps", "gaps", "the Gaps of Band Structure", BandColumns.GAP_FROM, BandColumns.GAP_TO);

    private final String port;
    private final String content;
    private final String source;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headings;

    Input(String port, String content, String source, String... headings) {
        this.port = port;
        this.content = content;
        this.source = source;
        this.headings = List.of(headings);
    }

    String port() {
        return port;
    }

    /** Whether the table holds a solution. A list of planewaves suits any problem. */
    boolean belongsToOneProblem() {
        return this != BASIS && this != MARKED;
    }

    /** Refuses a table of another kind. One without columns passes: KNIME's loop ends announce that before they run. */
    public void require(DataTableSpec table) {
        List<ColumnSpec> columns = Tables.columns(table);
        Optional<String> missing = missingIn(columns);
        if (missing.isPresent() && !columns.isEmpty()) {
            String fault = Stream.of(values())
                    .filter(other -> other.missingIn(columns).isEmpty())
                    .findFirst()
                    .map(other -> "holds " + other.content + ", with no")
                    .orElse("has no");
            throw new InputException("The table at the %s input %s column \"%s\". Connect %s to that input."
                    .formatted(port, fault, missing.get(), source));
        }
    }

    private Optional<String> missingIn(List<ColumnSpec> columns) {
        return headings.stream()
                .filter(heading -> columns.stream()
                        // A cluster need not start at the first function.
                        .map(column -> column.name().strip().replaceFirst("(?i)^Re u\\d+$", "Re u1"))
                        .noneMatch(heading::equalsIgnoreCase))
                .findFirst();
    }
}
