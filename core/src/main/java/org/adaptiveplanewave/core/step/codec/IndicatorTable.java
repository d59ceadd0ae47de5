package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.Indicators;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * {@link Indicators} as a table: a row for each candidate index, and a few rows without an index for the totals.
 *
 * @param indicators what the table says
 * @param candidates the table's rows that hold an index
 * @param rows where each candidate stands among those
 */
public record IndicatorTable(Indicators indicators, Table candidates, IndexRows rows) {
    private static final TableKind TABLE = TableKind.INDICATORS;
    public static final String PAIR = "pair";
    public static final String SINGLE = "single";
    public static final String REQUIRED = "required";

    private static final String REST = "rest";
    private static final String INSIDE = "inside";
    private static final String GOAL = "goal";
    private static final String CUTOFF = "cutoff";
    private static final String ROOM = "room";
    private static final List<String> TOTALS = List.of(REST, INSIDE, GOAL, CUTOFF, ROOM);

    public static List<ColumnSpec> specs(int dimension) {
        return IndexRows.specs(
                dimension,
                ColumnSpec.real(Columns.KINETIC),
                ColumnSpec.real(Columns.INDICATOR),
                ColumnSpec.text(Columns.KIND),
                ColumnSpec.real(Columns.LIMIT));
    }

    /** The dimension of a table with these columns, which must be those of indicators. */
    public static int dimension(List<ColumnSpec> specs) {
        String remedy = "Connect the indicators of Estimate Error.";
        if (!IndexRows.has(specs, Columns.INDICATOR)) {
            throw new InputException(
                    "The " + TABLE.label() + " has no column \"" + Columns.INDICATOR + "\". " + remedy);
        }
        return IndexRows.dimension(specs, TABLE, remedy);
    }

    public static Table write(Optional<Indicators> present, Dispersion dispersion) {
        int dimension = dispersion.cell().dimension();
        List<ColumnSpec> specs = specs(dimension);
        if (present.isEmpty()) {
            return Table.ofRows(specs, List.of());
        }
        Indicators indicators = present.get();
        IndexSet set = indicators.candidates();
        double none = Double.NaN;
        List<Column> columns = new ArrayList<>();
        for (Column index : IndexRows.columns(set, dimension)) {
            columns.add(Column.of(index.spec(), append(index.numbers(), none, none, none, none, none)));
        }
        double[] energies = IndexRows.cells(set, 1, row -> dispersion.energy(set.keys()[row]));
        double[] shares = IndexRows.cells(set, 1, row -> indicators.shares()[row] / set.sizeOf(row));
        columns.add(Column.of(specs.get(dimension), append(energies, none, none, none, none, none)));
        columns.add(Column.of(
                specs.get(dimension + 1), append(shares, indicators.rest(), indicators.inside(), none, none, none)));
        String[] kinds = new String[set.size() + TOTALS.size()];
        Arrays.fill(kinds, indicators.required() ? REQUIRED : set.paired() ? PAIR : SINGLE);
        for (int i = 0; i < TOTALS.size(); i++) {
            kinds[set.size() + i] = TOTALS.get(i);
        }
        columns.add(Column.ofText(Columns.KIND, kinds));
        double[] unlimited = IndexRows.cells(set, 1, row -> none);
        columns.add(Column.of(
                specs.get(dimension + 3),
                append(
                        unlimited,
                        none,
                        none,
                        indicators.goal(),
                        indicators.cutoff().getAsDouble(),
                        indicators.room())));
        return new Table(columns);
    }

    private static double[] append(double[] cells, double... more) {
        double[] all = Arrays.copyOf(cells, cells.length + more.length);
        System.arraycopy(more, 0, all, cells.length, more.length);
        return all;
    }

    public static IndicatorTable read(Table table, List<String> warnings) {
        int dimension = dimension(table.specs());
        Optional<Column> kindColumn = table.find(Columns.KIND);
        List<String> kinds = IntStream.range(0, table.rowCount())
                .mapToObj(row -> kindColumn
                        .map(column -> column.text(row).strip().toLowerCase(Locale.ROOT))
                        .orElse(""))
                .toList();
        Table candidates = table.select(IntStream.range(0, kinds.size())
                .filter(row -> !TOTALS.contains(kinds.get(row)))
                .toArray());
        IndexRows rows = IndexRows.read(candidates, dimension, kinds.contains(PAIR), TABLE, warnings);
        double[] cells = rows.values(candidates, Columns.INDICATOR);
        if (Arrays.stream(cells).anyMatch(share -> share < 0 || Double.isInfinite(share))) {
            throw new InputException(
                    "The " + TABLE.label()
                            + " has a negative or infinite indicator. Connect the indicators of Estimate Error, or correct that row.");
        }
        IndexRows.warn(
                warnings,
                Arrays.stream(cells).filter(Double::isNaN).count(),
                "The %s has %d missing indicator(s), which count as zero.",
                TABLE);
        double[] shares = new double[cells.length];
        Arrays.setAll(shares, row -> cells[row] > 0 ? cells[row] * rows.set().sizeOf(row) : 0);
        if (table.rowCount() > 0 && !kinds.contains(REST)) {
            warnings.add("The " + TABLE.label()
                    + " has no row of kind \"rest\", so the listed indicators count as the whole error.");
        }
        double cutoff = total(table, kinds, CUTOFF, Columns.LIMIT, Double.NaN);
        Indicators indicators = new Indicators(
                rows.set(),
                shares,
                kinds.contains(REQUIRED),
                total(table, kinds, REST, Columns.INDICATOR, 0),
                total(table, kinds, INSIDE, Columns.INDICATOR, 0),
                total(table, kinds, GOAL, Columns.LIMIT, 0),
                (int) total(table, kinds, ROOM, Columns.LIMIT, Limits.BASIS),
                () -> {
                    if (Double.isNaN(cutoff)) {
                        throw new InputException(
                                "Uniform marking needs the row of kind \"cutoff\". Connect the indicators of Estimate Error unfiltered.");
                    }
                    return cutoff;
                });
        return new IndicatorTable(indicators, candidates, rows);
    }

    private static double total(Table table, List<String> kinds, String kind, String column, double fallback) {
        int row = kinds.indexOf(kind);
        double value = row < 0
                ? fallback
                : table.find(column).map(cells -> cells.number(row)).orElse(fallback);
        return value >= 0 && Double.isFinite(value) ? value : fallback;
    }
}
