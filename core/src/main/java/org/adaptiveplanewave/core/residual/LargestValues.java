package org.adaptiveplanewave.core.residual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * Selects the largest of many values that are not negative, as Dörfler marking must, in linear time. A histogram over
 * the values' leading bits finds the bucket in which the cut falls, and only that bucket is sorted.
 */
public final class LargestValues {
    /** Keeps a double's exponent and four more bits, which makes 16 buckets for each doubling. */
    private static final int BUCKET_SHIFT = 48;

    private static final int BUCKETS = 2048;

    private LargestValues() {}

    /**
     * The ascending positions of the fewest values that leave at most {@code rest} for the sum of the others. Of equal
     * values the first are taken; zeros never are.
     */
    public static int[] leaving(double[] values, double rest) {
        double largest = 0;
        for (double value : values) {
            largest = value > largest ? value : largest;
        }
        long top = Double.doubleToRawLongBits(largest);
        double[] sums = new double[BUCKETS];
        for (double value : values) {
            sums[bucket(value, top)] += value;
        }
        int edge = BUCKETS - 1;
        double left = 0;
        while (edge >= 0 && left + sums[edge] <= rest) {
            left += sums[edge--];
        }
        int[] taken = new int[values.length];
        int[] onEdge = new int[values.length];
        int count = 0;
        int edgeCount = 0;
        for (int i = 0; i < values.length; i++) {
            int bucket = bucket(values[i], top);
            if (bucket < edge) {
                taken[count++] = i;
            } else if (bucket == edge && values[i] > 0) {
                onEdge[edgeCount++] = i;
            }
        }
        int[] sorted = descending(values, Arrays.copyOf(onEdge, edgeCount));
        while (edgeCount > 0 && left + values[sorted[edgeCount - 1]] <= rest) {
            left += values[sorted[--edgeCount]];
        }
        Arrays.sort(sorted, 0, edgeCount);
        return merged(taken, count, sorted, edgeCount);
    }

    private static int[] merged(int[] first, int firstCount, int[] second, int secondCount) {
        int[] both = new int[firstCount + secondCount];
        for (int i = 0, j = 0; i + j < both.length; ) {
            int at = i + j;
            both[at] = j == secondCount || (i < firstCount && first[i] < second[j]) ? first[i++] : second[j++];
        }
        return both;
    }

    private static int bucket(double value, long top) {
        return (int) Math.min(BUCKETS - 1, (top - Double.doubleToRawLongBits(value)) >>> BUCKET_SHIFT);
    }

    /** These positions, from the largest value to the smallest. */
    public static int[] descending(double[] values, int[] positions) {
        long[] bits = Arrays.stream(positions)
                .mapToLong(i -> -Double.doubleToRawLongBits(values[i]))
                .toArray();
        return IntStream.of(Keys.order(bits)).map(i -> positions[i]).toArray();
    }

    /** The keys at these positions. */
    public static long[] keysAt(long[] keys, int[] positions) {
        long[] chosen = new long[positions.length];
        for (int i = 0; i < positions.length; i++) {
            chosen[i] = keys[positions[i]];
        }
        return chosen;
    }
}
