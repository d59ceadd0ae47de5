package org.adaptiveplanewave.core.residual;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Product;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.SpectralProfile;

/**
 * Measures the residual of approximate eigenfunctions where V's tail is long. It is then computed only on a ball around
 * the basis, and the {@link FarField} bounds the rest. Where the tail is short, each method here gives {@link
 * Residual#within}.
 */
public final class BallResidual {
    /**
     * The first ball's radius as a multiple of the basis's, by dimension. The next basis lies within it, so a larger one
     * saves iterations, and costs by its volume.
     */
    private static final double[] NEAR = {4, 2, 1.5};

    /** The least such multiple that leaves little enough in the far field of a jump. */
    private static final double NEAR_AT_JUMP = 1.85;

    /** V's tail counts as short if leaving it out beyond the ball takes at most this share of the budget. */
    private static final double SHORT_TAIL = 0.01;

    /** The far field may hold this share of what the near one holds outside the basis. Else the ball is widened. */
    private static final double FAR_SHARE = 0.7;

    /** A ball that only doubt has failed grows by this factor beyond its need, and by at most this one. */
    private static final double SPARE_GROWTH = 1.2;

    private static final double MOST_GROWTH = 8;

    private final Residual.Subject subject;
    private final double[] weights;
    private final double budget;
    private final Work work;
    private final Dispersion dispersion;
    private final FourierSeries potential;
    private final SpectralProfile profile;

    /** The basis's radius. */
    private final double own;

    private BallResidual(Residual.Subject subject, double[] weights, double budget, Work work) {
        this.subject = subject;
        this.weights = weights;
        this.budget = budget;
        this.work = work;
        dispersion = subject.space().dispersion();
        potential = subject.hamiltonian().potential();
        profile = new SpectralProfile(subject.space(), subject.vectors());
        own = Math.max(profile.radius(), dispersion.wave(dispersion.quantum()));
    }

    /**
     * The residual, measured well enough for error bars. With a far field, {@link Residual#neglected} may be as large as
     * eta itself.
     *
     * @param allowance what the far field may hold, however little lies within the ball
     * @param harmless what it may seem to hold, where its rounding hides the truth
     */
    public static Residual enclosing(
            Residual.Subject subject, double[] weights, double budget, double allowance, double harmless, Work work) {
        BallResidual ball = new BallResidual(subject, weights, budget, work);
        return ball.orWhole(() -> ball.withFarField(allowance, harmless));
    }

    /** As {@link Residual#relative}, but the far part of V u is bounded as in {@link #enclosing}. */
    public static Residual relative(
            Residual.Subject subject, double zeta, double expected, double negligible, double harmless, Work work) {
        return Residual.relative(
                subject,
                zeta,
                expected,
                negligible,
                (weights, budget) -> enclosing(subject, weights, budget, budget, harmless, work));
    }

    /** A guide to where the residual lies, and about how large it is. It ignores the far field, so it bounds nothing. */
    public static Residual guide(Residual.Subject subject, double zeta, double expected, double negligible, Work work) {
        return Residual.relative(subject, zeta, expected, negligible, (weights, budget) -> {
            BallResidual ball = new BallResidual(subject, weights, budget, work);
            return ball.orWhole(ball::withoutFarField);
        });
    }

    private Residual orWhole(Supplier<Optional<Residual>> onBall) {
        Optional<Residual> found;
        try {
            found = onBall.get();
        } catch (LimitException tooLarge) {
            // The whole product is graded, and neglects more where it must.
            found = Optional.empty();
        }
        return found.orElseGet(() -> Residual.within(subject, weights, budget, work));
    }

    private Optional<Residual> withoutFarField() {
        double radius = firstRadius();
        return hasLongTail(radius)
                ? Optional.of(measure(cut(radius), FarField.ignored(dispersion.factor() * radius * radius)))
                : Optional.empty();
    }

    private Optional<Residual> withFarField(double allowance, double harmless) {
        double radius = firstRadius();
        while (hasLongTail(radius) && potential.square(work).isPresent()) {
            radius = potential.fallsLikeJump(own, work) ? Math.max(radius, NEAR_AT_JUMP * own) : radius;
            FourierSeries.Cut cut = cut(radius);
            if (cut.omitted().reach() <= radius + own) {
                break;
            }
            FarField field = FarField.beyond(
                    radius,
                    cut.omitted(),
                    potential.square(work).orElseThrow(),
                    subject,
                    profile,
                    Math.max(budget, allowance / 2),
                    work);
            Residual residual = measure(cut, field);
            double doubt = 2 * field.doubt() / (1 + field.energy());
            double allowed =
                    FAR_SHARE * residual.nearSquare() + allowance * allowance + Math.min(doubt, harmless * harmless);
            if (residual.farSquare() <= allowed) {
                return Optional.of(residual);
            }
            // Doubt counts by the inverse of the ball's energy, so the radius that it needs is known.
            radius *= residual.farSquare() <= doubt
                    ? Math.min(MOST_GROWTH, SPARE_GROWTH * Math.sqrt(residual.farSquare() / allowed))
                    : 2;
        }
        return Optional.empty();
    }

    private double firstRadius() {
        return NEAR[dispersion.cell().dimension() - 1] * own;
    }

    /** Whether a ball of this radius pays, because the whole product would need V far beyond it. */
    private boolean hasLongTail(double radius) {
        return subject.space().isRound()
                && !potential.sufficesUpTo(own, profile::residualError, Residual.CUT_SHARE * budget / 2, work)
                && !potential.sufficesUpTo(radius + own, profile::residualError, SHORT_TAIL * budget, work);
    }

    /** All terms of V that lead from the basis into a ball. */
    private FourierSeries.Cut cut(double radius) {
        return potential.upTo(
                1.001 * (radius + own),
                left -> profile.residualError(left.withoutTail()),
                Residual.CUT_SHARE * budget,
                subject.hamiltonian().rounding(0, work),
                work);
    }

    private Residual measure(FourierSeries.Cut cut, FarField field) {
        Product product = ProductPlanner.widened(
                        subject.space(), dispersion.ball(field.energy()), cut.terms(), weights.length)
                .cheapest(ProductPlanner.Leeway.NONE, work);
        return new Residual(
                subject, weights, cut, product, RightHandSides.of(List.of(), dispersion, budget, work), field, work);
    }
}
