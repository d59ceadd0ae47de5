package org.adaptiveplanewave.core.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.Work;

class BlocksTest {
    private static double[][] random(int count, int rows, Random random) {
        return Stream.generate(() -> random.doubles(2L * rows, -1, 1).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    @Property(seed = "2", tries = 40)
    void innerProductsMatchTheirDefinition(
            @ForAll @IntRange(min = 1, max = 14) int left,
            @ForAll @IntRange(min = 1, max = 14) int right,
            @ForAll @IntRange(min = 1, max = 4000) int rows,
            @ForAll boolean real) {
        Random random = new Random(rows);
        double[][] a = random(left, rows, random);
        double[][] b = random(right, rows, random);

        Matrix gram = new Blocks(real, Work.silent()).gram(a, b);

        for (int i = 0; i < left; i++) {
            for (int j = 0; j < right; j++) {
                double re = 0;
                double im = 0;
                for (int at = 0; at < 2 * rows; at += 2) {
                    re += a[i][at] * b[j][at] + a[i][at + 1] * b[j][at + 1];
                    im += a[i][at] * b[j][at + 1] - a[i][at + 1] * b[j][at];
                }
                assertEquals(re, gram.re(i, j), 1e-11);
                assertEquals(real ? 0 : im, gram.im(i, j), 1e-11);
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void orthonormalisingSurvivesRankLoss(
            @ForAll @IntRange(min = 2, max = 9) int nearness, @ForAll boolean real, @ForAll int seed) {
        Random random = new Random(seed);
        Blocks blocks = new Blocks(real, Work.silent());
        double[][] fixed = blocks.orthonormalised(random(3, 50, random), new double[0][]);
        double[][] fresh = random(2, 50, random);
        double[] nearlyFixed = fixed[1].clone();
        Blocks.add(nearlyFixed, Math.pow(10, -nearness / 2.0), fresh[1]);
        double[][] block = {fresh[0], new double[100], Blocks.scaled(1e-40, fresh[0]), fixed[0], nearlyFixed};

        double[][] all = Blocks.join(fixed, blocks.orthonormalised(block, fixed));

        assertEquals(5, all.length);
        Matrix gram = blocks.gram(all, all);
        for (int i = 0; i < all.length; i++) {
            for (int j = 0; j < all.length; j++) {
                assertEquals(0, Math.hypot(gram.re(i, j) - (i == j ? 1 : 0), gram.im(i, j)), 1e-12);
            }
        }
    }
}
