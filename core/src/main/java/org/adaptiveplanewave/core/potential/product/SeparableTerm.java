package org.adaptiveplanewave.core.potential.product;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.panel.UnivariateSeries;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;

/**
 * Expands a product g_1(t_1) g_2(t_2) ... of one function for each variable of an {@link IntegerFrame}. The variables
 * are independent, so each Fourier coefficient is a product of one coefficient of each factor. A function of one
 * variable is the case of a single factor.
 */
public final class SeparableTerm implements Term {
    /** A single factor has few coefficients, so at each level it is expanded this many times as far as other terms. */
    private static final int UNIVARIATE_LEAD = 4;

    /** A product of smooth factors is expanded to rounding at once if it has at most this many keys. */
    private static final int CHEAP_KEYS = 100_000;

    /** The share of a factor's range by which its bounds may be loose. */
    private static final double LOOSENESS = 0.01;

    private final Cell cell;
    private final IntegerFrame frame;
    private final double[] spacings;
    private final UnivariateSeries[] univariate;
    private final double[] sizes;
    private final ValueRange range;
    private final boolean proven;

    public SeparableTerm(Cell cell, IntegerFrame frame, List<Program> factors, Work work) {
        this.cell = cell;
        this.frame = frame;
        spacings = frame.spacings(cell);
        univariate = new UnivariateSeries[factors.size()];
        sizes = new double[univariate.length];
        ValueRange product = new ValueRange(1, 1);
        boolean all = true;
        for (int j = 0; j < univariate.length; j++) {
            univariate[j] = new UnivariateSeries(factors.get(j), work);
            RangeBounder extremes = new RangeBounder(factors.get(j));
            ValueRange own = extremes.range(LOOSENESS, work);
            // Samples stand in where intervals fail, and may miss a well that the panels have found.
            own = extremes.proven()
                    ? own.widened(RangeBounder.typicalRounding(factors.get(j)))
                    : own.join(univariate[j].range());
            sizes[j] = own.magnitude();
            product = product.times(own);
            all &= univariate[j].proven() && extremes.proven();
        }
        range = product;
        proven = all;
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public Expansion expand(int level, Work work) {
        if (level == 0 && Arrays.stream(univariate).allMatch(UnivariateSeries::isCheaplyComplete)) {
            int[] counts = IntStream.range(0, univariate.length)
                    .map(j -> limited(j, univariate[j].bandwidth()))
                    .toArray();
            OuterProduct whole = product(counts, work);
            if (whole.count(work) <= CHEAP_KEYS) {
                return measure(whole, counts, true, work);
            }
        }
        double reach = Term.reach(cell, level) * (univariate.length == 1 ? UNIVARIATE_LEAD : 1);
        boolean last = false;
        while (true) {
            int[] counts = new int[univariate.length];
            for (int j = 0; j < counts.length; j++) {
                counts[j] = limited(j, Math.ceil(reach / spacings[j]));
            }
            OuterProduct product = product(counts, work);
            if (Term.affordable(product.count(work))) {
                // Once one unfinished factor can go no further, the reach cannot either.
                last |= IntStream.range(0, counts.length)
                        .anyMatch(j -> !isComplete(product, j) && counts[j] == limited(j, Double.MAX_VALUE));
                return measure(product, counts, last, work);
            }
            last = true;
            reach /= Math.sqrt(2);
        }
    }

    private boolean isComplete(OuterProduct product, int j) {
        return product.factor(j).tail() == 0 && univariate[j].roughRms() == 0;
    }

    private int limited(int j, double count) {
        return (int) Math.min(count, Math.min(frame.highest(j), univariate[j].affordable()));
    }

    private OuterProduct product(int[] counts, Work work) {
        return new OuterProduct(
                frame,
                IntStream.range(0, counts.length)
                        .mapToObj(j -> univariate[j].series(counts[j], work))
                        .toList());
    }

    /**
     * The expansion with its measures. The error of each factor counts times the maximum norms of the other factors.
     */
    private Expansion measure(OuterProduct product, int[] counts, boolean last, Work work) {
        CoefficientCollector spectrum = new CoefficientCollector();
        double noise = product.addTo(spectrum, work);
        double aliasing = 0;
        double rough = 0;
        double inside = 1;
        double outside = 0;
        double reach = Double.POSITIVE_INFINITY;

        for (int j = 0; j < univariate.length; j++) {
            UnivariateSeries.PartialSum series = product.factor(j);
            double others = 1;
            for (int i = 0; i < univariate.length; i++) {
                others *= i == j ? 1 : sizes[i];
            }
            noise += series.noise() * others;
            aliasing += univariate[j].roughIntegral() * others;
            rough += univariate[j].roughRms() * others;
            double kept = product.meanSquare(j);
            double lost = series.tail() * series.tail();
            outside = outside * (kept + lost) + inside * lost;
            inside *= kept;
            if (!isComplete(product, j)) {
                reach = Math.min(reach, (counts[j] + 1) * spacings[j]);
            }
        }
        Expansion sum = spectrum.toExpansion();
        return new Expansion(
                sum.keys(),
                sum.re(),
                sum.im(),
                noise,
                aliasing,
                aliasing > 0 ? reach : 0,
                Math.sqrt(outside) + rough,
                reach,
                proven,
                last || Double.isInfinite(reach));
    }
}
