package org.adaptiveplanewave.core.field;

import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;

/** Real arrays from values that are pairs of real and imaginary part. */
public final class Fields {
    private Fields() {}

    public static double[] potential(Problem problem, int[] shape, double[] origin, Work work) {
        int points = IntStream.of(shape).reduce(1, (a, b) -> a * b);
        return IntStream.range(0, points)
                .mapToDouble(point -> {
                    work.checkCancelled();
                    return problem.potential().valueAt(Wave.fractions(shape, origin, point));
                })
                .toArray();
    }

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
