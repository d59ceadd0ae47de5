package org.adaptiveplanewave.core.potential.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.junit.jupiter.api.Test;

class ReflectionsTest {
    private static final Expr X = Expr.linear(-3, 6);
    private static final Expr Y = Expr.linear(-2, 0, 4);
    private static final Expr Z = Expr.linear(-1, 0, 0, 2);
    private static final List<Expr> LEAVES = List.of(
            X,
            Y,
            Z,
            X.minus(Y),
            X.plus(Y).plus(Z),
            X.plus(Expr.constant(0.5)),
            Expr.constant(2),
            Expr.linear(0, 2 * Math.PI),
            Expr.linear(0, 0, Math.PI),
            Expr.linear(Math.PI / 2, 2 * Math.PI, 0, -4 * Math.PI));

    private static Expr square(Expr e) {
        return Expr.of(Op.POWER, e, Expr.constant(2));
    }

    private static Expr random(Random random, int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        Op op = Op.values()[1 + random.nextInt(Op.values().length - 1)];
        Expr a = random(random, depth - 1);
        return switch (op) {
            case ADD, MULTIPLY, DIVIDE, MIN, MAX -> Expr.of(op, a, random(random, depth - 1));
            case POWER -> Expr.of(op, a, Expr.constant(random.nextInt(7) - 2));
            case IF -> Expr.of(op, a, random(random, depth - 1), random(random, depth - 1));
            case SQRT -> a.sqrt();
            default -> Expr.of(op, a);
        };
    }

    @Test
    void wellsHaveTheReflectionsOfTheirShape() {
        assertEquals(
                8,
                Reflections.of(square(X).plus(square(Y)).plus(square(Z)).sqrt(), 3)
                        .copies());
        assertEquals(
                List.of(0, 3),
                Reflections.of(square(X).plus(square(X.minus(Y))), 2).masks());
        assertEquals(List.of(0, 2), Reflections.of(X.times(square(Y)), 2).masks());
        assertEquals(
                List.of(0),
                Reflections.of(square(X.plus(Expr.constant(1e-9)).plus(Y)), 2).masks());
        assertEquals(
                List.of(0),
                Reflections.of(square(Expr.of(Op.SIN, Expr.linear(0, 1e-20))), 1)
                        .masks());
    }

    @Test
    void everyReflectionThatIsFoundKeepsTheValues() {
        Random random = new Random(11);
        int found = 0;
        for (int i = 0; i < 5000; i++) {
            Expr e = random(random, 1 + i % 3);
            Program program = new Program(e);
            double[] point = random.doubles(3).toArray();
            double value = program.valueAt(point);
            for (int mask : Reflections.of(e, 3).masks()) {
                double[] image = new double[3];
                Arrays.setAll(image, axis -> (mask >> axis & 1) == 0 ? point[axis] : 1 - point[axis]);
                if (Math.abs(value) < 1e6 && (mask & e.variables()) != 0) {
                    found++;
                    assertEquals(value, program.valueAt(image), 1e-6 * (1 + Math.abs(value)), e + " under " + mask);
                }
            }
        }
        assertTrue(found > 1000, found + " found");
    }
}
