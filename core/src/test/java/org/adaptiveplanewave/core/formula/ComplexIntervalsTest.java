package org.adaptiveplanewave.core.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.potential.symbolic.Derivative;
import org.adaptiveplanewave.core.special.GaussRule;
import org.junit.jupiter.api.Test;

/** Complex enclosures and derivatives of random formulas, against plain complex arithmetic. */
class ComplexIntervalsTest {
    private record Complex(double re, double im) {
        Complex plus(Complex z) {
            return new Complex(re + z.re, im + z.im);
        }

        Complex times(Complex z) {
            return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
        }

        Complex times(double a) {
            return new Complex(a * re, a * im);
        }

        Complex inverse() {
            return new Complex(re, -im).times(1 / Math.hypot(re, im)).times(1 / Math.hypot(re, im));
        }

        Complex exp() {
            return new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
        }

        Complex log() {
            return new Complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re));
        }

        Complex power(double p) {
            return re < 0 && p == Math.rint(p)
                    ? times(-1).power(p).times(Math.pow(-1, p))
                    : log().times(p).exp();
        }

        Complex sin() {
            return new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
        }

        Complex sinh() {
            return new Complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
        }

        Complex cosh() {
            return new Complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
        }
    }

    private static final Complex ONE = new Complex(1, 0);

    private static Complex value(Expr e, Complex x, Complex y) {
        if (e.op() == Op.LINEAR) {
            return x.times(e.slope(0)).plus(y.times(e.slope(1))).plus(ONE.times(e.offset()));
        }
        Complex a = value(e.operand(0), x, y);
        Complex b = e.operands().size() > 1 ? value(e.operand(1), x, y) : a;
        if (a.im == 0 && b.im == 0) {
            return ONE.times(e.op().apply(a.re, b.re, 0));
        }
        return switch (e.op()) {
            case ADD -> a.plus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(b.inverse());
            case POWER -> b.im == 0 ? a.power(b.re) : a.log().times(b).exp();
            case SQRT -> a.power(0.5);
            case CBRT -> a.times(Math.signum(a.re)).power(1.0 / 3).times(Math.signum(a.re));
            case EXP -> a.exp();
            case LOG -> a.log();
            case SIN -> a.sin();
            case COS -> new Complex(-a.im, a.re).cosh();
            case SINC -> a.sin().times(a.inverse());
            case SINH -> a.sinh();
            case COSH -> a.cosh();
            case TANH -> a.sinh().times(a.cosh().inverse());
            case ASIN ->
                integrated(e.op(), a, z -> ONE.plus(z.times(z).times(-1)).power(-0.5));
            case ATAN -> integrated(e.op(), a, z -> ONE.plus(z.times(z)).inverse());
            case ASINH -> integrated(e.op(), a, z -> ONE.plus(z.times(z)).power(-0.5));
            default ->
                integrated(
                        e.op(),
                        a,
                        z -> z.times(z).times(-1).exp().times((e.op() == Op.ERF ? 2 : -2) / Math.sqrt(Math.PI)));
        };
    }

    /** A function's real value plus the integral of its derivative upwards. */
    private static Complex integrated(Op op, Complex a, UnaryOperator<Complex> derivative) {
        GaussRule gauss = GaussRule.of(GaussRule.MOST_NODES);
        Complex sum = ONE.times(op.apply(a.re, 0, 0));
        for (int i = 0; i < gauss.count(); i++) {
            sum = sum.plus(derivative
                    .apply(new Complex(a.re, gauss.node(i, 0, a.im)))
                    .times(new Complex(0, gauss.weight(i) * a.im / 2)));
        }
        return sum;
    }

    private static Stream<Expr> formulasWithoutSwitches(Random random) {
        return Stream.generate(() -> RandomFormulas.any(random, 2, 1 + random.nextInt(3)))
                .limit(12_000)
                .map(text -> ParsedFormula.parse(text, Map.of(), 2).expression())
                .filter(e -> e.nodes().stream().noneMatch(node -> node.op().switches()));
    }

    @Test
    void rectanglesHoldEveryValue() {
        Random random = new Random(5);
        int[] checked = {0};
        formulasWithoutSwitches(random).forEach(e -> {
            double width = Math.pow(10, 0.3 - 2 * random.nextDouble());
            double[] from = {6 * random.nextDouble(), 6 * random.nextDouble()};
            double[] heights = {Math.pow(10, 0.5 - 2 * random.nextDouble()), random.nextBoolean() ? 0 : width};
            ComplexIntervals box = new ComplexIntervals(new Program(e))
                    .over(from, new double[] {from[0] + width, from[1] + width}, heights);
            for (int i = 0; i < 8; i++) {
                double share = i < 4 ? 1 : random.nextDouble();
                Complex z = value(
                        e,
                        new Complex(from[0] + share * width * (i % 2), share * heights[0]),
                        new Complex(from[1] + width * random.nextDouble(), (i / 2 % 2 - 0.5) * 2 * heights[1]));
                double size = Math.hypot(z.re, z.im);
                if (Double.isFinite(box.height() + size)) {
                    double slack = 1e-9 * (1 + size);
                    assertTrue(
                            Math.abs(z.im) <= box.height() + slack
                                    && size >= box.leastSize() - slack
                                    && size <= box.distanceFrom(0) + slack,
                            e::toString);
                    checked[0]++;
                }
            }
        });
        assertTrue(checked[0] > 10_000, checked[0] + " checked");
    }

    /** The imaginary part after a tiny imaginary step is the step times the derivative. */
    @Test
    void derivativesMatchTheComplexStep() {
        Random random = new Random(6);
        int[] checked = {0};
        formulasWithoutSwitches(random).forEach(e -> {
            double x = 6 * random.nextDouble();
            double y = 6 * random.nextDouble();
            double slope = new Program(Derivative.of(e, 0)).valueAt(x, y);
            double stepped = value(e, new Complex(x, 1e-30), ONE.times(y)).im / 1e-30;
            Program program = new Program(e);
            if (Math.abs(program.valueAt(x, y)) + Math.abs(slope) + Math.abs(stepped) < 1e6
                    && RoundingError.at(program, x, y) < 1e-12) {
                assertEquals(stepped, slope, 1e-7 * (1 + Math.abs(slope)), e::toString);
                checked[0]++;
            }
        });
        assertTrue(checked[0] > 2_000, checked[0] + " checked");
    }
}
