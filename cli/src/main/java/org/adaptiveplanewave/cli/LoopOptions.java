package org.adaptiveplanewave.cli;

import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.TypedNumber;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that steer the adaptive loop. */
final class LoopOptions {
    @Option(
            names = "--tol",
            paramLabel = "T",
            description = "The tolerance on the error estimate eta. Default: 1e-6, where that is within reach.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--accuracy",
            paramLabel = "E",
            description =
                    "The widest error bar that will do, or auto for 1e-4 of the top eigenvalue's height above min V."
                            + " With --tol as well, both must be met.")
    @Nullable
    String accuracy;

    @Option(
            names = "--theta",
            paramLabel = "X",
            description = "The share of eta that is marked. Default: ${DEFAULT-VALUE}.")
    double theta = Mark.Options.DEFAULT.theta();

    @Option(
            names = "--zeta",
            paramLabel = "X",
            description = "The share of eta that the expansion of V may neglect. Default: ${DEFAULT-VALUE}.")
    double zeta = EstimateError.Options.DEFAULT.zeta();

    @Option(
            names = "--m0",
            paramLabel = "R",
            description = "The radius of the first basis. Default: to suit the problem; empty for source.")
    @Nullable
    Double radius;

    @Option(names = "--max-basis", paramLabel = "N", description = "The most planewaves. Default: ${DEFAULT-VALUE}.")
    int maxBasis = EstimateError.Options.DEFAULT.maxBasis();

    @Option(names = "--mark-fully", description = "Mark the whole share theta in the last step too, as the paper does.")
    boolean markFully;

    @Option(names = "--no-check", description = "Do not check for missed eigenvalues: the paper's plain algorithm.")
    boolean unchecked;

    @Option(
            names = "--marking",
            paramLabel = "HOW",
            description = "How planewaves are chosen: by their indicators, or by raising a cutoff.")
    Mark.Strategy marking = Mark.Options.DEFAULT.strategy();

    @Option(
            names = "--growth",
            paramLabel = "X",
            description = "The factor on the cutoff in uniform marking. Default: ${DEFAULT-VALUE}.")
    double growth = Mark.Options.DEFAULT.growth();

    /** The options, with this first basis unless a radius is given. */
    AdaptiveSolve.Options options(InitialBasis.Start start) {
        return new AdaptiveSolve.Options(
                radius == null
                        ? new InitialBasis.Options(start, InitialBasis.Options.DEFAULT.radius())
                        : new InitialBasis.Options(InitialBasis.Start.BALL, radius),
                goal(),
                new Mark.Options(marking, theta, !markFully, growth));
    }

    private EstimateError.Options goal() {
        boolean automatic =
                accuracy == null ? tolerance == null : accuracy.strip().matches("(?i)auto(matic)?");
        double bar = automatic
                ? EstimateError.Options.AUTOMATIC
                : accuracy == null
                        ? Double.POSITIVE_INFINITY
                        : EstimateError.Options.chosenAccuracy(TypedNumber.real(accuracy, "--accuracy"));
        Insistence insistence = tolerance != null
                ? Insistence.REQUIRED
                : accuracy == null ? Insistence.IF_REACHABLE : automatic ? Insistence.IF_CHEAP : Insistence.NONE;
        return new EstimateError.Options(
                tolerance == null ? EstimateError.Options.DEFAULT.tolerance() : tolerance,
                zeta,
                maxBasis,
                !unchecked,
                bar,
                insistence);
    }
}
