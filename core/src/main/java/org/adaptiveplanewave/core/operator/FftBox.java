package org.adaptiveplanewave.core.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.adaptiveplanewave.core.fft.LineLayout;
import org.adaptiveplanewave.core.fft.RowFft;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.operator.IndexRuns.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * The smallest grid that was found on which FFTs give a product without aliasing.
 *
 * <p>Its axes need not be g1, g2 and g3. Each is a <em>form</em> u . g with integer u, and together they have
 * determinant 1 in size, so they only relabel the indices. One is added to another (a shear) as long as that makes the
 * box narrower. So a set that lies along a diagonal line or sheet gets a thin box too.
 */
final class FftBox {
    /** Keeps the forms' values on any index within an int. */
    private static final int LARGEST_SHEAR = 256;

    private final IndexSet set;
    private final IndexRuns source;

    /** Where the product is kept, or null if it is kept whole. */
    private final @Nullable IndexRuns target;

    private FourierTerms terms;
    private IndexRuns steps;
    private final Map<Long, Long> widths = new HashMap<>();
    private final int[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** The box for a product that is projected onto a target, which holds the set. Without one it is kept whole. */
    FftBox(IndexSet set, FourierTerms terms, @Nullable IndexSet target) {
        this.set = set;
        this.terms = terms;
        source = runs(set);
        this.target = target == null ? null : target.rows() == set.rows() ? source : runs(target);
        steps = runs(terms.support());
        keepConnecting();
        boolean sheared = true;
        while (sheared) {
            sheared = shear(0) || shear(1) || shear(2);
        }
        Arrays.sort(axes, Comparator.comparingLong(u -> RowFft.goodLength(width(u))));
        // A plane's flat axis is B. Among equals so is the first, along which the terms fill only half of the lines.
        if (width(axes[0]) == 1 || RowFft.goodLength(width(axes[0])) == RowFft.goodLength(width(axes[1]))) {
            int[] first = axes[0];
            axes[0] = axes[1];
            axes[1] = first;
        }
        keepConnecting();
    }

    private static IndexRuns runs(IndexSet indices) {
        return IndexRuns.of(indices.keys(), indices.paired());
    }

    /** Drops the terms that along one of the axes are too long to connect the set with the target. */
    private void keepConnecting() {
        if (target == null) {
            return;
        }
        long[] most = new long[3];
        boolean tooLong = false;
        for (int axis = 0; axis < 3; axis++) {
            most[axis] = source.range(axes[axis]).farthestFrom(target.range(axes[axis]));
            tooLong |= steps.range(axes[axis]).high() > most[axis];
        }
        if (tooLong) {
            long[] keys = terms.keys();
            terms = terms.filtered(term -> Math.abs(along(axes[0], keys[term])) <= most[0]
                    && Math.abs(along(axes[1], keys[term])) <= most[1]
                    && Math.abs(along(axes[2], keys[term])) <= most[2]);
            steps = runs(terms.support());
        }
    }

    private static long along(int[] u, long key) {
        return (long) u[0] * Keys.component(key, 0)
                + (long) u[1] * Keys.component(key, 1)
                + (long) u[2] * Keys.component(key, 2);
    }

    private boolean shear(int axis) {
        for (int p = -1; p <= 1; p++) {
            for (int q = -1; q <= 1; q++) {
                int[] u = form(axes[axis], p, axes[(axis + 1) % 3], q, axes[(axis + 2) % 3]);
                if (Math.max(Math.abs(u[0]), Math.max(Math.abs(u[1]), Math.abs(u[2]))) <= LARGEST_SHEAR
                        && width(u) < width(axes[axis])) {
                    axes[axis] = u;
                    return true;
                }
            }
        }
        return false;
    }

    private static int[] form(int[] u, int p, int[] v, int q, int[] w) {
        return new int[] {u[0] + p * v[0] + q * w[0], u[1] + p * v[1] + q * w[1], u[2] + p * v[2] + q * w[2]};
    }

    /**
     * The fewest points along a form that avoid aliasing. A projected product needs fewer, since aliases may fall
     * outside the target.
     */
    private long width(int[] u) {
        return widths.computeIfAbsent(Math.abs(Keys.of(u[0], u[1], u[2])), unused -> {
            IntegerRange own = source.range(u);
            long reach = steps.range(u).high();
            if (target == null) {
                return own.extent() + 1 + 2 * reach;
            }
            IntegerRange kept = target.range(u);
            long farthest = own.farthestFrom(kept);
            return Math.max(kept.extent(), farthest + Math.min(reach, farthest)) + 1;
        });
    }

    /** The number of points. */
    double points() {
        return Arrays.stream(axes)
                .mapToDouble(u -> (double) RowFft.goodLength(width(u)))
                .reduce(1, (a, b) -> a * b);
    }

    /** The number of axes that are longer than one point. */
    int rank() {
        return (int) Arrays.stream(axes).filter(u -> width(u) > 1).count();
    }

    /** The number of points along each axis. */
    int[] lengths() {
        return Arrays.stream(axes)
                .mapToInt(u -> (int) RowFft.goodLength(width(u)))
                .toArray();
    }

    /** The terms that can matter: in a projected product, those that connect the set with the target. */
    FourierTerms terms() {
        return terms;
    }

    /** Where the rows of the set lie in the box; for a paired set, their negatives follow. */
    LineLayout sourceLayout() {
        return source.layout(lengths()[0], axes);
    }

    /** The same for the terms, without their negatives. */
    LineLayout termLayout() {
        return steps.unpaired().layout(lengths()[0], axes);
    }

    /** The same for the target, which for a whole product is {@link #reached}. */
    LineLayout targetLayout(IndexSet rows) {
        return (target == null ? runs(rows) : target).layout(lengths()[0], axes);
    }

    /** The set, followed by all else that the product can reach: the box with its edges and corners cut off. */
    IndexSet reached() {
        IntegerRange a = reach(axes[0]);
        IntegerRange b = reach(axes[1]);
        IntegerRange c = reach(axes[2]);
        BitSet inSet = new BitSet();
        for (long key : set.keys()) {
            inSet.set(position(
                    along(axes[0], key) - a.low(), along(axes[1], key) - b.low(), along(axes[2], key) - c.low(), b, c));
        }
        List<IntegerRange> slanted = new ArrayList<>();
        for (int cut = 0; cut < 9; cut++) {
            slanted.add(reach(form(axes[2], cut / 3 - 1, axes[0], cut % 3 - 1, axes[1])));
        }
        IntegerRange sum = reach(form(axes[0], 1, axes[1], 0, axes[2]));
        IntegerRange difference = reach(form(axes[0], -1, axes[1], 0, axes[2]));
        long[] strides = {step(0), step(1), step(2)};
        LongStream.Builder keys = LongStream.builder();
        Arrays.stream(set.keys()).forEach(keys);
        for (long i = a.low(); i <= a.high(); i++) {
            long lastJ = Math.min(b.high(), Math.min(sum.high() - i, i - difference.low()));
            for (long j = Math.max(b.low(), Math.max(sum.low() - i, i - difference.high())); j <= lastJ; j++) {
                long low = Long.MIN_VALUE;
                long high = Long.MAX_VALUE;
                for (int cut = 0; cut < 9; cut++) {
                    long offset = (cut / 3 - 1) * i + (cut % 3 - 1) * j;
                    low = Math.max(low, slanted.get(cut).low() - offset);
                    high = Math.min(high, slanted.get(cut).high() - offset);
                }
                for (long l = low; l <= high; l++) {
                    long key = i * strides[0] + j * strides[1] + l * strides[2];
                    if ((key >= 0 || !set.paired())
                            && !inSet.get(position(i - a.low(), j - b.low(), l - c.low(), b, c))) {
                        keys.add(key);
                    }
                }
            }
        }
        return IndexSet.inOrder(keys.build().toArray(), set.paired());
    }

    private static int position(long i, long j, long l, IntegerRange b, IntegerRange c) {
        return (int) ((i * (b.extent() + 1) + j) * (c.extent() + 1) + l);
    }

    private IntegerRange reach(int[] u) {
        IntegerRange own = source.range(u);
        long reach = steps.range(u).high();
        return new IntegerRange(own.low() - reach, own.high() + reach);
    }

    /** The key of the index whose coordinate is one along this axis and zero along the others. */
    private long step(int axis) {
        int[] v = axes[(axis + 1) % 3];
        int[] w = axes[(axis + 2) % 3];
        int[] cross = {v[1] * w[2] - v[2] * w[1], v[2] * w[0] - v[0] * w[2], v[0] * w[1] - v[1] * w[0]};
        int[] u = axes[axis];
        return (u[0] * cross[0] + u[1] * cross[1] + u[2] * cross[2]) * Keys.of(cross[0], cross[1], cross[2]);
    }
}
