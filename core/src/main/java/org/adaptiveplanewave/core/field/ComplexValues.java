package org.adaptiveplanewave.core.field;

import java.util.stream.IntStream;

/** Real arrays from values that are pairs of real and imaginary part. */
public final class ComplexValues {
    private ComplexValues() {}

    public static double[] re(double[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToDouble(i -> pairs[2 * i])
                .toArray();
    }

    public static double[] im(double[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToDouble(i -> pairs[2 * i + 1])
                .toArray();
    }

    public static double[] density(double[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToDouble(i -> pairs[2 * i] * pairs[2 * i] + pairs[2 * i + 1] * pairs[2 * i + 1])
                .toArray();
    }
}
