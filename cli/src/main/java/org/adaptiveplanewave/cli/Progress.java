package org.adaptiveplanewave.cli;

import java.io.PrintWriter;
import org.adaptiveplanewave.core.base.Monitor;

/** Shows the first message, and then a few a second. */
final class Progress implements Monitor {
    private static final long PAUSE_NANOS = 250_000_000;

    private final PrintWriter err;
    private long due = System.nanoTime();
    private String last = "";

    Progress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void progress(double fraction, String message) {
        long now = System.nanoTime();
        if (now - due >= 0 && !message.equals(last)) {
            due = now + PAUSE_NANOS;
            last = message;
            err.println(message);
        }
    }
}
