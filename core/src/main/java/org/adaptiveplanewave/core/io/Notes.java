package org.adaptiveplanewave.core.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects what the user is told about how data was read: a report, which is only information, and warnings, which call
 * for action.
 */
public final class Notes {
    private final List<String> report = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Adds a sentence on how the data was read. */
    public void report(String sentence) {
        report.add(sentence);
    }

    /** Adds a doubt or a repair. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** How the data was read. */
    public List<String> reported() {
        return List.copyOf(report);
    }

    /** The doubts and repairs. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
