package org.adaptiveplanewave.core.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.adaptiveplanewave.core.base.InputException;
import org.junit.jupiter.api.Test;

class FormulaPropertyTest {
    private static Program compile(String text) {
        return new Program(ParsedFormula.parse(text, Map.of()).expression());
    }

    @Test
    void mutatedTextGivesAResultOrARefusal() {
        Random random = new Random(1);
        int refused = 0;
        int runs = 20_000;
        for (int i = 0; i < runs; i++) {
            String text = RandomFormulas.mutated(
                    random, (i % 4 == 0 ? "V(x,y) = " : "") + RandomFormulas.any(random, 3, random.nextInt(3)));
            try {
                compile(text).valueAt(1, 2, 3);
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s).*(at character \\d+|empty).*\\. [A-Z].*"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > runs / 10 && refused < runs * 9 / 10, refused + " refused");
    }

    @Test
    void intervalsHoldEveryValueAndRowsAgreeWithPoints() {
        Random random = new Random(2);
        for (int i = 0; i < 10_000; i++) {
            String text = RandomFormulas.any(random, 2, 1 + random.nextInt(3));
            Program program = compile(text);
            double width = Math.pow(10, 0.7 - 3 * random.nextDouble());
            double[] from = {6 * random.nextDouble(), 6 * random.nextDouble()};
            IntervalArithmetic box =
                    new IntervalArithmetic(program).over(from, new double[] {from[0] + width, from[1] + width});
            double[] ys = random.doubles(4, from[1], from[1] + width).toArray();
            RowEvaluator rows = new RowEvaluator(program, 1, ys);
            for (double x : random.doubles(3, from[0], from[0] + width).toArray()) {
                double[] row = rows.through(x, 0);
                for (int j = 0; j < ys.length; j++) {
                    double value = program.valueAt(x, ys[j]);
                    assertEquals(value, row[j], 0, text);
                    double slack = Double.isFinite(value) ? 1e-11 * (1 + Math.abs(value)) : 0;
                    assertTrue(
                            !Double.isFinite(value)
                                    ? box.mayBeUndefined() || box.mayJump() || !Double.isFinite(box.high() - box.low())
                                    : value >= box.low() - slack && value <= box.high() + slack,
                            text + " at " + x + ", " + ys[j]);
                }
            }
        }
    }

    /** Cauchy's estimate: a variation of M on a disc of radius r bounds Taylor coefficient k by M / r^k. */
    @Test
    void discsBoundTheDerivatives() {
        Random random = new Random(3);
        int checked = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = RandomFormulas.any(random, 1, 1 + random.nextInt(2));
            Program program = compile(text);
            double centre = 6 * random.nextDouble();
            double radius = Math.pow(10, 0.5 - 2 * random.nextDouble());
            double[] from = {centre - radius};
            double[] to = {centre + radius};
            DiscArithmetic discs = new DiscArithmetic(program);
            double value = discs.centre(from, to);
            double bound = discs.variation(1, radius);
            IntervalArithmetic real = new IntervalArithmetic(program).over(from, to);
            if (!Double.isFinite(bound + value) || real.maySwitch() || real.mayBeUndefined()) {
                continue;
            }
            checked++;
            double slack = 1e-10 * (1 + Math.abs(value));
            assertTrue(Math.abs(program.valueAt(to) - value) <= bound * (1 + 1e-9) + slack, text + " at " + centre);
            // The eighth difference at a step of r/16 is a mean of the eighth derivative within r/4.
            double difference = 0;
            double binomial = 1;
            for (int k = 0; k <= 8; k++) {
                difference += binomial * program.valueAt(centre + (k - 4) * radius / 16);
                binomial *= (k - 8.0) / (k + 1);
            }
            assertTrue(Math.abs(difference) <= 40_320 * bound * Math.pow(12, -8) + slack, text + " at " + centre);
        }
        assertTrue(checked > 5_000, checked + " checked");
    }
}
