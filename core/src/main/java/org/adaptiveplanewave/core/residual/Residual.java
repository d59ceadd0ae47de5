package org.adaptiveplanewave.core.residual;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.Product;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.SpectralProfile;

/**
 * The error estimate: the residuals H u - lambda u, or H u - f, of a block of functions, in the H^-1 norm. Its square
 * is the sum of |r_G|^2 / (1 + c|k+G|^2) over all planewaves, inside the index set and outside.
 *
 * <p>V is cut to finitely many terms, so that sum is finite, and {@link #neglected} bounds the error that the cut
 * causes. The residuals are large, so only their sums by row and by function are kept.
 */
public final class Residual {
    private static final int ROWS_IN_PIECE = 1 << 14;

    /** The factor by which a budget grows when its product is too large to compute. */
    private static final double BUDGET_STEP = 4;

    /**
     * The share of a budget that goes to cutting V. The rest is leeway for a graded product, unless the cut leaves
     * nothing out.
     */
    static final double CUT_SHARE = 0.8;

    private final PlanewaveSpace reached;
    private final FarField field;
    private final double[] indicators;
    private final double[] inside;
    private final double[] outside;
    private final double[] quotients;

    /** For each function, bounds the squared L2 norm of the true residual beyond the far field's ball. */
    private final double[] far;

    private final EnergyHistogram[] insideSpread;
    private final EnergyHistogram[] outsideSpread;
    private final double spreadError;
    private final double neglected;
    private final boolean guaranteed;

    /**
     * Functions whose residual is wanted.
     *
     * @param hamiltonian the operator
     * @param sources the right-hand side of each function, or none for unit vectors that approximate eigenfunctions
     * @param space where the functions live
     * @param vectors the functions
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Subject(
            Hamiltonian hamiltonian, List<FourierSeries> sources, PlanewaveSpace space, double[][] vectors) {}

    Residual(
            Subject subject,
            double[] weights,
            FourierSeries.Cut potential,
            Product product,
            RightHandSides sources,
            FarField field,
            Work work) {
        this.field = field;
        double[][] vectors = subject.vectors();
        PlanewaveSpace space = subject.space();
        reached = new PlanewaveSpace(space.dispersion(), sources.extend(product.target()));
        indicators = new double[reached.set().rows()];
        inside = new double[vectors.length];
        outside = new double[vectors.length];
        quotients = new double[vectors.length];
        far = new double[vectors.length];
        insideSpread = new EnergyHistogram[vectors.length];
        outsideSpread = new EnergyHistogram[vectors.length];
        spreadError = potential.cost() + product.omitted() + sources.neglected();
        guaranteed = potential.omitted().guaranteed() && sources.guaranteed() && field.guaranteed();
        int batch = 2 * product.batch();
        for (int first = 0; first < vectors.length; first += batch) {
            double[][] images =
                    product.apply(Arrays.copyOfRange(vectors, first, Math.min(vectors.length, first + batch)), work);
            int offset = first;
            new Blocks(true, work).forLength(space.length()).forEach(images.length, a -> {
                images[a] = complete(images[a], offset + a, subject, sources);
            });
            addOutside(images, first, weights, space.set().rows(), work);
        }
        neglected = spreadError + Math.sqrt(farSquare());
        if (!Double.isFinite(eta() + neglected)) {
            throw Limits.overflow();
        }
    }

    /**
     * The residual with at most {@code budget} neglected. If V cannot be resolved that well, or the product would not
     * fit in the memory, more is neglected, and reported.
     *
     * @param weights the factor with which each function's squares enter the indicators
     */
    public static Residual within(Subject subject, double[] weights, double budget, Work work) {
        SpectralProfile profile = new SpectralProfile(subject.space(), subject.vectors());
        double share = subject.sources().isEmpty() ? budget : budget / 2;
        RightHandSides sources =
                RightHandSides.of(subject.sources(), subject.space().dispersion(), share, work);
        FourierSeries potential = subject.hamiltonian().potential();
        while (true) {
            FourierSeries.Cut cut = potential.cut(profile::residualError, CUT_SHARE * share, work);
            try {
                double leeway = cut.cost() == 0 ? 0 : Math.max(0.99 * share - cut.cost(), cut.cost() / 4);
                PlanewaveSpace space = subject.space();
                Product product = ProductPlanner.spread(space, cut.terms(), weights.length)
                        .cheapest(
                                new ProductPlanner.Leeway(
                                        () -> PlanewaveSpace.rowSquares(
                                                subject.vectors(), space.set().rows()),
                                        leeway,
                                        false),
                                work);
                return new Residual(subject, weights, cut, product, sources, FarField.NONE, work);
            } catch (LimitException tooLarge) {
                share = BUDGET_STEP * Math.max(share, cut.cost());
                if (!Double.isFinite(share)) {
                    throw tooLarge;
                }
            }
        }
    }

    /**
     * The residual with at most zeta times its own norm neglected, if that can be done. The norm is not known
     * beforehand, so it starts from a guess and tightens the budget until the two agree.
     *
     * @param expected a guess at its size
     * @param negligible an amount that may always be neglected
     */
    public static Residual relative(Subject subject, double zeta, double expected, double negligible, Work work) {
        return relative(
                subject, zeta, expected, negligible, (weights, budget) -> within(subject, weights, budget, work));
    }

    /** The same, for any way to measure a residual from its weights and a budget. */
    static Residual relative(
            Subject subject,
            double zeta,
            double expected,
            double negligible,
            BiFunction<double[], Double, Residual> measure) {
        double[] weights = new double[subject.vectors().length];
        Arrays.fill(weights, 1);
        double budget = Math.max(negligible, zeta * expected);
        while (true) {
            Residual residual = measure.apply(weights, budget);
            if (residual.spreadError <= Math.max(negligible, zeta * residual.eta()) || residual.spreadError > budget) {
                return residual;
            }
            budget = Math.max(negligible, Math.max(0.7 * zeta * residual.eta(), residual.spreadError / 100));
        }
    }

