package org.adaptiveplanewave.core.adapt;

import java.util.Locale;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.operator.Hamiltonian;

/**
 * A proof that H is positive, which the source problem needs for a unique solution and for its error bars.
 *
 * @param least a positive lower bound on its eigenvalues
 * @param guaranteed whether that rests on proven bounds for V alone
 */
record Positivity(double least, boolean guaranteed) {
    private static final int MOST_PLANEWAVES = 300_000;
    private static final int MOST_ATTEMPTS = 5;

    /**
     * Proves it from min V if that is clearly positive. Otherwise it runs the adaptive loop for the lowest eigenvalue,
     * at ever finer tolerances, until the lower bound is positive. Refuses an H that is not positive.
     */
    static Positivity prove(Hamiltonian hamiltonian, Work work) {
        double floor = hamiltonian.floor(work);
        if (floor > 0 && floor > hamiltonian.potential().mean(work) / 4) {
            return new Positivity(floor, true);
        }
        EigenEquation lowest = new EigenEquation(hamiltonian, new Cluster(1, 0));
        double tolerance = Math.min(1, hamiltonian.dispersion().quantum()) / 10;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++, tolerance /= 30) {
            Goal goal = new Goal(tolerance, 0.1, MOST_PLANEWAVES, true);
            Loop loop = Loop.usual(lowest, goal);
            Estimate last = LoopRecorder.run(
                            loop, Basis.first(FirstBall.of(hamiltonian, MOST_PLANEWAVES, work)), work.quiet())
                    .last();
            Findings.Value value = last.findings().values().get(0);
            if (value.lower() > 0
                    && (value.lower() > value.upper() / 2 || !last.converged() || attempt == MOST_ATTEMPTS - 1)) {
                return new Positivity(value.lower(), last.findings().certainty() == Findings.Certainty.GUARANTEED);
            } else if (value.upper() < 0) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "The operator H is not positive: its lowest eigenvalue is about %.4g, and the source problem"
                                + " needs it above zero. Add a constant larger than %.4g to the potential.",
                        value.value(),
                        -1.001 * value.lower())); // So that four digits never round it down.
            } else if (!last.converged()) {
                break;
            }
        }
        if (floor > 0) {
            return new Positivity(floor, true);
        }
        throw tooCloseToZero();
    }

    static InputException tooCloseToZero() {
        return new InputException("The operator H is not positive, or cannot be shown to be: its lowest eigenvalue is"
                + " zero as far as it can be computed, so H u = f has no unique solution. Add a positive constant to"
                + " the potential.");
    }
}
