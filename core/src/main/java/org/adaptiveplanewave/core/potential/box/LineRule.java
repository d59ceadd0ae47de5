package org.adaptiveplanewave.core.potential.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.formula.ComplexIntervals;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.Branch;
import org.adaptiveplanewave.core.potential.symbolic.Guard;
import org.adaptiveplanewave.core.special.GaussRule;
import org.adaptiveplanewave.core.special.Hyperbolic;
import org.jspecify.annotations.Nullable;

/**
 * Nested Gauss rules for a box that switches pass through, with a bound on their error. The construction is Saye's, for
 * implicitly defined regions.
 *
 * <p>The innermost integral runs along an axis in which the guard is monotonic, and is split at its zero. That zero is
 * an analytic function of the other variables until it leaves the box. So the next integral is split where the guard
 * vanishes on the two faces, and so on outwards. Each piece of each integral then has an analytic integrand.
 *
 * <p>For the bound, one variable moves into the complex plane. By the implicit function theorem the zeros further in
 * follow it, no faster than quotients of the guard's derivatives allow. While all stay within a complex box around the
 * real one, the integrand is analytic, and bounded by the function's size there times the growth of the wave.
 */
final class LineRule {
    /** The complex boxes that are tried, by how far they pass the real one, in its edges. */
    private static final double[] MARGINS = {0.125, 0.25, 0.5, 1, 2, 8};

    /**
     * The mean error of the Gauss rule with q nodes is at most this times M rho^-2q / (1 - rho^-2): the even Chebyshev
     * coefficients from 2q on are at most 2 M rho^-k, and each polynomial is integrated to within 4/3.
     */
    private static final double GAUSS = 8.0 / 3;

    /** One of the nested integrals: its axis, and the guards at whose zeros it is split. */
    record Stage(int axis, List<Crossing> crossings) {}

    private final SearchBox box;
    private final List<Stage> stages;
    private final int[] nodes;
    private final double[] errors;

    /** For each stage, the half height of the ellipse that gave its nodes, in half edges. */
    private final double[] heights;

    private double largest;

    private LineRule(SearchBox box, List<Stage> stages) {
        this.box = box;
        this.stages = stages;
        nodes = new int[stages.size()];
        errors = new double[stages.size()];
        heights = new double[stages.size()];
        Arrays.fill(nodes, GaussRule.MOST_NODES);
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
    }

    /**
     * The rule for the function less a constant, times any wave; null if the guards do not allow one.
     *
     * @param waves the highest angular frequency along each axis
     * @param tolerance the mean error that each of the integrals aims at
     */
    static @Nullable LineRule of(Branch function, double constant, SearchBox box, double[] waves, double tolerance) {
        Branch.Cuts cuts = function.cuts(box);
        List<Stage> stages = cuts == null ? null : nest(cuts.guards(), box, waves.length);
        if (cuts == null || stages == null) {
            return null;
        }
        LineRule rule = new LineRule(box, stages);
        for (double margin : MARGINS) {
            double size = 0;
            for (Program leaf : cuts.leaves()) {
                size = Math.max(size, enclose(leaf, box, margin).distanceFrom(constant));
            }
            if (!Double.isFinite(size) || !rule.improve(margin, size, waves, tolerance)) {
                break;
            }
        }
        return rule;
    }

    /** The stages, from the outermost in. */
    private static @Nullable List<Stage> nest(List<Guard> guards, SearchBox box, int rank) {
        List<Stage> stages = new ArrayList<>();
        List<Crossing> open =
                guards.stream().map(guard -> new Crossing(guard, box)).toList();
        List<Integer> axes = new ArrayList<>(List.of(0, 1, 2).subList(0, rank));
        while (!axes.isEmpty()) {
            Stage best = null;
            double steepest = 0;
            for (int axis : axes) {
                Stage stage = new Stage(
                        axis,
                        open.stream().filter(c -> c.guard().dependsOn(axis)).toList());
                double steepness = steepness(stage, axes.size() == 1);
                if (steepness > steepest) {
                    best = stage;
                    steepest = steepness;
                }
            }
            if (best == null) {
                return null;
            }
            List<Crossing> outer = new ArrayList<>();
            for (Crossing crossing : open) {
                outer.addAll(crossing.guard().dependsOn(best.axis()) ? crossing.ends(best.axis()) : List.of(crossing));
            }
            open = outer;
            axes.remove(Integer.valueOf(best.axis()));
            stages.add(0, best);
        }
        return stages;
    }

