package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.KeyMap;
import org.jspecify.annotations.Nullable;

/**
 * The nonzero entries of a sparse product, tabulated once so that applying it needs no look-ups. For each row G and
 * each term g of V that it takes, the table has the target row of G + g.
 *
 * <p>A paired set has no row for a negative G + g. Such an entry is <em>mirrored</em>: it goes to the row of -(G + g),
 * conjugated. Terms are numbered so that 2r is term r of the truncation, and 2r + 1 its conjugate at -g.
 */
final class Couplings {
    /** Look-ups in a piece of work. */
    private static final int PIECE = 30_000;

    final IndexSet target;
    final double[] re;
    final double[] im;
    /** For each row: pairs of a term and a target row. Those that are mirrored come first. */
    final int[][] entries;
    /** For each row: where its entries that are not mirrored begin. */
    final int[] direct;
    /** The rows at which pieces of about equal work begin, and at last the number of rows. */
    final int[] pieces;

    private final IndexSet source;
    private final long[] steps;
    private final int[] counts;

    /** The table for a product that is projected onto a set which starts with the source. Without one it is kept whole. */
    Couplings(IndexSet source, GradedTruncation grading, @Nullable IndexSet onto, Work work) {
        this.source = source;
        boolean spread = onto == null;
        counts = grading.counts();
        FourierTerms terms = grading.terms();
        steps = new long[2 * terms.keys().length];
        re = new double[steps.length];
        im = new double[steps.length];
        for (int term = 0; term < steps.length; term++) {
            int sign = term % 2 == 0 ? 1 : -1;
            steps[term] = sign * terms.keys()[term / 2];
            re[term] = terms.re()[term / 2];
            im[term] = sign * terms.im()[term / 2];
        }
        entries = new int[source.rows()][];
        direct = new int[source.rows()];
        pieces = cut();
        KeyMap map = new KeyMap((onto == null ? source : onto).keys());
        (spread ? work.serial() : work).forEach(pieces.length - 1, piece -> tabulate(piece, map, spread));
        target = onto == null ? IndexSet.inOrder(map.keys(), source.paired()) : onto;
        if (!spread && grading.error() > 0) {
            symmetrise(work);
        }
    }

    private int[] cut() {
        int[] starts = new int[counts.length + 2];
        int count = 1;
        long load = 0;
        for (int row = 0; row < counts.length; row++) {
            load += 2L * counts[row] + 1;
            if (load >= PIECE || row == counts.length - 1) {
                starts[count++] = row + 1;
                load = 0;
            }
        }
        return Arrays.copyOf(starts, count);
    }

    private void tabulate(int piece, KeyMap map, boolean spread) {
        int[] found = new int[2 * steps.length];
        for (int row = pieces[piece]; row < pieces[piece + 1]; row++) {
            int front = 0;
            int back = found.length;
            for (int term = 0; term < 2 * counts[row]; term++) {
                if (steps[term] == 0 && term % 2 == 1) {
                    continue;
                }
                long key = source.keys()[row] + steps[term];
                boolean mirrored = key < 0 && source.paired();
                int to = spread ? map.add(mirrored ? -key : key) : map.find(mirrored ? -key : key);
                if (to >= 0) {
                    back -= mirrored ? 0 : 2;
                    found[mirrored ? front : back] = term;
                    found[(mirrored ? front : back) + 1] = to;
                    front += mirrored ? 2 : 0;
                }
            }
            entries[row] = Arrays.copyOf(found, front + found.length - back);
            System.arraycopy(found, back, entries[row], front, found.length - back);
            direct[row] = front;
        }
    }

    /**
     * With a graded truncation, a row may couple to one that does not couple back. This adds the missing entries, so
     * that the projected operator is Hermitian.
     */
    private void symmetrise(Work work) {
        int[] mirroredRoom = new int[entries.length];
        int[] directRoom = new int[entries.length];
        forOneSided(work, (row, term, to, mirrored) -> (mirrored ? mirroredRoom : directRoom)[to] += 2);
        int[][] whole = new int[entries.length][];
        int[] wholeDirect = new int[entries.length];
        for (int row = 0; row < entries.length; row++) {
            whole[row] = new int[mirroredRoom[row] + entries[row].length + directRoom[row]];
            System.arraycopy(entries[row], 0, whole[row], mirroredRoom[row], entries[row].length);
            wholeDirect[row] = mirroredRoom[row] + direct[row];
        }
        forOneSided(work, (row, term, to, mirrored) -> {
            int at = mirrored ? mirroredRoom[to] - 2 : whole[to].length - directRoom[to];
            (mirrored ? mirroredRoom : directRoom)[to] -= 2;
            whole[to][at] = mirrored ? term : term ^ 1;
            whole[to][at + 1] = row;
        });
        System.arraycopy(whole, 0, entries, 0, whole.length);
        System.arraycopy(wholeDirect, 0, direct, 0, direct.length);
    }

    private interface CouplingVisitor {
        void visit(int row, int term, int to, boolean mirrored);
    }

    /**
     * Visits the entries that lack their way back. G = 0 reaches each row twice, as G and as -G, but needs only one way
     * back.
     */
    private void forOneSided(Work work, CouplingVisitor visitor) {
        work.serial().forEach(pieces.length - 1, piece -> {
            for (int row = pieces[piece]; row < pieces[piece + 1]; row++) {
                int[] list = entries[row];
                for (int e = row == source.zeroRow() ? direct[row] : 0; e < list.length; e += 2) {
                    if (list[e] >= 2 * counts[list[e + 1]]) {
                        visitor.visit(row, list[e], list[e + 1], e < direct[row]);
                    }
                }
            }
        });
    }
}
