package org.adaptiveplanewave.core.observable;

import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.residual.BallResidual;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * Bounds on the distance of each computed function from an exact eigenfunction, by the theorem of Davis and Kahan: its
 * residual, divided by the gap to the other eigenvalues. For a function of a multiplet, the exact one is its projection
 * onto the multiplet's eigenfunctions, normalised.
 *
 * <p>A close pair, such as a tunnel doublet, would get a useless bound. But a residual is orthogonal to the computed
 * neighbours, so it mixes the exact ones in only to second order. That is used for a <em>window</em> of neighbours,
 * which grows while that may help.
 */
public final class FunctionErrors {
    /** The allowance for rounding in a sum of products, as a share of its largest possible size. */
    static final double ROUNDING = 32 * Math.ulp(1.0);

    /** The share of the residuals that their measurement may leave out, and then adds to them. */
    private static final double NEGLECTED = 0.1;

    /** The most multiplets by which a window grows. */
    private static final int WIDEST_WINDOW = 16;

    /** The square root of two: no unit vector is further than this from its own projection, normalised. */
    private static final double FURTHEST = Math.sqrt(2);

    private final Multiplets spectrum;
    private final int skip;

    /** H minus this is at least the weight of the residuals' norm, and so defines an energy norm. */
    private final double origin;

    private final double[] quotients;
    private final double[] residuals;

    /** For each function, bounds the norm of its residual's overlaps with all the computed functions. */
    private final double[] couplings;

    private final Matrix overlaps;
    private final boolean guaranteed;
    private final double[] distances;
    private final double[] kineticErrors;

    /** Bounds on the part of a function outside some eigenfunctions: its L2 norm, and its energy norm. */
    private record Leak(double plain, double energy) {}

    /**
     * Measures the residuals.
     *
     * @param subject unit vectors for consecutive eigenvalues
     * @param skip the number of eigenvalues below the first
     */
    public FunctionErrors(Residual.Subject subject, int skip, Multiplets spectrum, Work work) {
        this.spectrum = spectrum;
        this.skip = skip;
        Hamiltonian hamiltonian = subject.hamiltonian();
        int count = subject.vectors().length;
        double shift = hamiltonian.dispersion().normShift();
        double rounding = hamiltonian.rounding(spectrum.ceilingBefore(skip + count), work);
        double negligible = rounding / Math.sqrt(shift);
        double expected = BallResidual.guide(subject, NEGLECTED, Math.sqrt(shift), negligible, work)
                .eta();
        Residual residual = BallResidual.relative(subject, NEGLECTED, expected, negligible, expected, work);
        origin = hamiltonian.floor(work) - shift;
        quotients = IntStream.range(0, count).mapToDouble(residual::quotient).toArray();
        residuals = IntStream.range(0, count)
                .mapToDouble(j -> residual.eta(j) + residual.neglected() + negligible)
                .toArray();
        overlaps = new Blocks(subject.space().set().paired(), work).hermitian(subject.vectors(), subject.vectors());
        double need = Math.max(rounding, residual.eta() / 100);
        double wish = Math.max(rounding, Math.min(need, residual.eta() * residual.eta()));
        Multiplication.Integrals potential =
                Multiplication.integrals(hamiltonian.potential(), subject.space(), subject.vectors(), wish, need, work);
        couplings = couplings(subject, potential.values(), potential.error() + rounding, work);
        guaranteed = residual.guaranteed() && potential.guaranteed();
        distances = new double[count];
        kineticErrors = new double[count];
        work.forEach(count, j -> {
            Leak leak = leastLeak(j);
            double square = Math.min(1, leak.plain() * leak.plain());
            double lost = square / (1 + Math.sqrt(1 - square));
            distances[j] = Math.min(FURTHEST, Math.hypot(leak.plain(), lost));
            double top = spectrum.ceilingBefore(spectrum.end(skip + j)) - origin;
            // The energy norm of a difference is at most the sum of the two norms, too.
            double energy = Math.min(
                    Math.hypot(leak.energy(), lost * Math.sqrt(top)),
                    Math.sqrt(top) + Math.sqrt(quotients[j] + potential.error() - origin));
            kineticErrors[j] = energy * energy;
        });
    }

