package org.adaptiveplanewave.core.eigen;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Eigensystem;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/**
 * The lowest eigenpairs by a preconditioned block Davidson method. A full search space restarts from the current and
 * the previous Ritz vectors (GD+k, after Stathopoulos and Saad), so it is never worse than LOBPCG, and it is cheaper
 * for the two or three steps that a warm start needs. Converged vectors stay in the space but get no new directions.
 */
public final class Davidson {
    /** Up to this many planewaves a dense solve is quicker. */
    private static final int DENSE = 64;

    /** The search space holds up to this many times as many vectors as there are pairs to find. */
    private static final int BLOCKS = 3;

    /**
     * Blocks of vectors in memory: the search space, its image under H, and the new and old Ritz vectors and residuals.
     */
    private static final int BLOCKS_IN_MEMORY = 2 * BLOCKS + 6;

    /**
     * Near rounding, the solver gives up when nothing has improved in this many steps, plus a third of those that it has
     * taken. Further off it waits much longer, since a very deep well has long plateaus.
     */
    private static final int PATIENCE = 25;

    /** A residual, or a fall of an eigenvalue, below this share of the operator's size may be rounding. */
    private static final double SURE_FALL = 1e-13;

    /**
     * Spare vectors need less accuracy. One has converged when its squared residual is this share of its distance from
     * the wanted eigenvalues.
     */
    private static final double SPARE_SHARE = 1e-3;

    /**
     * The preconditioner divides by the kinetic energy plus at least this multiple of the vector's own. Of the values tried, 2
     * to 3 took the fewest steps.
     */
    private static final double LEVEL = 2.5;

    /** Steps that may orthogonalise in one pass. Over many steps the errors of that would grow without bound. */
    private static final int QUICK_STEPS = 5;

    private static final int MOST_STEPS = 20_000;

    private final GalerkinOperator operator;
    private final PlanewaveSpace space;
    private final Blocks blocks;
    private final Target target;
    private double[][] basis;
    private double[][] images;
    private Matrix projected;

    /** Vectors that are no longer needed. Using them again is quicker than filling fresh memory. */
    private final Deque<double[]> unused = new ArrayDeque<>();

    /**
     * What to compute.
     *
     * @param count the number of pairs, spare ones included
     * @param wanted how many of them must reach the residual
     * @param residual the H^-1 norm of the wanted residuals together
     * @param thorough whether to wait for all spare vectors, and not only for those next to the wanted ones
     */
    public record Target(int count, int wanted, double residual, boolean thorough) {}

    /**
     * How far one vector has come.
     *
     * @param active whether it gets a new direction
     * @param excess its squared residual, as a multiple of what the solve may end with
     * @param kinetic its kinetic energy
     */
    private record Standing(boolean active, double excess, double kinetic) {}

    private Davidson(GalerkinOperator operator, double[][] start, Target target) {
        this.operator = operator;
        this.target = target;
        space = operator.space();
        blocks = operator.blocks(start);
        basis = blocks.orthonormalised(start, new double[0][]);
        images = operator.apply(basis);
        projected = blocks.hermitian(basis, images);
    }

    /** The bytes that a solve needs for its vectors. */
    public static double bytes(double rows, int count) {
        return 16.0 * rows * count * BLOCKS_IN_MEMORY + 64.0 * Math.pow(BLOCKS * count, 2);
    }

    /** Whether a space is solved densely, and so needs no start. */
    public static boolean isDense(int planewaves, int count) {
        return planewaves <= Math.max(DENSE, BLOCKS * count);
    }

    /** Refuses a solve that the heap cannot hold. */
    public static void requireMemory(int rows, int planewaves, int count) {
        Limits.requireMemory(
                bytes(rows, count),
                "Solving for " + count + " vectors on " + planewaves + " planewaves",
                "Ask for fewer eigenvalues (--count) or a looser accuracy (--accuracy)");
    }

    /**
     * The lowest pairs; fewer if the start has too few independent vectors. If rounding keeps the residual above the
     * target, the pairs as far as they have come.
     */
    public static RitzPairs solve(GalerkinOperator operator, double[][] start, Target target) {
        boolean dense = isDense(operator.space().set().size(), target.count());
        return new Davidson(
                        operator,
                        dense ? RitzPairs.dense(operator, target.count()).vectors() : start,
                        target)
                .run();
    }

