package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.linear.Eigensystem;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.special.Turns;
import org.adaptiveplanewave.core.wannier.HoppingSeries.Hopping;

/**
 * The bottom and the top of a series of hoppings, by Newton's method. It works in coordinates in which a free particle
 * has the energy k^2 / 2, so that the Hessian's eigenvalues are the particle's mass over the effective masses.
 */
final class BandEdges {
    /** Newton's method starts from this many of the grid's local minima, whose energies differ. */
    private static final int STARTS = 6;

    private static final int MOST_STEPS = 60;

    /** A step is halved this often before the search ends. */
    private static final int HALVINGS = 12;

    /** A step below this share of the grid's changes nothing. */
    private static final double SHORTEST = 1e-10;

    /**
     * The bottom or the top.
     *
     * @param k in fractions
     * @param curvatures the eigenvalues of the Hessian, ascending; at the top, those of -E
     */
    @SuppressWarnings("ArrayRecordComponent")
    record BandEdge(double[] k, double energy, double[] curvatures) {}

    /** A value at these fractions, with its derivatives. */
    @SuppressWarnings("ArrayRecordComponent")
    private record LocalShape(double[] k, double value, double[] gradient, Eigensystem hessian) {}

    private final ZoneGrid grid;
    private final List<Hopping> terms;
    private final Work work;

    /** The cell's vectors in our coordinates. */
    private final double[][] vectors;

    /** @param kinetic the matrix A of the kinetic energy k.A k */
    BandEdges(Cell cell, ZoneGrid grid, List<Hopping> terms, Matrix kinetic, Work work) {
        this.grid = grid;
        this.terms = terms;
        this.work = work;
        Eigensystem axes = Eigensystem.of(kinetic, work);
        vectors = new double[cell.dimension()][cell.dimension()];
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j < vectors.length; j++) {
                vectors[i][j] = Vectors.dot(cell.vector(i), column(axes, j)) / Math.sqrt(2 * axes.values()[j]);
            }
        }
    }

    private static double[] column(Eigensystem system, int j) {
        double[] vector = new double[system.values().length];
        Arrays.setAll(vector, i -> system.vectors().re(i, j));
        return vector;
    }

    /** The curvature that a unit hopping along a lattice vector gives. */
    double square(int axis) {
        return Vectors.dot(vectors[axis], vectors[axis]);
    }

    /** The minimum of sign times the series, which has these values on the grid, up to a constant. */
    BandEdge lowest(double[] energies, int sign) {
        double[] signed = Vectors.scale(sign, energies);
        Set<Double> seen = new HashSet<>();
        return grid.minima(signed)
                .filter(point -> seen.add(signed[point]))
                .limit(STARTS)
                .mapToObj(point -> descend(grid.k(point), sign))
                .min(Comparator.comparingDouble(edge -> sign * edge.energy))
                .orElseThrow();
    }

    private BandEdge descend(double[] start, int sign) {
        LocalShape here = expand(start, sign);
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<LocalShape> next = lower(here, sign);
            if (next.isEmpty()) {
                break;
            }
            here = next.get();
        }
        return new BandEdge(here.k, sign * here.value, here.hessian.values());
    }

    /** Where a step of at most the grid's leads, if that is lower. At a saddle it steps off, downhill. */
    private Optional<LocalShape> lower(LocalShape here, int sign) {
        double longest = IntStream.range(0, vectors.length)
                .mapToDouble(axis -> Turns.RADIANS / (grid.size(axis) * Math.sqrt(square(axis))))
                .min()
                .orElseThrow();
        double[] move = new double[vectors.length];
        for (int j = 0; j < move.length; j++) {
            double[] direction = column(here.hessian, j);
            double slope = Vectors.dot(here.gradient, direction);
            double curvature = here.hessian.values()[j];
            move = Vectors.add(
                    move,
                    Math.abs(slope) < curvature * longest ? -slope / curvature : -Math.copySign(longest, slope),
                    direction);
        }
        for (int halved = 0; halved < HALVINGS && Vectors.length(move) > SHORTEST * longest; halved++) {
            double[] k = here.k.clone();
            for (int axis = 0; axis < move.length; axis++) {
                k[axis] += Vectors.dot(vectors[axis], move) / Turns.RADIANS;
            }
            LocalShape next = expand(k, sign);
            if (next.value < here.value) {
                return Optional.of(next);
            }
            move = Vectors.scale(0.5, move);
        }
        return Optional.empty();
    }

    private LocalShape expand(double[] k, int sign) {
        work.checkCancelled();
        int dimension = vectors.length;
        double value = 0;
        double[] gradient = new double[dimension];
        Matrix hessian = new Matrix(dimension, dimension, true);
        for (Hopping term : terms) {
            double[] r = new double[dimension];
            double turns = 0;
            for (int axis = 0; axis < dimension; axis++) {
                r = Vectors.add(r, term.cell()[axis], vectors[axis]);
                turns += term.cell()[axis] * k[axis];
            }
            double even = sign * term.energy() * Turns.cos(turns);
            value += even;
            gradient = Vectors.add(gradient, -sign * term.energy() * Turns.sin(turns), r);
            for (int i = 0; i < dimension; i++) {
                for (int j = 0; j < dimension; j++) {
                    hessian.set(i, j, hessian.re(i, j) - even * r[i] * r[j], 0);
                }
            }
        }
        return new LocalShape(k, value, gradient, Eigensystem.of(hessian, work));
    }
}
