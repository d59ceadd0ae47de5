package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Product}, by sparse convolution or by FFTs, whichever a model of their cost finds cheaper. The choice
 * never depends on the number of threads or on a clock, so results repeat.
 *
 * <p>Costs are in nanoseconds on one core, from the kernel benchmarks. A sparse product has an <em>entry</em> for each
 * pair of a row and a term of V; an FFT has a cost for each point of its box.
 */
public final class ProductPlanner {
    /** Finding the target row of one entry, in a projected product. */
    private static final double LOOK_UP = 7;

    /** The same in a spread product, which also adds rows. */
    private static final double SPREAD_LOOK_UP = 20;

    /** Applying one entry to four vectors. */
    private static final double ENTRY_BATCH = 4.5;

    /** Setting up FFTs of any size. */
    private static final double FFT_SETUP = 100_000;

    /** Listing one point of the box as a row of a spread product. */
    private static final double POINT_SETUP = 6;

    /** One point of one transform, for each axis of a plane or box. */
    private static final double POINT_AXIS = 3.2;

    /** One point of one transform, in a box that is a single line. */
    private static final double POINT_LINE = 35;
    /** Up to this many terms no box can be cheaper, so none is fitted. */
    private static final int FEW_TERMS = 24;
    /**
     * A {@link GradedTruncation} is tried only if the product would otherwise cost as much as this many terms in each
     * row.
     */
    private static final int GRADED_TERMS = 150;
    /** Sorting one term by size, for grading. */
    private static final double GRADING = 100;

    /** Look-ups from which the share that lands inside the set is estimated. */
    private static final int SAMPLES = 512;

    private static final double ENTRY_BYTES = 12;
    private static final double SPARSE_TARGET_BYTES = 300;
    private static final double PROJECTED_POINT_BYTES = 36;
    private static final double SPREAD_POINT_BYTES = 84;
    /** Keeps the packed positions of a sparse product within an int. */
    private static final double MOST_ENTRIES = 1 << 27;

    private final PlanewaveSpace space;
    private final IndexSet set;
    private final FourierTerms terms;

    /** Where the product is kept, or null if it is kept whole. */
    private final @Nullable IndexSet target;

    private final boolean spread;
    private final boolean realMatrix;
    private final int vectors;

    /**
     * Permission for a sparse product to leave V's small terms out of the rows in which the functions are small; see
     * {@link GradedTruncation}. The product is then accurate only for functions like these.
     *
     * @param squares for each row, the sum of the functions' squared coefficients; computed only if it is used
     * @param budget the norm of what may be left out
     * @param ofEnergy whether that is the norm of V's matrix between orthonormal functions, or else the H^-1 norm of
     *     the products
     */
    public record Leeway(Supplier<double[]> squares, double budget, boolean ofEnergy) {
        /** No permission. */
        public static final Leeway NONE = new Leeway(() -> new double[0], 0, false);
    }

    private ProductPlanner(PlanewaveSpace space, FourierTerms terms, @Nullable IndexSet target, int vectors) {
        this.space = space;
        this.set = space.set();
        this.terms = terms;
        this.target = target;
        spread = target == null;
        realMatrix = !set.paired() && Arrays.stream(terms.im()).allMatch(part -> part == 0);
        this.vectors = realMatrix ? (vectors + 1) / 2 : vectors;
    }

    /** The ways to compute the product projected onto the space, for about this many vectors in all. */
    public static ProductPlanner projected(PlanewaveSpace space, FourierTerms terms, int vectors) {
        return new ProductPlanner(space, terms, space.set(), vectors);
    }

    /**
     * The ways to compute the product on the space's own rows and those of another sorted set, such as a ball around it. That takes
     * a much smaller grid than the whole product. It allows no {@link Leeway}.
     */
    public static ProductPlanner widened(PlanewaveSpace space, IndexSet wider, FourierTerms terms, int vectors) {
        IndexSet set = space.set();
        int[] known = wider.rowsIn(set);
        long[] all = Arrays.copyOf(set.keys(), set.rows() + wider.rows());
        int count = set.rows();
        for (int row = 0; row < known.length; row++) {
            if (known[row] < 0) {
                all[count++] = wider.keys()[row];
            }
        }
        return new ProductPlanner(space, terms, IndexSet.inOrder(Arrays.copyOf(all, count), set.paired()), vectors);
    }

    /** The ways to compute the whole product, on all indices that it reaches, for about this many vectors in all. */
    public static ProductPlanner spread(PlanewaveSpace space, FourierTerms terms, int vectors) {
        return new ProductPlanner(space, terms, null, vectors);
    }