    /**
     * The residual between the set and the far field, in the units of {@link #farSquare}. The two are compared as the error bars weigh them, by kinetic energy, which eta does only where that is above 1.
     */
    double nearSquare() {
        double quantum = reached.dispersion().quantum();
        double weighed = Arrays.stream(outsideSpread)
                .mapToDouble(spread -> spread.dualSquare(energy -> quantum + energy))
                .sum();
        return Math.max(0, weighed * (quantum + field.energy()) / (1 + field.energy()) - farSquare());
    }

    /** Bounds the share of eta squared that lies in the far field. */
    double farSquare() {
        return Arrays.stream(far).sum() / (1 + field.energy());
    }

    /** Turns V u into the residual, and measures it inside the set. */
    private double[] complete(double[] product, int number, Subject subject, RightHandSides sources) {
        PlanewaveSpace space = subject.space();
        double[] vector = subject.vectors()[number];
        double[] residual = product;
        double quotient = 0;
        far[number] = field.outside(number, reached.set(), product);
        if (subject.sources().isEmpty()) {
            quotient = Blocks.dot(vector, product) + space.kineticEnergy(vector);
        } else {
            residual = Arrays.copyOf(product, reached.length());
            Blocks.add(residual, -1, sources.vector(number, reached.set()));
        }
        space.addKinetic(residual, -quotient, vector);
        inside[number] = space.dualSquare(residual);
        quotients[number] = quotient;
        insideSpread[number] = histogram();
        outsideSpread[number] = histogram();
        outsideSpread[number].add(field.energy(), far[number]);
        for (int row = 0; row < space.set().rows(); row++) {
            insideSpread[number].add(
                    space.kinetic()[row],
                    residual[2 * row] * residual[2 * row] + residual[2 * row + 1] * residual[2 * row + 1]);
        }
        return residual;
    }

    private EnergyHistogram histogram() {
        return new EnergyHistogram(reached.dispersion().quantum());
    }

    private void addOutside(double[][] residuals, int first, double[] weights, int firstRow, Work work) {
        double[][] sums =
                new double[(indicators.length - firstRow + ROWS_IN_PIECE - 1) / ROWS_IN_PIECE][residuals.length];
        EnergyHistogram[][] spreads = new EnergyHistogram[sums.length][residuals.length];
        work.forEach(sums.length, piece -> {
            int from = firstRow + piece * ROWS_IN_PIECE;
            int to = Math.min(indicators.length, from + ROWS_IN_PIECE);
            for (int a = 0; a < residuals.length; a++) {
                spreads[piece][a] = histogram();
                sums[piece][a] = addRows(residuals[a], weights[first + a], from, to, spreads[piece][a]);
            }
        });
        for (int piece = 0; piece < sums.length; piece++) {
            for (int a = 0; a < residuals.length; a++) {
                outside[first + a] += sums[piece][a];
                outsideSpread[first + a].add(spreads[piece][a]);
            }
        }
    }

    private double addRows(double[] residual, double weight, int from, int to, EnergyHistogram spread) {
        double[] kinetic = reached.kinetic();
        double shift = reached.dispersion().normShift();
        double sum = 0;
        for (int row = from; row < to; row++) {
            double size = residual[2 * row] * residual[2 * row] + residual[2 * row + 1] * residual[2 * row + 1];
            double square = size / (shift + kinetic[row]);
            spread.add(kinetic[row], size);
            indicators[row] += weight * square;
            sum += square;
        }
        return sum;
    }

    /** The functions' own rows, followed by all others that the residual reaches. */
    public PlanewaveSpace reached() {
        return reached;
    }

    /** For each row that is reached, its weighted share of eta squared; zero inside the set. */
    public double[] indicators() {
        return indicators;
    }

    /** The keys of the fewest rows outside the set that leave at most this share of the indicators. */
    public long[] largest(double leftShare) {
        double total = Arrays.stream(indicators).sum();
        return LargestValues.keysAt(reached.set().keys(), LargestValues.leaving(indicators, leftShare * total));
    }

    /** The norm of one function's residual. */
    public double eta(int number) {
        return Math.sqrt(inside[number] + outside[number]);
    }

    /** The norm of all residuals together. */
    public double eta() {
        return Math.sqrt(insideSquare() + outsideSquare());
    }

    /** The part of eta squared that lies inside the set, which a better solve would remove. */
    public double insideSquare() {
        return Arrays.stream(inside).sum();
    }

    /** The part of eta squared that lies outside the set. */
    public double outsideSquare() {
        return Arrays.stream(outside).sum();
    }

    /** Bounds the norm of the difference between the true residuals and these. */
    public double neglected() {
        return neglected;
    }

    /** How one function's residual is spread over the planewaves of its set. */
    public EnergyHistogram insideSpread(int number) {
        return insideSpread[number];
    }

    /** How it is spread over all other planewaves, those of the far field included. */
    public EnergyHistogram outsideSpread(int number) {
        return outsideSpread[number];
    }

    /** Bounds the H^-1 norm of what the spreads miss of the true residuals. At most {@link #neglected}. */
    public double spreadError() {
        return spreadError;
    }

    /** The Rayleigh quotient, with the cut V, that one function's residual is measured against. */
    public double quotient(int number) {
        return quotients[number];
    }

    /** Whether these bounds are proven. */
    public boolean guaranteed() {
        return guaranteed;
    }
}
