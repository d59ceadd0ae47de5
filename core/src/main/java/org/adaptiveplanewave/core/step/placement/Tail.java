package org.adaptiveplanewave.core.step.placement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.problem.Problem;

/**
 * What is left of a function at a face of the cell, and how far that moves its energy E from the value in all of space.
 *
 * <p>Where V lies above E, a function falls off like exp(-kappa s), with c kappa^2 = V - E. Where it meets its periodic
 * copy, E moves by about c kappa times the density. That is measured on planes 1 / kappa to each side, since an odd
 * function has a node between them. On a plateau of V the two may meet well beyond the face, so the place is sought
 * there too, at the price of the first-order change that the repeated V makes on the way.
 */
final class Tail {
    /** The greatest distance between planes, as a fraction of the cell: V on a face says little about the decay further in. */
    private static final double WIDEST_STEP = 0.07;

    /** The slowest decay that is assumed, as kappa times the cell's width. */
    private static final double SLOWEST = 2;

    /** The most planes that are followed to each side. The density falls by exp(-2) from one to the next. */
    private static final int MOST_STEPS = 12;

    private final Planes planes;
    private final Face face;
    private final Work work;
    private final double kinetic;
    private final double width;
    private final double kappa;
    private final double step;
    private final Map<Integer, double[]> densities = new HashMap<>();

    /**
     * The tail of a function of norm 1.
     *
     * @param barrier the lowest V on the face, less the function's energy
     */
    Tail(FourierSum function, double barrier, Face face, Problem problem, Work work) {
        planes = new Planes(face, function);
        this.face = face;
        this.work = work;
        kinetic = problem.kinetic();
        width = 2 * Math.PI / Vectors.length(problem.cell().stretched().reciprocal(face.axis()));
        kappa = Math.max(SLOWEST / width, Math.sqrt(Math.max(0, barrier) / kinetic));
        step = Math.min(WIDEST_STEP, 1 / (kappa * width));
    }

    /** The least estimate of the shift in energy, or the first that does not matter. */
    double shift(ContinuedFormula formula, DoublePredicate matters) {
        double least = meetingAt(0);
        for (int side = -1; side <= 1; side += 2) {
            double onTheWay = 0;
            for (int plane = side;
                    Math.abs(plane) <= MOST_STEPS && onTheWay < least && matters.test(least);
                    plane += side) {
                onTheWay += step * (changeAt(plane - side, side, formula) + changeAt(plane, side, formula)) / 2;
                double shift = onTheWay + meetingAt(plane);
                least = shift < least ? shift : least;
            }
        }
        return least;
    }

    /** The share of the function's squared norm that belongs to such a shift. */
    double weight(double shift) {
        return shift / (kinetic * kappa * kappa);
    }

    /** The shift if the function meets its copy on this plane. */
    private double meetingAt(int plane) {
        // From there the density grows like cosh^2 or sinh^2, and this is their mean.
        double growth = Math.max(1, Math.cosh(2 * kappa * width * step) / 2);
        double density = (mean(density(plane - 1)) + mean(density(plane + 1))) / (2 * growth * width);
        return kinetic * kappa * density;
    }

    /** The mean on a plane of the density times what repeating the formula changes. */
    private double changeAt(int plane, int side, ContinuedFormula formula) {
        double[] density = density(plane);
        return Vectors.dot(density, face.mismatch(formula, side, Math.abs(plane) * step)) / density.length;
    }

    private double[] density(int plane) {
        return densities.computeIfAbsent(plane, number -> planes.density(number * step, work));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
