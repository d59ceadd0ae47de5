package org.adaptiveplanewave.core.potential.box;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.PointEvaluator;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.Branch;
import org.adaptiveplanewave.core.special.GaussRule;
import org.adaptiveplanewave.core.special.Legendre;

/**
 * Sums the Legendre moments of a function less a constant on a box, from rules on its parts. The sums are nested like
 * the rules, so that a node costs one row of moments and not the whole tensor.
 */
final class Moments {
    private static final int ORDER = Legendre.ORDER;

    private final SearchBox host;
    private final int rank;
    private final double constant;
    private final double[] point = new double[3];
    private final double[] polynomials = new double[ORDER + 1];

    /** For each order of the axes that a rule has used, the moments with the innermost axis running fastest. */
    private final Map<List<Integer>, double[]> sums = new LinkedHashMap<>();

    /** For each stage, the moments of the integrals inside it at its current node. */
    private final double[][] inner;

    private final IdentityHashMap<Program, PointEvaluator> evaluators = new IdentityHashMap<>();

    private double absolute;
    private double squares;

    Moments(SearchBox host, int rank, double constant) {
        this.host = host;
        this.rank = rank;
        this.constant = constant;
        inner = new double[rank][];
        Arrays.setAll(inner, stage -> new double[size(rank - 1 - stage)]);
    }

    private static int size(int axes) {
        return (int) Math.pow(ORDER, axes);
    }

    private double[] sumFor(List<Integer> axes) {
        return sums.computeIfAbsent(axes, unused -> new double[size(rank)]);
    }

    /** Adds the integral over a part by its rule. */
    void add(Branch function, SearchBox part, LineRule rule) {
        integrate(
                function,
                part,
                rule,
                0,
                1,
                sumFor(rule.stages().stream().map(LineRule.Stage::axis).toList()));
    }

    /** Adds the integral over a part on which the function is taken as this value. */
    void add(double value, SearchBox part) {
        if (value != constant) {
            inner[rank - 1][0] = value - constant;
            for (int axis = rank - 1; axis >= 0; axis--) {
                double[] sum = axis == 0 ? sumFor(List.of(0, 1, 2).subList(0, rank)) : inner[axis - 1];
                Arrays.fill(sum, 0, axis == 0 ? 0 : sum.length, 0);
                addUniform(axis, part.from()[axis], part.to()[axis], inner[axis], sum);
            }
        }
        count(value, part.volume());
    }

    private void count(double value, double weight) {
        absolute += weight * Math.abs(value - constant);
        squares += weight * value * value;
    }

    private void integrate(
            Branch function, SearchBox part, LineRule rule, int stage, double outerWeight, double[] sum) {
        int axis = rule.stages().get(stage).axis();
        double from = part.from()[axis];
        for (double to : ends(rule.stages().get(stage), part)) {
            if (to > from && stage == rank - 1) {
                point[axis] = (from + to) / 2;
                addLine(
                        function.leafWhere(program -> evaluator(program).valueAt(point)),
                        rule,
                        from,
                        to,
                        outerWeight,
                        sum);
            } else if (to > from) {
                GaussRule gauss = rule.gauss(stage, to - from);
                for (int i = 0; i < gauss.count(); i++) {
                    double weight = gauss.weight(i) * (to - from) / 2;
                    point[axis] = gauss.node(i, from, to);
                    Arrays.fill(inner[stage], 0);
                    integrate(function, part, rule, stage + 1, outerWeight * weight, inner[stage]);
                    addAt(axis, point[axis], weight, inner[stage], sum);
                }
            }
            from = to;
        }
    }

    /** The upper ends of the pieces of one integral, on the line through the current point. */
    private double[] ends(LineRule.Stage stage, SearchBox part) {
        double[] ends = new double[stage.crossings().size() + 1];
        for (int i = 0; i < ends.length; i++) {
            double zero = i == 0 ? Double.NaN : zero(stage.crossings().get(i - 1), stage.axis());
            ends[i] = Double.isNaN(zero) ? part.to()[stage.axis()] : zero;
        }
        Arrays.sort(ends);
        return ends;
    }

    private double zero(Crossing crossing, int axis) {
        return crossing.zero(evaluator(crossing.guard().program()), point, axis);
    }

    private PointEvaluator evaluator(Program program) {
        return evaluators.computeIfAbsent(program, PointEvaluator::new);
    }

    private void addLine(Program leaf, LineRule rule, double from, double to, double outerWeight, double[] sum) {
        int axis = rule.stages().get(rank - 1).axis();
        double[] excess = inner[rank - 1];
        if (leaf.expression().isConstant()) {
            excess[0] = leaf.expression().offset() - constant;
            count(leaf.expression().offset(), outerWeight * (to - from));
            if (excess[0] != 0) {
                addUniform(axis, from, to, excess, sum);
            }
            return;
        }
        GaussRule gauss = rule.gauss(rank - 1, to - from);
        PointEvaluator values = evaluator(leaf);
        for (int i = 0; i < gauss.count(); i++) {
            double weight = gauss.weight(i) * (to - from) / 2;
            point[axis] = gauss.node(i, from, to);
            double value = values.valueAt(point);
            excess[0] = value - constant;
            count(value, outerWeight * weight);
            addAt(axis, point[axis], weight, excess, sum);
        }
    }

    private void evaluatePolynomials(int axis, double position) {
        GaussRule.polynomials(2 * (position - host.from()[axis]) / host.width(axis) - 1, polynomials);
    }

    /** Adds the moments along one more axis of something that lies at one position on it. */
    private void addAt(int axis, double position, double weight, double[] moments, double[] sum) {
        evaluatePolynomials(axis, position);
        for (int k = 0; k < ORDER; k++) {
            addMultiple(weight * polynomials[k], moments, sum, k);
        }
    }

    /** The same for something that is uniform on an interval. P_k is the derivative of (P_k+1 - P_k-1) / (2k + 1). */
    private void addUniform(int axis, double from, double to, double[] moments, double[] sum) {
        for (int sign = -1; sign <= 1; sign += 2) {
            evaluatePolynomials(axis, sign < 0 ? from : to);
            for (int k = 0; k < ORDER; k++) {
                double primitive = (polynomials[k + 1] - (k == 0 ? 0 : polynomials[k - 1])) / (2 * k + 1);
                addMultiple(sign * host.width(axis) / 2 * primitive, moments, sum, k);
            }
        }
    }

    private static void addMultiple(double factor, double[] moments, double[] sum, int row) {
        int start = row * moments.length;
        for (int i = 0; i < moments.length; i++) {
            sum[start + i] += factor * moments[i];
        }
    }

    /** The rules' integral of the absolute value of the function less the constant. */
    double absolute() {
        return absolute;
    }

    /** The rules' integral of the function's square. */
    double squares() {
        return squares;
    }

    /** The Legendre series with these moments, and the constant added back. */
    double[] series() {
        double[] series = new double[size(rank)];
        int[] strides =
                IntStream.range(0, rank).map(axis -> size(rank - 1 - axis)).toArray();
        double density = 1 / host.volume();
        sums.forEach((axes, sum) -> {
            int[] targets = axes.stream().mapToInt(axis -> strides[axis]).toArray();
            for (int i = 0; i < sum.length; i++) {
                int at = 0;
                double norm = density;
                for (int stage = rank - 1, rest = i; stage >= 0; stage--, rest /= ORDER) {
                    at += rest % ORDER * targets[stage];
                    norm *= 2 * (rest % ORDER) + 1;
                }
                series[at] += norm * sum[i];
            }
        });
        series[0] += constant;
        return series;
    }
}
