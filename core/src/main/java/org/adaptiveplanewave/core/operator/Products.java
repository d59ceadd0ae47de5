package org.adaptiveplanewave.core.operator;

import java.util.Locale;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Coordinates;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * Chooses between sparse convolution and FFTs, by a model of their cost in nanoseconds on one core. The constants come
 * from the kernel benchmarks. The choice never depends on the number of threads or on a clock.
 */
public final class Products {
    private static final double ENTRY_SETUP = 7;
    private static final double ENTRY_BATCH = 4.5;
    private static final double FFT_SETUP = 100_000;
    private static final double POINT_SETUP = 6;
    private static final double POINT_AXIS = 3.2;
    private static final double POINT_LINE = 35;
    /** Up to this many terms no box can be cheaper, so none is fitted. */
    private static final int FEW_TERMS = 24;

    private static final double ENTRY_BYTES = 8;
    private static final double SPARSE_TARGET_BYTES = 250;
    private static final double PROJECTED_POINT_BYTES = 24;
    private static final double SPREAD_POINT_BYTES = 56;
    /** Keeps the packed positions of a sparse product within an int. */
    private static final double MOST_ENTRIES = 1 << 27;

    /** How a product is computed. */
    public enum Method {
        CHEAPEST,
        SPARSE,
        FFT
    }

    private Products() {}

    /** The product projected onto the set, for about this many vectors in all. */
    public static Product projected(IndexSet set, Terms terms, int vectors, Method method, Work work) {
        Coordinates coordinates = new Coordinates(set);
        long e1 = coordinates.range(new int[] {1, 0, 0}).extent();
        long e2 = coordinates.range(new int[] {0, 1, 0}).extent();
        long e3 = coordinates.range(new int[] {0, 0, 1}).extent();
        long[] keys = terms.keys();
        Terms connecting = terms.filtered(term -> Math.abs(Keys.component(keys[term], 0)) <= e1
                && Math.abs(Keys.component(keys[term], 1)) <= e2
                && Math.abs(Keys.component(keys[term], 2)) <= e3);
        return choose(set, connecting, false, vectors, method, work);
    }

    /** The whole product, on all indices that it reaches, for about this many vectors in all. */
    public static Product spread(IndexSet set, Terms terms, int vectors, Method method, Work work) {
        return choose(set, terms, true, vectors, method, work);
    }

    private static Product choose(IndexSet set, Terms terms, boolean spread, int vectors, Method method, Work work) {
        int count = terms.support().size();
        double entries = (double) set.rows() * count;
        double sparseCost = entries * (ENTRY_SETUP + ENTRY_BATCH * Math.ceil(vectors / 4.0));
        boolean plainlySparse = (count <= FEW_TERMS || sparseCost < FFT_SETUP) && entries < MOST_ENTRIES / 16;
        if (entries == 0 || method == Method.SPARSE || (method == Method.CHEAPEST && plainlySparse)) {
            return new SparseProduct(set, terms, spread, work);
        }
        Box box = new Box(set, terms, spread);
        double points = box.points();
        double transforms = 0.5 + (set.paired() ? Math.ceil(vectors / 2.0) : vectors);
        double perPoint = box.rank() <= 1 ? POINT_LINE : POINT_AXIS * box.rank();
        double fftCost = FFT_SETUP + points * ((spread ? POINT_SETUP : 0) + transforms * perPoint);
        double fftBytes = points * (spread ? SPREAD_POINT_BYTES : PROJECTED_POINT_BYTES) * (set.paired() ? 1 : 2);
        double reached = spread ? Math.min(entries / 4, points / 2) : set.rows();
        double sparseBytes = entries * ENTRY_BYTES + reached * SPARSE_TARGET_BYTES;
        boolean fftFits = points <= Limits.GRID && Limits.fits(1.5 * fftBytes);
        boolean sparseFits = entries <= MOST_ENTRIES && Limits.fits(1.5 * sparseBytes);
        if (fftFits && (method == Method.FFT || fftCost < sparseCost || !sparseFits)) {
            Terms kept = box.terms();
            return kept.keys().length == 0
                    ? new SparseProduct(set, kept, spread, work)
                    : new FftProduct(set, box, kept, spread, work);
        } else if (sparseFits) {
            return new SparseProduct(set, terms, spread, work);
        }
        throw new LimitException(String.format(
                Locale.ROOT,
                "Multiplying %d planewaves by %d terms of the potential needs a grid of %.3g points, which is past"
                        + " the grid limit of %d or more than the memory holds. Loosen the tolerance, smooth the"
                        + " potential, or raise -Xmx (for KNIME, in knime.ini).",
                set.size(),
                count,
                points,
                Limits.GRID));
    }
}