    private double[] couplings(Residual.Subject subject, Matrix potential, double error, Work work) {
        double[][] vectors = subject.vectors();
        double[][] images = new double[vectors.length][subject.space().length()];
        for (int j = 0; j < vectors.length; j++) {
            subject.space().addKinetic(images[j], -quotients[j], vectors[j]);
        }
        Matrix rest = new Blocks(subject.space().set().paired(), work).gram(vectors, images);
        double[] norms = new double[vectors.length];
        for (int j = 0; j < vectors.length; j++) {
            for (int i = 0; i < vectors.length; i++) {
                norms[j] = Math.hypot(
                        norms[j], Math.hypot(potential.re(i, j) + rest.re(i, j), potential.im(i, j) + rest.im(i, j)));
            }
            norms[j] += error;
        }
        return norms;
    }

    /** The best bounds, over all windows tried, on the part of a function outside its own multiplet. */
    private Leak leastLeak(int j) {
        int from = spectrum.start(skip + j);
        int to = spectrum.end(skip + j);
        double gap = Math.min(quotients[j] - spectrum.ceilingBefore(from), spectrum.floorFrom(to) - quotients[j]);
        Leak best = outside(j, from, to);
        for (int step = 0; step < WIDEST_WINDOW && gap > 0; step++) {
            if (quotients[j] - spectrum.ceilingBefore(from) < spectrum.floorFrom(to) - quotients[j]) {
                from = spectrum.start(from - 1);
            } else {
                to = spectrum.end(to);
            }
            if (from < skip || to > skip + quotients.length) {
                break;
            }
            Leak beyond = outside(j, from, to);
            double mixed = residualWithin(j, from, to) / gap;
            double height = Math.sqrt(spectrum.ceilingBefore(to) - origin);
            best = new Leak(
                    Math.min(best.plain(), Math.hypot(beyond.plain(), mixed)),
                    Math.min(best.energy(), Math.hypot(beyond.energy(), mixed * height)));
        }
        return best;
    }

    /** The part of a function outside the eigenfunctions from one position up to, but without, another. */
    private Leak outside(int j, int from, int to) {
        double below = spectrum.ceilingBefore(from);
        double above = spectrum.floorFrom(to);
        if (!(below < quotients[j] && quotients[j] < above)) {
            return new Leak(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double plain = 0;
        double energy = 0;
        // The weights fall with the distance from the quotient, so the nearest eigenvalue on each side decides.
        for (double edge : from == 0 ? List.of(above) : List.of(below, above)) {
            double ratio = residuals[j] / Math.abs(edge - quotients[j]);
            plain = Math.max(plain, ratio * Math.sqrt(edge - origin));
            energy = Math.max(energy, ratio * (edge - origin));
        }
        return new Leak(plain, energy);
    }

    /** Bounds the L2 norm of a residual's projection onto the exact eigenfunctions of a window. */
    private double residualWithin(int j, int from, int to) {
        double lost = 0;
        double energy = 0;
        for (int i = from - skip; i < to - skip; i++) {
            Leak leak = outside(i, from, to);
            lost += leak.plain() * leak.plain();
            energy = Math.hypot(energy, leak.energy());
            for (int other = from - skip; other < i; other++) {
                lost += 2 * Math.hypot(overlaps.re(i, other), overlaps.im(i, other));
            }
        }
        return lost < 1 ? (couplings[j] + energy * residuals[j]) / Math.sqrt(1 - lost) : Double.POSITIVE_INFINITY;
    }

    /** For each function, bounds the L2 norm of its error. The array is shared. */
    public double[] distances() {
        return distances;
    }

    /** For each function, bounds the kinetic energy of its error. The array is shared. */
    double[] kineticErrors() {
        return kineticErrors;
    }

    /** Bounds the difference between the overlap of two computed functions and that of the exact ones. */
    double overlapError(int i, int j) {
        if (i == j) {
            return 0;
        }
        double computed = Math.hypot(overlaps.re(i, j), overlaps.im(i, j));
        if (spectrum.start(skip + i) != spectrum.start(skip + j)) {
            return computed;
        }
        // Two projections overlap as the functions do, less the product of their leaks, and are then normalised.
        double kept = (1 - distances[i] * distances[i] / 2) * (1 - distances[j] * distances[j] / 2);
        return computed + Math.min(1, (computed + distances[i] * distances[j]) / Math.max(kept, Double.MIN_NORMAL));
    }

    /** Whether the bounds on what V's expansion leaves out are proven. */
    public boolean guaranteed() {
        return guaranteed;
    }
}
