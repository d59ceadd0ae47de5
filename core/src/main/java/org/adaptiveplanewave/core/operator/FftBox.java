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
import org.adaptiveplanewave.core.lattice.UnpackedIndices;
import org.adaptiveplanewave.core.lattice.UnpackedIndices.IntegerRange;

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
    private final FourierTerms terms;
    private final boolean spread;
    private final UnpackedIndices setCoordinates;
    private final UnpackedIndices termCoordinates;
    private final Map<Long, Long> widths = new HashMap<>();
    private final int[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** The box for a product that is projected onto the set, or with {@code spread} kept whole. */
    FftBox(IndexSet set, FourierTerms terms, boolean spread) {
        this.set = set;
        this.terms = terms;
        this.spread = spread;
        setCoordinates = new UnpackedIndices(set);
        termCoordinates = new UnpackedIndices(terms.support());
        boolean sheared = true;
        while (sheared) {
            sheared = shear(0) || shear(1) || shear(2);
        }
        Arrays.sort(axes, Comparator.comparingLong(u -> RowFft.goodLength(width(u))));
        if (width(axes[0]) == 1) {
            int[] flat = axes[0];
            axes[0] = axes[1];
            axes[1] = flat;
        }
    }

    private boolean shear(int axis) {
        for (int p = -1; p <= 1; p++) {
            for (int q = -1; q <= 1; q++) {
                int[] u = form(axes[axis], p, axes[(axis + 1) % 3], q, axes[(axis + 2) % 3]);
                if (Arrays.stream(u).allMatch(x -> Math.abs(x) <= LARGEST_SHEAR) && width(u) < width(axes[axis])) {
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
     * outside the set.
     */
    private long width(int[] u) {
        return widths.computeIfAbsent(Math.abs(Keys.of(u[0], u[1], u[2])), unused -> {
            long extent = setCoordinates.range(u).extent();
            long reach = termCoordinates.range(u).high();
            return extent + 1 + (spread ? 2 * reach : Math.min(reach, extent));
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

    /** The terms that can matter: in a projected product, those that connect two indices of the set. */
    FourierTerms terms() {
        FourierTerms kept = terms;
        for (int axis = 0; !spread && axis < 3; axis++) {
            long extent = setCoordinates.range(axes[axis]).extent();
            int[] along = new UnpackedIndices(kept.support()).along(axes[axis]);
            kept = kept.filtered(term -> Math.abs(along[term]) <= extent);
        }
        return kept;
    }

    /** Where the rows of a set lie in the box; for a paired set, their negatives follow. */
    LineLayout layout(IndexSet indices) {
        UnpackedIndices coordinates = new UnpackedIndices(indices);
        return new LineLayout(
                lengths()[0], coordinates.along(axes[0]), coordinates.along(axes[1]), coordinates.along(axes[2]));
    }

    /** The set, followed by all else that the product can reach: the box with its edges and corners cut off. */
    IndexSet reached() {
        IntegerRange a = reach(axes[0]);
        IntegerRange b = reach(axes[1]);
        IntegerRange c = reach(axes[2]);
        BitSet inSet = new BitSet();
        int[] setA = setCoordinates.along(axes[0]);
        int[] setB = setCoordinates.along(axes[1]);
        int[] setC = setCoordinates.along(axes[2]);
        for (int i = 0; i < set.rows(); i++) {
            inSet.set(position(setA[i] - a.low(), setB[i] - b.low(), setC[i] - c.low(), b, c));
        }
        List<IntegerRange> slanted = new ArrayList<>();
        for (int cut = 0; cut < 9; cut++) {
            slanted.add(reach(form(axes[2], cut / 3 - 1, axes[0], cut % 3 - 1, axes[1])));
        }
        IntegerRange sum = reach(form(axes[0], 1, axes[1], 0, axes[2]));
        IntegerRange difference = reach(form(axes[0], -1, axes[1], 0, axes[2]));
        long[] steps = {step(0), step(1), step(2)};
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
                    long key = i * steps[0] + j * steps[1] + l * steps[2];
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
        IntegerRange own = setCoordinates.range(u);
        long reach = termCoordinates.range(u).high();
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
