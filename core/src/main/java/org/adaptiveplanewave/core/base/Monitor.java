package org.adaptiveplanewave.core.base;

/** The caller's view of long work. Any thread may call it, and often. */
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /** Whether the work should end, which it then does with a {@code CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** Says what the work is doing, and which fraction of it is done (NaN if that is unknown). */
    default void progress(double fraction, String message) {}
}
