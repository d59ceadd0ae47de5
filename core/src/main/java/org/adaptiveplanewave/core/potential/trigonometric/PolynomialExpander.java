package org.adaptiveplanewave.core.potential.trigonometric;

import java.util.HashMap;
import java.util.Map;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.adaptiveplanewave.core.special.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Expands a formula that is a trigonometric polynomial on the lattice, by multiplying out its sines and cosines as sums
 * of exponentials. Nothing is sampled, so the coefficients are exact at any frequency.
 */
public final class PolynomialExpander {
    /** A factor's frequencies may be multiples of 1/2 or 1/12, if the product's are integers, as in cos(x/2)^2. */
    private static final int[] REFINEMENTS = {1, 2, 12};

    /** The most multiplications of two coefficients. Past this many, another method is quicker. */
    private static final int MOST_PRODUCTS = 1_000_000;

    /** A sum below this share of its terms is rounding. */
    private static final double CANCELLED = 4e-16;

    private record Complex(double re, double im) {
        Complex times(Complex other) {
            return new Complex(sum(re * other.re, -im * other.im), sum(re * other.im, im * other.re));
        }

        Complex plus(Complex other) {
            return new Complex(sum(re, other.re), sum(im, other.im));
        }

        private static double sum(double a, double b) {
            return Math.abs(a + b) <= CANCELLED * Math.abs(a) ? 0 : a + b;
        }
    }

    private record Index(int a, int b, int c) {
        Index plus(Index other) {
            return new Index(a + other.a, b + other.b, c + other.c);
        }

        int largest() {
            return Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c)));
        }

        @Override
        public int hashCode() {
            return (a * 1_000_003 + b) * 1_009 + c;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Index i && a == i.a && b == i.b && c == i.c;
        }
    }

    private final int refinement;
    private final Work work;
    private long products;

    private PolynomialExpander(int refinement, Work work) {
        this.refinement = refinement;
        this.work = work;
    }

    /**
     * If a function of the fractions is a trigonometric polynomial, adds its coefficients and returns true. Otherwise
     * adds nothing.
     */
    public static boolean add(Expr e, CoefficientCollector spectrum, Work work) {
        for (int refinement : REFINEMENTS) {
            PolynomialExpander attempt = new PolynomialExpander(refinement, work);
            Map<Index, Complex> terms = attempt.expand(e);
            if (terms != null) {
                return attempt.emit(terms, spectrum);
            }
            if (attempt.products > MOST_PRODUCTS) {
                break;
            }
        }
        return false;
    }

    /**
     * What the coefficients of a trigonometric polynomial would add up to if nothing cancelled. Their rounding is relative
     * to this.
     */
    public static double size(Expr e) {
        return switch (e.op()) {
            case LINEAR -> Math.abs(e.offset());
            case ADD -> size(e.operand(0)) + size(e.operand(1));
            case MULTIPLY -> size(e.operand(0)) * size(e.operand(1));
            case DIVIDE -> size(e.operand(0)) / size(e.operand(1));
            case POWER -> Math.pow(size(e.operand(0)), e.operand(1).offset());
            case ABS -> size(e.operand(0));
            default -> 1;
        };
    }

    /** Hands over the coefficients, unless a fractional frequency is left. */
    private boolean emit(Map<Index, Complex> terms, CoefficientCollector spectrum) {
        terms.values().removeIf(c -> c.re() == 0 && c.im() == 0);
        if (terms.keySet().stream()
                .anyMatch(g -> g.a() % refinement != 0 || g.b() % refinement != 0 || g.c() % refinement != 0)) {
            return false;
        }
        terms.forEach((g, c) -> {
            long key = Keys.of(g.a() / refinement, g.b() / refinement, g.c() / refinement);
            if (key >= 0) {
                spectrum.add(key, c.re(), c.im());
            }
        });
        return true;
    }

    private @Nullable Map<Index, Complex> expand(Expr e) {
        if (e.isConstant()) {
            return constant(e.offset());
        }
        return switch (e.op()) {
            case SIN, COS -> e.operand(0).op() == Op.LINEAR ? wave(e.operand(0), e.op() == Op.SIN) : null;
            case ADD, MULTIPLY -> {
                Map<Index, Complex> left = expand(e.operand(0));
                Map<Index, Complex> right = left == null ? null : expand(e.operand(1));
                if (left == null || right == null || e.op() == Op.MULTIPLY) {
                    yield product(left, right);
                }
                right.forEach((g, c) -> left.merge(g, c, Complex::plus));
                yield left;
            }
            case DIVIDE ->
                e.operand(1).isConstant()
                        ? product(
                                expand(e.operand(0)), constant(1 / e.operand(1).offset()))
                        : null;
            case POWER ->
                e.operand(1).isConstant() ? power(e.operand(0), e.operand(1).offset()) : null;
            default -> null;
        };
    }

    private static Map<Index, Complex> constant(double value) {
        return new HashMap<>(Map.of(new Index(0, 0, 0), new Complex(value, 0)));
    }

    private @Nullable Map<Index, Complex> wave(Expr angle, boolean sine) {
        int[] g = new int[3];
        for (int i = 0; i < g.length; i++) {
            double frequency = angle.slope(i) / Turns.RADIANS * refinement;
            if (!Periodicity.isWhole(frequency) || Math.abs(frequency) > (double) Limits.INDEX * refinement) {
                return null;
            }
            g[i] = (int) Math.rint(frequency);
        }
        if (g[0] == 0 && g[1] == 0 && g[2] == 0) {
            return null; // A very slow wave is no constant: it may have a very large factor.
        }
        double turns = angle.offset() / Turns.RADIANS;
        double re = (sine ? Turns.sin(turns) : Turns.cos(turns)) / 2;
        double im = (sine ? -Turns.cos(turns) : Turns.sin(turns)) / 2;
        Map<Index, Complex> terms = new HashMap<>(Map.of(new Index(g[0], g[1], g[2]), new Complex(re, im)));
        terms.merge(new Index(-g[0], -g[1], -g[2]), new Complex(re, -im), Complex::plus);
        return terms;
    }

    private @Nullable Map<Index, Complex> power(Expr base, double exponent) {
        if (exponent < 0 || exponent != Math.rint(exponent) || exponent > Limits.INDEX) {
            return null;
        }
        int count = (int) exponent;
        Map<Index, Complex> factor = expand(base.op() == Op.ABS && count % 2 == 0 ? base.operand(0) : base);
        Map<Index, Complex> result = constant(1);
        for (int i = 0; i < count && result != null; i++) {
            result = product(result, factor);
        }
        return result;
    }

    private @Nullable Map<Index, Complex> product(
            @Nullable Map<Index, Complex> left, @Nullable Map<Index, Complex> right) {
        if (left == null || right == null) {
            return null;
        }
        work.checkCancelled();
        products += (long) left.size() * right.size();
        if (products > MOST_PRODUCTS) {
            return null;
        }
        Map<Index, Complex> result = new HashMap<>();
        left.forEach((g, c) -> right.forEach((h, d) -> result.merge(g.plus(h), c.times(d), Complex::plus)));
        boolean valid = result.keySet().stream().allMatch(g -> g.largest() <= Limits.INDEX * refinement)
                && result.values().stream().allMatch(c -> Math.abs(c.re()) + Math.abs(c.im()) <= Potential.LARGEST);
        return valid ? result : null;
    }
}
