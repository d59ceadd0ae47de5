package org.adaptiveplanewave.core.certify;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * The numbers that a run reports, and what stands in the way of trusting them.
 *
 * @param values one for each wanted eigenvalue or solution
 * @param certainty what the bounds rest on
 * @param obstacle what keeps the result from being called converged
 * @param warnings for the user
 * @param next at most the eigenvalue that follows the wanted ones; minus infinity if nothing is known of it
 */
public record Findings(
        List<Value> values, Certainty certainty, Obstacle obstacle, List<Warning> warnings, double next) {
    /** Findings that say nothing of a further eigenvalue. */
    public Findings(List<Value> values, Certainty certainty, Obstacle obstacle, List<Warning> warnings) {
        this(values, certainty, obstacle, warnings, Double.NEGATIVE_INFINITY);
    }

    /**
     * A number with its error bar.
     *
     * @param value the eigenvalue, or the norm of a solution
     * @param lower the exact number is at least this
     * @param upper and at most this
     * @param multiplicity how many eigenvalues the bars cannot tell from this one, itself included
     */
    public record Value(double value, double lower, double upper, int multiplicity) {}

    /** What bounds rest on, from the strongest to the weakest. */
    public enum Certainty {
        /** Proven, up to rounding and the check's stated risk. */
        GUARANTEED,
        /** Proven but for an estimate of what a function's expansion leaves out. */
        ESTIMATED,
        /** Right only if no eigenvalue is missed, which nothing has checked. */
        UNCHECKED;

        /** The certainty of checked bounds. */
        public static Certainty of(boolean guaranteed) {
            return guaranteed ? GUARANTEED : ESTIMATED;
        }

        /** The weakest among the certainties with these labels, of which there is at least one. */
        public static Certainty weakest(Stream<String> labels) {
            return labels.map(label -> valueOf(label.toUpperCase(Locale.ROOT)))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }

        /** What the column "Bounds" shows. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What keeps a result from being called converged. */
    public sealed interface Obstacle {}

    /** Nothing does. */
    public record None() implements Obstacle {}

    /**
     * The basis misses an eigenvalue, and the loop must go on.
     *
     * @param keys the planewaves that it lacks; none if the solver overlooked the eigenvalue
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Missed(long[] keys) implements Obstacle {}

    /**
     * The check could not be finished.
     *
     * @param reason the cause and the remedy
     */
    public record Unfinished(String reason) implements Obstacle {}

    /** The widest error bar. */
    public double widestBar() {
        return values.stream().mapToDouble(v -> v.upper() - v.lower()).max().orElse(0);
    }
}
