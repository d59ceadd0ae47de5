package org.adaptiveplanewave.core.adapt;

import org.adaptiveplanewave.core.warning.Warning;

/** Whether the loop goes on after an iteration, and if not, why. */
public sealed interface LoopStatus {
    /** What the column "Stop reason" shows. */
    String text();

    /** The goal is not met yet, and the basis will be refined. */
    record Running() implements LoopStatus {
        @Override
        public String text() {
            return "running";
        }
    }

    /** The goal is met. */
    record Converged() implements LoopStatus {
        @Override
        public String text() {
            return "converged";
        }
    }

    /**
     * The goal cannot be met.
     *
     * @param text the cause and the remedy
     */
    record Stopped(Warning.Kind cause, String text) implements LoopStatus {
        /** The warning that tells the user so. */
        public Warning warning() {
            return new Warning(cause, "Not converged; " + text);
        }
    }
}