    private RitzPairs run() {
        int count = Math.min(target.count(), basis.length);
        Matrix previous = new Matrix(0, count, blocks.real());
        double best = Double.POSITIVE_INFINITY;
        double trace = Double.POSITIVE_INFINITY;
        for (int step = 0, idle = 0; ; step++, idle++) {
            Eigensystem system = Eigensystem.of(projected, operator.work());
            Matrix weights = system.vectors().resized(basis.length, count);
            RitzPairs pairs = new RitzPairs(Arrays.copyOf(system.values(), count), combine(basis, weights));
            double[][] residuals = combine(images, weights);
            Standing[] standings = new Standing[count];
            blocks.forLength(space.length()).forEach(count, j -> {
                Blocks.add(residuals[j], -pairs.values()[j], pairs.vectors()[j]);
                standings[j] = standing(pairs, j, residuals[j]);
            });
            double worst = worst(standings);
            double sum = Arrays.stream(pairs.values()).limit(target.wanted()).sum();
            double size = Math.abs(system.values()[0]) + Math.abs(system.values()[basis.length - 1]);
            if (worst < 0.64 * best || sum < trace - SURE_FALL * size * target.wanted()) {
                best = Math.min(best, worst);
                trace = Math.min(trace, sum);
                idle = 0;
            }
            boolean nearRounding = Math.sqrt(worst) * target.residual() < SURE_FALL * size;
            if (worst <= 1 || step >= MOST_STEPS || idle >= (nearRounding ? PATIENCE : 12 * PATIENCE) + step / 3) {
                return pairs;
            }
            int[] active =
                    IntStream.range(0, count).filter(j -> standings[j].active()).toArray();
            double[][] directions = new double[active.length][];
            blocks.forLength(space.length())
                    .forEach(
                            active.length,
                            a -> directions[a] = precondition(
                                    residuals[active[a]], pairs.values()[active[a]], standings[active[a]].kinetic()));
            if (basis.length + active.length > BLOCKS * count) {
                restart(pairs, residuals, weights, previous, active);
                weights = identity(count);
            } else {
                release(pairs.vectors());
                release(residuals);
            }
            previous = weights;
            if (!extend(directions, step < QUICK_STEPS)) {
                return pairs;
            }
        }
    }

    private Standing standing(RitzPairs pairs, int j, double[] residual) {
        double square = space.dualSquare(residual);
        double kinetic = space.kineticEnergy(pairs.vectors()[j]);
        double share = Math.max(Double.MIN_NORMAL, target.residual() * target.residual() / target.wanted());
        double distance = j < target.wanted() ? 0 : pairs.values()[j] - pairs.values()[target.wanted() - 1];
        // A more accurate V mixes a close spare vector into the wanted ones, and its residual with it.
        double harmless = Math.max(share, distance * distance / (1 + kinetic));
        double converged = Math.min(harmless, Math.max(share, SPARE_SHARE * distance));
        return new Standing(square > converged, square / (target.thorough() ? converged : harmless), kinetic);
    }

    /** The largest excess, with the wanted vectors taken as their mean. The solve is done when it is at most 1. */
    private double worst(Standing[] standings) {
        int wanted = Math.min(target.wanted(), standings.length);
        double worst = Arrays.stream(standings, 0, wanted)
                        .mapToDouble(Standing::excess)
                        .sum()
                / wanted;
        return Arrays.stream(standings, wanted, standings.length)
                .mapToDouble(Standing::excess)
                .reduce(worst, Math::max);
    }

    /** Divides by the diagonal of H less the Ritz value, but levelled off below a few times the vector's kinetic energy. */
    private double[] precondition(double[] residual, double value, double kinetic) {
        double shift = Math.max(LEVEL * kinetic, operator.mean() - value);
        return space.dividedByKinetic(residual, shift + space.dispersion().quantum() / 2);
    }

    private Matrix identity(int count) {
        Matrix identity = new Matrix(count, count, blocks.real());
        for (int j = 0; j < count; j++) {
            identity.set(j, j, 1, 0);
        }
        return identity;
    }

    /** Shrinks the search space to the Ritz vectors and the last step of the active ones. Reuses the residuals' arrays. */
    private void restart(RitzPairs pairs, double[][] residuals, Matrix weights, Matrix previous, int[] active) {
        double[][] before = previous.resized(basis.length, previous.columns()).toVectors();
        double[][] current = weights.toVectors();
        double[][] steps = blocks.orthonormalised(
                Arrays.stream(active).mapToObj(j -> before[j]).toArray(double[][]::new), current);
        Matrix stepWeights = Matrix.ofVectors(steps, basis.length, blocks.real());
        Matrix all = Matrix.ofVectors(Blocks.join(current, steps), basis.length, blocks.real());
        for (int j = 0; j < residuals.length; j++) {
            Blocks.add(residuals[j], pairs.values()[j], pairs.vectors()[j]);
        }
        projected = all.adjoint().times(projected.times(all));
        double[][] oldBasis = basis;
        basis = Blocks.join(pairs.vectors(), combine(oldBasis, stepWeights));
        release(oldBasis);
        double[][] oldImages = images;
        images = Blocks.join(residuals, combine(oldImages, stepWeights));
        release(oldImages);
    }

    /** A block times a matrix. */
    private double[][] combine(double[][] block, Matrix weights) {
        double[][] result = new double[weights.columns()][];
        Arrays.setAll(result, j -> unused.pollLast());
        blocks.forLength(space.length()).forEach(result.length, j -> {
            if (result[j] == null) {
                result[j] = new double[space.length()];
            } else {
                Arrays.fill(result[j], 0);
            }
        });
        blocks.addTo(result, 1, block, weights);
        return result;
    }

    private void release(double[][] block) {
        Arrays.stream(block)
                .limit(Math.max(0, BLOCKS * target.count() - unused.size()))
                .forEach(unused::add);
    }

    private boolean extend(double[][] directions, boolean quick) {
        double[][] fresh =
                quick ? blocks.quicklyOrthonormalised(directions, basis) : blocks.orthonormalised(directions, basis);
        double[][] freshImages = operator.apply(fresh);
        basis = Blocks.join(basis, fresh);
        images = Blocks.join(images, freshImages);
        projected = blocks.extended(projected, basis, freshImages);
        return fresh.length > 0;
    }
}
