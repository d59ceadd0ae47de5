package org.adaptiveplanewave.core.potential.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame.Direction;
import org.adaptiveplanewave.core.special.Turns;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * A function of the fractions, rewritten in the {@link IntegerFrame} that makes it cheapest to expand: the one with the
 * fewest variables, and among those the one in which it oscillates least. So exp(cos(8x - 8y)) becomes exp(cos(2 pi
 * t)), a function of one variable with one period in [0, 1].
 *
 * @param function of the frame's variables, taken on their unit cube and repeated
 */
public record ReducedFunction(IntegerFrame frame, Expr function) {
    /** Directions that are tried as variables, besides the axes. */
    private static final int MOST_CANDIDATES = 7;

    private static final double HIGHEST_FREQUENCY = 1e9;

    /** What rounding leaves of a slope that is zero, relative to the others. */
    private static final double ROUNDING = 1e-14;

    /**
     * Reduces a function that is not constant. Any frame but the fractions themselves needs a proof that the function
     * is periodic in its variables. For example, abs(x - y) depends on x - y alone inside the cell, but its periodic
     * continuation does not.
     */
    public static ReducedFunction of(Expr e) {
        List<double[]> slopes = slopes(e);
        IntegerFrame axes = IntegerFrame.ofAxes(e.variables());
        ReducedFunction best = Objects.requireNonNull(in(axes, e));
        List<Direction> candidates = candidates(slopes, axes);
        for (int subset = 1; subset < 1 << candidates.size(); subset++) {
            if (Integer.bitCount(subset) <= best.frame.rank()) {
                int chosen = subset;
                IntegerFrame frame = new IntegerFrame(IntStream.range(0, candidates.size())
                        .filter(i -> (chosen >> i & 1) != 0)
                        .mapToObj(candidates::get)
                        .toList());
                ReducedFunction other = frame.equals(axes) ? null : in(frame, e);
                if (other != null
                        && other.repeats()
                        && (frame.rank() < best.frame.rank() || other.speed() < best.speed() * (1 - 1e-9))) {
                    best = other;
                }
            }
        }
        return best;
    }

    /** Whether it provably has period 1 in each variable. */
    public boolean repeats() {
        return IntStream.range(0, frame.rank()).allMatch(j -> Periodicity.repeats(function, j));
    }

    /** How fast the function varies in its frame: the sum of the slopes of its linear parts. */
    private double speed() {
        return slopes(function).stream().mapToDouble(IntegerFrame::norm).sum();
    }

    /** The slopes of the leaves that are not constant. */
    public static List<double[]> slopes(Expr e) {
        return e.nodes().stream()
                .filter(node -> node.op() == Op.LINEAR && !node.isConstant())
                .distinct()
                .map(ReducedFunction::slopesOf)
                .toList();
    }

    private static double[] slopesOf(Expr leaf) {
        return new double[] {leaf.slope(0), leaf.slope(1), leaf.slope(2)};
    }

    static boolean parallel(double[] u, double[] v) {
        double[] cross = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
        return IntegerFrame.norm(cross) <= ROUNDING * IntegerFrame.norm(u) * IntegerFrame.norm(v);
    }

    /**
     * The vectors that a frame may be made of: slopes that are integers in units of 2 pi, pi or 1, and the axes.
     * Parallel slopes are replaced by their greatest common divisor.
     */
    private static List<Direction> candidates(List<double[]> slopes, IntegerFrame axes) {
        Set<Direction> found = new LinkedHashSet<>();
        for (double unit : new double[] {Turns.RADIANS, Math.PI, 1}) {
            List<Direction> divisors = new ArrayList<>();
            for (double[] slope : slopes) {
                Direction m = whole(slope, unit);
                if (m != null) {
                    int line = 0;
                    while (line < divisors.size()
                            && !parallel(divisors.get(line).toArray(), m.toArray())) {
                        line++;
                    }
                    if (line < divisors.size()) {
                        divisors.set(line, commonDivisor(divisors.get(line), m));
                    } else if (line < MOST_CANDIDATES) {
                        divisors.add(m);
                    }
                }
            }
            found.addAll(divisors);
        }
        Set<Direction> chosen =
                new LinkedHashSet<>(found.stream().limit(MOST_CANDIDATES).toList());
        chosen.addAll(axes.directions());
        return List.copyOf(chosen);
    }

    private static Direction commonDivisor(Direction p, Direction q) {
        long divisor = ArithmeticUtils.gcd(p.largest(), q.largest());
        return new Direction(
                p.a() * divisor / p.largest(), p.b() * divisor / p.largest(), p.c() * divisor / p.largest());
    }

    private static @Nullable Direction whole(double[] slope, double unit) {
        double[] m = Arrays.stream(slope).map(s -> s / unit).toArray();
        if (IntegerFrame.norm(m) < 0.5
                || IntegerFrame.norm(m) > HIGHEST_FREQUENCY
                || !Arrays.stream(m).allMatch(Periodicity::isWhole)) {
            return null;
        }
        long[] g = Arrays.stream(m).mapToLong(Math::round).toArray();
        int sign = Long.signum(g[0] != 0 ? g[0] : g[1] != 0 ? g[1] : g[2]);
        return new Direction(sign * g[0], sign * g[1], sign * g[2]);
    }

    /** The function in this frame, or null if it depends on more than the frame's variables. */
    private static @Nullable ReducedFunction in(IntegerFrame frame, Expr e) {
        double[][] dual = frame.dual();
        if (dual == null) {
            return null;
        }
        for (double[] slope : slopes(e)) {
            double[] rest = slope.clone();
            for (int j = 0; j < dual.length; j++) {
                for (int axis = 0; axis < rest.length; axis++) {
                    rest[axis] -= IntegerFrame.dot(dual[j], slope)
                            * frame.directions().get(j).get(axis);
                }
            }
            if (IntegerFrame.norm(rest) > ROUNDING * IntegerFrame.norm(slope)) {
                return null;
            }
        }
        return new ReducedFunction(frame, e.mapLeaves(leaf -> {
            double[] slope = slopesOf(leaf);
            double[] changed = new double[dual.length];
            for (int j = 0; j < dual.length; j++) {
                double part = IntegerFrame.dot(dual[j], slope);
                changed[j] = Math.abs(part) > Math.ulp(2.0) * IntegerFrame.norm(dual[j]) * IntegerFrame.norm(slope)
                        ? part
                        : 0;
            }
            return Expr.linear(leaf.offset(), changed);
        }));
    }
}