    /** The product by sparse convolution. */
    public Product sparse(Leeway leeway, Work work) {
        return new SparseProduct(set, graded(terms, leeway), target, work);
    }

    /** The product by FFTs. */
    public Product fft(Work work) {
        return fft(new FftBox(set, terms, target), work);
    }

    private Product fft(FftBox box, Work work) {
        FourierTerms kept = box.terms();
        return kept.keys().length == 0 || set.rows() == 0
                ? new SparseProduct(set, GradedTruncation.none(kept, set.rows()), target, work)
                : new FftProduct(set, target == null ? box.reached() : target, box, work);
    }

    private GradedTruncation graded(FourierTerms kept, Leeway leeway) {
        return leeway.budget() > 0 && kept.keys().length > 1
                ? GradedTruncation.of(space, kept, leeway)
                : GradedTruncation.none(kept, set.rows());
    }

    /** The cheaper product of those that fit in the memory. */
    public Product cheapest(Leeway leeway, Work work) {
        Product product = choose(leeway, work);
        return realMatrix ? new RealProduct(product) : product;
    }

    private Product choose(Leeway leeway, Work work) {
        if (isTrivial(terms)) {
            return sparse(Leeway.NONE, work);
        }
        FftBox box = new FftBox(set, terms, target);
        FourierTerms kept = box.terms();
        if (isTrivial(kept)) {
            return new SparseProduct(set, graded(kept, Leeway.NONE), target, work);
        }
        int count = 2 * kept.keys().length;
        double points = box.points();
        double transforms = 0.5 + (set.paired() ? Math.ceil(vectors / 2.0) : vectors);
        double perPoint = box.rank() <= 1 ? POINT_LINE : POINT_AXIS * box.rank();
        double fftBytes = points * (spread ? SPREAD_POINT_BYTES : PROJECTED_POINT_BYTES) * (set.paired() ? 1 : 2);
        boolean fftFits = points <= Limits.GRID && Limits.fits(fftBytes);
        double fftCost = fftFits
                ? FFT_SETUP + points * ((spread ? POINT_SETUP : 0) + transforms * perPoint)
                : Double.POSITIVE_INFINITY;
        boolean worthGrading = count > GRADED_TERMS
                && fftCost > count * GRADING + (double) set.rows() * GRADED_TERMS * entryCost(1) / 2;
        GradedTruncation grading = graded(kept, worthGrading ? leeway : Leeway.NONE);
        double entries = grading.entries();
        double hits = target == null || target.rows() > set.rows() || grading.error() > 0 ? 1 : hitShare(kept);
        double reached = target == null ? Math.min(entries / 4, points / 2) : target.rows();
        boolean sparseFits = entries * hits <= MOST_ENTRIES
                && Limits.fits(entries * hits * ENTRY_BYTES + reached * SPARSE_TARGET_BYTES);
        if (sparseFits && entries * entryCost(hits) < fftCost) {
            return new SparseProduct(set, grading, target, work);
        } else if (fftFits) {
            return fft(box, work);
        }
        throw new LimitException(String.format(
                Locale.ROOT,
                "Multiplying %d planewaves by %d terms of the potential needs a grid of %.3g points, which is past"
                        + " the grid limit of %d or more than the memory holds. Loosen the accuracy (--accuracy) or the tolerance (--tol), smooth the"
                        + " potential, or give Java more memory with -Xmx (for KNIME, in knime.ini).",
                set.size(),
                count,
                points,
                Limits.GRID));
    }

    /** Whether a sparse product by these terms is cheaper than any box could be. */
    private boolean isTrivial(FourierTerms kept) {
        int count = 2 * kept.keys().length;
        double whole = (double) set.rows() * count;
        return (count <= FEW_TERMS || whole * entryCost(1) < FFT_SETUP) && whole < MOST_ENTRIES / 16;
    }

    private double entryCost(double hits) {
        return (spread ? SPREAD_LOOK_UP : LOOK_UP) + hits * ENTRY_BATCH * Math.ceil(vectors / 4.0);
    }

    /** About the share of pairs of a row and a term that land inside the set, from evenly scattered samples. */
    private double hitShare(FourierTerms kept) {
        int hits = 1;
        for (long i = 0; i < SAMPLES; i++) {
            long step = kept.keys()[(int) (i * 317 % SAMPLES * kept.keys().length / SAMPLES)];
            long key = set.keys()[(int) (i * set.rows() / SAMPLES)] + (i % 2 == 0 ? step : -step);
            hits += Arrays.binarySearch(set.keys(), set.paired() ? Math.abs(key) : key) >= 0 ? 1 : 0;
        }
        return (double) hits / SAMPLES;
    }
}
