package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.Marked;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.step.codec.IndexRows;
import org.adaptiveplanewave.core.step.codec.TableKind;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The union of the basis and the marked indices. The functions come along, as the next solve's start. */
public final class Refine {
    /**
     * The step's options.
     *
     * @param emptyWhenDone whether to give a basis without rows when nothing is marked, which ends KNIME's loop
     */
    public record Options(boolean emptyWhenDone) {
        /** The loop ends by itself. */
        public static final Options DEFAULT = new Options(true);
    }

    /**
     * The step's output.
     *
     * @param basis the next basis
     * @param warnings repairs that the tables needed
     */
    public record Result(Table basis, List<String> warnings) {}

    private Refine() {}

    /** The columns of the next basis. Refuses tables that do not fit together. */
    public static List<ColumnSpec> columns(List<ColumnSpec> coefficients, List<ColumnSpec> marked) {
        return BasisTable.specs(dimension(coefficients, marked), FunctionColumns.in(coefficients));
    }

    private static int dimension(List<ColumnSpec> coefficients, List<ColumnSpec> marked) {
        String remedy =
                "Connect the coefficients of Solve Cluster or Solve Source to the first port, and Dörfler Mark to the second.";
        int dimension = IndexRows.dimension(coefficients, TableKind.COEFFICIENTS, remedy);
        if (IndexRows.has(coefficients, Columns.INDICATOR)
                || IndexRows.has(marked, Columns.JOINED)
                || IndexRows.has(marked, Columns.LIMIT)) {
            throw new InputException(
                    "The tables are swapped, or are not the coefficients and the marked indices. " + remedy);
        } else if (IndexRows.dimension(marked, TableKind.MARKED, remedy) != dimension) {
            throw new InputException("The coefficients and the marked indices differ in dimension. " + remedy);
        }
        return dimension;
    }

    /** Refines. It takes the rows as they are: only a solve knows whether each G needs its negative. */
    public static Result run(Table coefficients, Table marked, Options options, Work work) {
        int dimension = dimension(coefficients.specs(), marked.specs());
        List<String> warnings = new ArrayList<>();
        if (marked.rowCount() == 0 && options.emptyWhenDone()) {
            return new Result(Table.ofRows(columns(coefficients.specs(), marked.specs()), List.of()), warnings);
        }
        Basis basis = BasisTable.read(coefficients, dimension, false, TableKind.COEFFICIENTS, warnings, work);
        IndexRows rows = IndexRows.read(marked, dimension, false, TableKind.MARKED, warnings);
        Basis refined = basis.refined(new Marked(
                rows.set().keys(),
                least(rows, marked, Columns.ETA_BEFORE),
                least(rows, marked, Columns.ETA_EXPECTED),
                true));
        if (marked.rowCount() > 0 && refined.set().rows() == basis.set().rows()) {
            warnings.add(
                    "No marked index is new to the basis, so the loop will repeat itself. Connect Dörfler Mark of the same iteration.");
        }
        return new Result(
                BasisTable.write(
                        blanked(refined, basis.set()), dimension, FunctionColumns.in(coefficients.specs()), work),
                warnings);
    }

    /**
     * Leaves out the coefficients that say nothing: those of new indices, and at -G those that are the conjugates of G's.
     * KNIME's loop copies and stores this table twice in each iteration, and a missing cell costs it far less.
     */
    private static Basis blanked(Basis refined, IndexSet before) {
        long[] keys = refined.set().keys();
        int[] old = refined.set().rowsIn(before);
        int last = keys.length - 1;
        boolean real = IntStream.rangeClosed(0, last).allMatch(row -> keys[row] == -keys[last - row])
                && Arrays.stream(refined.vectors()).allMatch(Refine::isReal);
        for (double[] vector : refined.vectors()) {
            for (int row = 0; row <= last; row++) {
                if (old[row] < 0 || (real && keys[row] < 0)) {
                    vector[2 * row] = Double.NaN;
                    vector[2 * row + 1] = Double.NaN;
                }
            }
        }
        return refined;
    }

    /** Whether a vector on a symmetric, sorted set holds a real function. */
    private static boolean isReal(double[] vector) {
        for (int at = 0, mirror = vector.length - 2; at <= mirror; at += 2, mirror -= 2) {
            if (vector[at] != vector[mirror] || vector[at + 1] != -vector[mirror + 1]) {
                return false;
            }
        }
        return true;
    }

    private static double least(IndexRows rows, Table marked, String column) {
        return Arrays.stream(rows.values(marked, column))
                .filter(eta -> eta >= 0)
                .min()
                .orElse(Double.NaN);
    }
}
