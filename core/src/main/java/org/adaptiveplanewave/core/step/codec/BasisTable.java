package org.adaptiveplanewave.core.step.codec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** A {@link Basis} as a table: the basis and the coefficients tables. */
public final class BasisTable {
    /** The squared distance from a real function up to which a table counts as only rounded. */
    private static final double ROUNDED = 1e-8;

    private BasisTable() {}

    public static List<ColumnSpec> specs(int dimension, FunctionColumns functions) {
        List<ColumnSpec> specs = IndexRows.specs(
                dimension,
                ColumnSpec.integer(Columns.JOINED),
                ColumnSpec.real(Columns.ETA_BEFORE),
                ColumnSpec.real(Columns.ETA_EXPECTED));
        specs.addAll(functions.partSpecs());
        return specs;
    }

    /** Refuses the columns of a table that is no basis. */
    public static void checkBasis(int dimension, List<ColumnSpec> specs) {
        String remedy =
                "Connect Initial Basis or Refine, or a table with the whole numbers g1, g2, ... of each planewave.";
        IndexRows.require(specs, dimension, TableKind.BASIS, remedy);
        if (IndexRows.has(specs, Columns.INDICATOR) && IndexRows.has(specs, Columns.KIND)) {
            throw new InputException(
                    "The basis port has a table of indicators or marked indices, not a basis. " + remedy);
        }
        FunctionColumns.in(specs);
    }

    public static Basis read(
            Table table, int dimension, boolean paired, TableKind kind, List<String> warnings, Work work) {
        IndexRows rows = IndexRows.read(table, dimension, paired, kind, warnings);
        List<String> names = FunctionColumns.in(table.specs()).names();
        double[][] vectors = new double[names.size()][];
        int[] missing = new int[names.size()];
        boolean[] complex = new boolean[names.size()];
        work.forEach(vectors.length, j -> {
            double[] re = table.column(Columns.re(names.get(j))).numbers();
            double[] im = table.column(Columns.im(names.get(j))).numbers();
            vectors[j] = vector(rows, re, im);
            complex[j] = paired && asymmetry(rows, re, im) > ROUNDED;
            for (int at = 0; at < vectors[j].length; at++) {
                if (!(Math.abs(vectors[j][at]) < 1e100)) {
                    vectors[j][at] = 0;
                    missing[j]++;
                }
            }
        });
        // In a basis the functions are only a start, and Refine itself leaves cells out.
        IndexRows.warn(
                warnings,
                kind == TableKind.BASIS ? 0 : Arrays.stream(missing).sum(),
                "The %s has %d missing or infinite coefficient(s), which count as zero.",
                kind);
        IndexRows.warn(
                warnings,
                IntStream.range(0, complex.length).filter(j -> complex[j]).count(),
                "The %s has %d function(s) that are not real, although k = 0. Each -G was given the conjugate of the coefficient of G.",
                kind);
        int[] joined = Arrays.stream(rows.values(table, Columns.JOINED))
                .mapToInt(j -> (int) Math.max(0, Math.min(j, 1e9)))
                .toArray();
        return new Basis(
                rows.set(),
                joined,
                etas(rows, table, Columns.ETA_BEFORE),
                etas(rows, table, Columns.ETA_EXPECTED),
                vectors);
    }

    private static double[] etas(IndexRows rows, Table table, String name) {
        return Arrays.stream(rows.values(table, name))
                .map(eta -> eta >= 0 && Double.isFinite(eta) ? eta : Double.NaN)
                .toArray();
    }

    private static double[] vector(IndexRows rows, double[] re, double[] im) {
        IndexSet set = rows.set();
        double[] vector = new double[2 * set.rows()];
        for (int row = 0; row < set.rows(); row++) {
            double scale = set.sizeOf(row) == 2 ? Basis.PAIR_SCALE : 1;
            int plus = rows.plus()[row];
            boolean mirrored = rows.minus()[row] >= 0 && (plus < 0 || Double.isNaN(re[plus] + im[plus]));
            int source = mirrored ? rows.minus()[row] : plus;
            vector[2 * row] = scale * re[source];
            vector[2 * row + 1] = row == set.zeroRow() ? 0 : (mirrored ? -scale : scale) * im[source];
        }
        return vector;
    }

    /** The squared distance between the coefficients of G and the conjugates of those of -G, relative to their size. */
    private static double asymmetry(IndexRows rows, double[] re, double[] im) {
        double distance = 0;
        double size = Double.MIN_NORMAL;
        for (int row = 0; row < rows.set().rows(); row++) {
            int plus = rows.plus()[row];
            int minus = row == rows.set().zeroRow() ? plus : rows.minus()[row];
            if (plus >= 0 && minus >= 0 && Double.isFinite(re[plus] + re[minus] + im[plus] + im[minus])) {
                distance += (re[plus] - re[minus]) * (re[plus] - re[minus])
                        + (im[plus] + im[minus]) * (im[plus] + im[minus]);
                size += re[plus] * re[plus] + im[plus] * im[plus];
            }
        }
        return distance / size;
    }

    public static Table write(Basis basis, int dimension, FunctionColumns functions, Work work) {
        IndexSet set = basis.set();
        List<ColumnSpec> specs = specs(dimension, functions);
        Limits.requireMemory(
                8.0 * set.size() * specs.size(), "A table of " + set.size() + " planewaves", "Use a smaller basis");
        List<Column> columns = IndexRows.columns(set, dimension);
        columns.add(Column.of(specs.get(dimension), IndexRows.cells(set, 1, row -> basis.joined()[row])));
        columns.add(Column.of(specs.get(dimension + 1), IndexRows.cells(set, 1, row -> basis.etaBefore()[row])));
        columns.add(Column.of(specs.get(dimension + 2), IndexRows.cells(set, 1, row -> basis.etaExpected()[row])));
        Column[] parts = new Column[2 * functions.names().size()];
        (set.rows() < 5000 ? work.serial() : work)
                .forEach(
                        parts.length,
                        part -> parts[part] = Column.of(
                                specs.get(dimension + 3 + part), part(set, basis.vectors()[part / 2], part % 2)));
        columns.addAll(List.of(parts));
        return new Table(columns);
    }

    /** The real (0) or imaginary (1) parts of a vector's coefficients. */
    private static double[] part(IndexSet set, double[] vector, int part) {
        int rows = set.rows();
        double[] cells = new double[set.size()];
        for (int row = 0; row < rows; row++) {
            double value =
                    set.sizeOf(row) == 2 ? 1 / Basis.PAIR_SCALE * vector[2 * row + part] : vector[2 * row + part];
            if (set.paired()) {
                cells[rows - 1 - row] = part == 0 ? value : 0.0 - value;
            }
            cells[cells.length - rows + row] = value;
        }
        return cells;
    }
}
