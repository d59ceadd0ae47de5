package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;

/** A command's result, in the three forms that it can take. */
interface Outcome {
    Problem problem();

    boolean converged();

    /** The lines that say what was solved. */
    default List<String> summary() {
        return problem().summary().lines().toList();
    }

    /** Prints it for people. */
    void print(PrintWriter out, String time);

    /** Adds its own keys to the JSON object. */
    void describe(Json json) throws IOException;

    /** Writes its tables and pictures. */
    void save(OutputFolder folder, Work work);
}