    /**
     * The least change of a stage's guards along its axis; zero if it is of no use. The zeros of two different guards
     * might cross, which only the outermost integral can bear, since its zeros are mere numbers.
     */
    private static double steepness(Stage stage, boolean outermost) {
        double least = Double.POSITIVE_INFINITY;
        for (Crossing crossing : stage.crossings()) {
            IntervalArithmetic slope = crossing.slope(stage.axis());
            if (slope.mayJump()
                    || slope.mayBeUndefined()
                    || !(outermost
                            || crossing.guard().equals(stage.crossings().get(0).guard()))) {
                return 0;
            }
            least = Math.min(
                    least,
                    Math.max(slope.low(), -slope.high()) * crossing.face().width(stage.axis()));
        }
        return least;
    }

    private static ComplexIntervals enclose(Program program, SearchBox face, double margin) {
        double[] from = new double[3];
        double[] to = new double[3];
        double[] imaginary = new double[3];
        for (int j = 0; j < 3; j++) {
            imaginary[j] = margin * face.width(j);
            from[j] = face.from()[j] - imaginary[j];
            to[j] = face.to()[j] + imaginary[j];
        }
        return new ComplexIntervals(program).over(from, to, imaginary);
    }

    /** For each stage and each stage outside it, the most by which its zeros move for a step in that variable. */
    private double[][] slopes(double margin) {
        double[][] slopes = new double[stages.size()][stages.size()];
        for (int inner = 1; inner < slopes.length; inner++) {
            for (Crossing crossing : stages.get(inner).crossings()) {
                List<Program> gradient = crossing.guard().gradient();
                boolean analytic = Double.isFinite(enclose(crossing.guard().program(), crossing.face(), margin)
                        .height());
                double least = enclose(gradient.get(stages.get(inner).axis()), crossing.face(), margin)
                        .leastSize();
                for (int outer = 0; outer < inner; outer++) {
                    double most = enclose(gradient.get(stages.get(outer).axis()), crossing.face(), margin)
                            .distanceFrom(0);
                    slopes[inner][outer] = Math.max(
                            slopes[inner][outer], analytic && least > 0 ? most / least : Double.POSITIVE_INFINITY);
                }
            }
        }
        return slopes;
    }

    /** Tries one complex box, on which the function has this size. Returns whether any stage has gained. */
    private boolean improve(double margin, double size, double[] waves, double tolerance) {
        double[][] slopes = slopes(margin);
        boolean gained = false;
        for (int moved = 0; moved < nodes.length; moved++) {
            double[] speeds = new double[nodes.length];
            speeds[moved] = 1;
            double step = Double.POSITIVE_INFINITY;
            for (int s = moved; s < nodes.length; s++) {
                for (int outer = moved; outer < s; outer++) {
                    speeds[s] += slopes[s][outer] * speeds[outer];
                }
                step = Math.min(step, margin * box.width(stages.get(s).axis()) / speeds[s]);
            }
            double bound = size;
            for (int s = moved; s < nodes.length; s++) {
                Stage stage = stages.get(s);
                // The wave grows, and each zero that moves lengthens the path on both its sides.
                double detour =
                        s == moved ? 0 : 2.0 * stage.crossings().size() * speeds[s] * step / box.width(stage.axis());
                bound *= Math.exp(waves[stage.axis()] * speeds[s] * step) * (1 + detour);
            }
            gained |= step > 0
                    && choose(
                            moved, bound, 2 * step / box.width(stages.get(moved).axis()), tolerance);
        }
        largest = gained ? Math.max(largest, size) : largest;
        return gained;
    }

    /** Takes the nodes that an ellipse of this half height asks for, if they are fewer or more accurate. */
    private boolean choose(int stage, double bound, double height, double tolerance) {
        double rho = height + Math.sqrt(1 + height * height);
        int count = 1;
        double error = GAUSS * bound / (rho * rho - 1);
        for (; error > tolerance && count < GaussRule.MOST_NODES; count++) {
            error /= rho * rho;
        }
        boolean better = count < nodes[stage] || count == nodes[stage] && error < errors[stage];
        if (better) {
            nodes[stage] = count;
            errors[stage] = error;
            heights[stage] = height;
        }
        return better;
    }

    /** The integrals, from the outermost in. */
    List<Stage> stages() {
        return stages;
    }

    /** The rule for a piece of one of them. A short piece needs fewer nodes, since the same height is more to it. */
    GaussRule gauss(int stage, double length) {
        double share = length / box.width(stages.get(stage).axis());
        if (share >= 1) {
            return GaussRule.of(nodes[stage]);
        }
        double gain = Hyperbolic.asinh(heights[stage] / share) / Hyperbolic.asinh(heights[stage]);
        return GaussRule.of(Math.max(1, (int) Math.ceil(nodes[stage] / Math.max(1, gain))));
    }

    /** Bounds the error of the mean over the box. */
    double error() {
        return Arrays.stream(errors).sum();
    }

    /** Bounds the function less the constant, on all complex boxes that the error rests on. */
    double largest() {
        return largest;
    }
}
