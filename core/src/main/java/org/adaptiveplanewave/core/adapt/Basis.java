package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.linear.Blocks;

/**
 * The state of the loop between two steps: an index set, the functions on it, and a record of when and why each row
 * joined. In KNIME nothing but a table passes from one iteration to the next, so all that the loop remembers is kept
 * here, row by row, and its history is read back from the rows.
 *
 * @param set sorted
 * @param joined for each row, the iteration in which it joined
 * @param etaBefore for each row, eta at the time when it was marked, or NaN
 * @param etaExpected for each row, the eta that its marking aimed at; NaN in the first basis and after a miss
 * @param vectors the solutions on this set, or those of the iteration before; zero where there is none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Basis(IndexSet set, int[] joined, double[] etaBefore, double[] etaExpected, double[][] vectors) {
    /** A row that stands for both G and -G holds this times the coefficient of G; see {@link IndexSet}. */
    public static final double PAIR_SCALE = Math.sqrt(2);

    /** A first basis. */
    public static Basis first(IndexSet set) {
        double[] unknown = new double[set.rows()];
        Arrays.fill(unknown, Double.NaN);
        return new Basis(set, new int[set.rows()], unknown, unknown, new double[0][]);
    }

    /** The same basis with other functions. */
    public Basis with(double[][] others) {
        return new Basis(set, joined, etaBefore, etaExpected, others);
    }

    /**
     * The basis with the rounding that writing it to a table and reading it back would add. The loop applies it in
     * every iteration, so that one node and six give the same digits.
     */
    Basis asStored() {
        if (!set.paired()) {
            return this;
        }
        double[][] stored = new double[vectors.length][];
        for (int j = 0; j < vectors.length; j++) {
            stored[j] = Blocks.scaled(PAIR_SCALE, Blocks.scaled(1 / PAIR_SCALE, vectors[j]));
            if (set.zeroRow() >= 0) {
                stored[j][2 * set.zeroRow()] = vectors[j][2 * set.zeroRow()];
            }
        }
        return with(stored);
    }

    /** The union with the marked indices: the basis of the next iteration. */
    public Basis refined(Marked marked) {
        return extended(marked.keys(), iteration() + 1, marked.etaBefore(), marked.etaExpected());
    }

    /** The union with these keys, whose new rows get this iteration and these etas. */
    Basis extended(long[] keys, int iteration, double before, double expected) {
        IndexSet union = set.union(keys);
        int[] old = union.rowsIn(set);
        Basis next = new Basis(
                union, new int[old.length], new double[old.length], new double[old.length], union.take(set, vectors));
        for (int row = 0; row < old.length; row++) {
            next.joined[row] = old[row] < 0 ? iteration : joined[old[row]];
            next.etaBefore[row] = old[row] < 0 ? before : etaBefore[old[row]];
            next.etaExpected[row] = old[row] < 0 ? expected : etaExpected[old[row]];
        }
        return next;
    }

    /** The number of this iteration, from 0. */
    public int iteration() {
        int latest = 0;
        for (int number : joined) {
            latest = Math.max(latest, number);
        }
        return latest;
    }

    /**
     * The eta that the latest marking aimed at, from which a solve takes its accuracy. NaN if there is none to go by.
     */
    double expected() {
        return latest(etaExpected, iteration());
    }

    /**
     * A better forecast of eta than {@link #expected}. New indices bring new residuals, so eta falls less than a
     * marking aims at; this assumes that it falls short by the same factor as in the iteration before.
     */
    double likely() {
        int iteration = iteration();
        double shortfall = latest(etaBefore, iteration) / latest(etaExpected, iteration - 1);
        double capped = Math.min(shortfall, 0.3 * before() / expected());
        return capped > 1 ? capped * expected() : expected();
    }

    /** Eta in the iteration before, or NaN. */
    double before() {
        return latest(etaBefore, iteration());
    }

    private double latest(double[] values, int iteration) {
        double least = Double.NaN;
        for (int row = 0; row < joined.length; row++) {
            if (joined[row] == iteration && values[row] >= 0 && !(least <= values[row])) {
                least = values[row];
            }
        }
        return least;
    }

    /** Eta in each earlier iteration, oldest first; NaN where the check found a miss or nothing is known. */
    double[] history() {
        SortedMap<Integer, Double> etas = new TreeMap<>();
        int last = 0;
        for (int row = 0; row < joined.length; row++) {
            if (joined[row] > 0 && joined[row] != last) {
                last = joined[row];
                etas.putIfAbsent(last, Double.isNaN(etaExpected[row]) ? Double.NaN : etaBefore[row]);
            }
        }
        return etas.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The number of planewaves that the basis had in the iteration before. */
    int sizeBefore() {
        int iteration = iteration();
        return IntStream.range(0, joined.length)
                .filter(row -> joined[row] < iteration)
                .map(set::sizeOf)
                .sum();
    }

    /** The functions that are not zero. */
    double[][] warmStart() {
        return Arrays.stream(vectors)
                .filter(v -> Arrays.stream(v).anyMatch(x -> x != 0))
                .toArray(double[][]::new);
    }
}
