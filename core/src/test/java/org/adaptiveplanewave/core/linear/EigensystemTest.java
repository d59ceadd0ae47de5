package org.adaptiveplanewave.core.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.Work;

class EigensystemTest {
    enum Shape {
        ZERO,
        IDENTITY,
        REPEATED,
        SPARSE,
        DENSE,
        TINY,
        HUGE
    }

    @Property(seed = "1", tries = 600)
    void diagonalisesEveryShape(
            @ForAll Shape shape,
            @ForAll @IntRange(min = 1, max = 9) int order,
            @ForAll boolean real,
            @ForAll int seed) {
        Random random = new Random(seed);
        double scale = shape == Shape.TINY ? 1e-100 : shape == Shape.HUGE ? 1e100 : 1;
        Matrix matrix = new Matrix(order, order, real);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                double re = scale * entry(shape, i == j, random);
                double im = i == j || shape == Shape.REPEATED ? 0 : scale * entry(shape, false, random);
                matrix.set(i, j, re, im);
                matrix.set(j, i, re, -im);
            }
        }

        Eigensystem system = Eigensystem.of(matrix, Work.silent());

        Matrix overlaps = system.vectors().adjoint().times(system.vectors());
        Matrix diagonal = system.vectors().adjoint().times(matrix).times(system.vectors());
        for (int i = 0; i < order; i++) {
            assertTrue(i == 0 || system.values()[i - 1] <= system.values()[i]);
            for (int j = 0; j < order; j++) {
                assertEquals(0, Math.hypot(overlaps.re(i, j) - (i == j ? 1 : 0), overlaps.im(i, j)), 1e-13);
                assertEquals(
                        0,
                        Math.hypot(diagonal.re(i, j) - (i == j ? system.values()[i] : 0), diagonal.im(i, j)),
                        1e-12 * scale);
            }
        }
    }

    private static double entry(Shape shape, boolean diagonal, Random random) {
        return switch (shape) {
            case ZERO -> 0;
            case IDENTITY -> diagonal ? 1 : 0;
            case REPEATED -> 1;
            case SPARSE -> random.nextInt(4) == 0 ? random.nextGaussian() : 0;
            default -> random.nextGaussian();
        };
    }
}
