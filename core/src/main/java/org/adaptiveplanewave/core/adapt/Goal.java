package org.adaptiveplanewave.core.adapt;

import java.util.function.DoubleSupplier;
import org.adaptiveplanewave.core.base.Insistence;

/**
 * When the loop may stop. It can aim at a small residual, as the paper does, at narrow error bars, or at both.
 *
 * @param tolerance for the norm of the true residual
 * @param insistence how far the loop goes to meet that tolerance
 * @param accuracy for the width of the error bars: {@link #AUTOMATIC}, or infinite if only the tolerance counts
 * @param zeta the most by which the computed eta may differ from the true norm, as a share of eta
 * @param maxBasis the most planewaves in the basis
 * @param checkMissed whether convergence includes the proof that no eigenvalue is missed
 * @param lumped the smallest indicators, up to this share of their sum, are given only as a total
 * @param risk the chance, over the whole run, that a random test passes a false claim
 */
public record Goal(
        double tolerance,
        Insistence insistence,
        double accuracy,
        double zeta,
        int maxBasis,
        boolean checkMissed,
        double lumped,
        double risk) {
    /** Stands for the accuracy that suits the problem's own scale. */
    public static final double AUTOMATIC = 0;

    /** The automatic accuracy, as a share of the cluster's height above min V or of a solution's norm. */
    static final double AUTOMATIC_SHARE = 1e-4;

    /** The indicators that are listed then let Dörfler marking reach any theta up to 0.9995. */
    private static final double LUMPED = 1e-3;

    private static final double RISK = 1e-10;

    /** A basis of this size takes about a second. */
    private static final int SMALL_BASIS = 30_000;

    /** A goal with the usual list of indicators and the usual risk. */
    public Goal(
            double tolerance, Insistence insistence, double accuracy, double zeta, int maxBasis, boolean checkMissed) {
        this(tolerance, insistence, accuracy, zeta, maxBasis, checkMissed, LUMPED, RISK);
    }

    /** The paper's goal: a tolerance alone. */
    public Goal(double tolerance, double zeta, int maxBasis, boolean checkMissed) {
        this(tolerance, Insistence.REQUIRED, Double.POSITIVE_INFINITY, zeta, maxBasis, checkMissed);
    }

    /** The same with enough indicators listed for this theta, and with its share of the risk of this many loops. */
    public Goal forRun(double theta, int loops) {
        return new Goal(
                tolerance,
                insistence,
                accuracy,
                zeta,
                maxBasis,
                checkMissed,
                Math.min(lumped, 1 - theta * theta),
                risk / loops);
    }

    Goal with(double otherTolerance, int otherMaxBasis) {
        return new Goal(otherTolerance, insistence, accuracy, zeta, otherMaxBasis, checkMissed, lumped, risk);
    }

    /** Whether the loop aims at the error bars, with the tolerance as a wish at most. */
    boolean byEnergy() {
        return insistence != Insistence.REQUIRED;
    }

    /** The accuracy, where the automatic one is a share of this scale. */
    double accuracyAt(DoubleSupplier scale) {
        return accuracy == AUTOMATIC ? AUTOMATIC_SHARE * scale.getAsDouble() : accuracy;
    }

    /** The most planewaves that are spent on the tolerance. */
    int basisForTolerance() {
        return insistence == Insistence.IF_CHEAP ? Math.min(maxBasis, SMALL_BASIS) : maxBasis;
    }

    /** The risk that the check of one iteration may take. Over all iterations these add up to {@link #risk}. */
    double riskAt(int iteration) {
        return risk / ((iteration + 1.0) * (iteration + 2.0));
    }

    /** A computed eta below this puts the true residual within the tolerance. */
    double threshold() {
        return tolerance / (1 + zeta);
    }
}
