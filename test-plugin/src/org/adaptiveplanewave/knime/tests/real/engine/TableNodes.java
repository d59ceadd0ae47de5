package org.adaptiveplanewave.knime.tests.real.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.NodeSettings;

/** Adds KNIME's own nodes that reshape a table, each after the first output of another node. */
public final class TableNodes {
    private static final String PREPROC = "org.knime.base.node.preproc.";

    /** A column of real numbers, and KNIME's id of the method that reduces a group of them to one. */
    public record Aggregate(String method, String column) {
        public static Aggregate mean(String column) {
            return new Aggregate("Mean_V4.6", column);
        }

        /** The largest less the smallest. */
        public static Aggregate range(String column) {
            return new Aggregate("Range", column);
        }
    }

    private final Canvas canvas;

    public TableNodes(Canvas canvas) {
        this.canvas = canvas;
    }

    /** GroupBy. Its headings are like "Range(Eigenvalue)". */
    public Node groupBy(Node source, String group, Aggregate... aggregates) {
        return after(source, "groupby.GroupByNodeFactory").edit(settings -> group(settings, group, aggregates));
    }

    /** Pivot. Its headings are like "1_2+Mean(Magnitude)", for the values 1 and 2 of two pivot columns. */
    public Node pivot(Node source, String group, List<String> pivots, Aggregate... aggregates) {
        return after(source, "pivot.Pivot2NodeFactory").edit(settings -> {
            group(settings, group, aggregates);
            Settings.replace(settings, "pivotColumns/InclList", pivots.toArray(String[]::new));
        });
    }

    /** Column Aggregator, which appends a column made of others by the method with this id. */
    public Node combine(Node source, String heading, String method, String... columns) {
        return after(source, "columnaggregator.ColumnAggregatorNodeFactory").edit(settings -> {
            include(Settings.child(settings, "aggregationColumns"), columns);
            NodeSettings methods = Settings.child(settings, "aggregationMethods");
            methods.addStringArray("resultColName", heading);
            methods.addStringArray("aggregationMethod", method);
            methods.addBooleanArray("inclMissingVals", false);
        });
    }

    /** Column Filter. */
    public Node keep(Node source, String... columns) {
        return after(source, "filter.column.DataColumnSpecFilterNodeFactory")
                .edit(settings -> include(Settings.child(settings, "column-filter"), columns));
    }

    /** Column Renamer, given old heading, new heading, old heading, new heading. */
    public Node rename(Node source, String... headings) {
        return after(source, "column.renamer.ColumnRenamerNodeFactory").edit(settings -> {
            for (int i = 0; i < headings.length / 2; i++) {
                NodeSettings renaming = Settings.child(settings, "renamings/" + i);
                renaming.addString("oldName", headings[2 * i]);
                renaming.addString("newName", headings[2 * i + 1]);
            }
        });
    }

    private Node after(Node source, String factory) {
        Node node = canvas.add(PREPROC + factory);
        source.wire(1, node, 1);
        return node;
    }

    private static void group(NodeSettings settings, String group, Aggregate... aggregates) {
        Settings.replace(settings, "grouByColumns/InclList", new String[] {group});
        DataType[] types = new DataType[aggregates.length];
        Arrays.fill(types, DoubleCell.TYPE);
        NodeSettings methods = Settings.child(settings, "aggregationColumn");
        methods.addStringArray(
                "columnNames", Stream.of(aggregates).map(Aggregate::column).toArray(String[]::new));
        methods.addDataTypeArray("columnTypes", types);
        methods.addStringArray(
                "aggregationMethod",
                Stream.of(aggregates).map(Aggregate::method).toArray(String[]::new));
        methods.addBooleanArray("inclMissingVals", new boolean[aggregates.length]);
    }

    private static void include(NodeSettings filter, String... columns) {
        filter.addString("filter-type", "STANDARD");
        filter.addStringArray("included_names", columns);
        filter.addStringArray("excluded_names");
        filter.addString("enforce_option", "EnforceInclusion");
    }
}
