package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What all commands share: the problem and the loop, repeating and timing, and where the outcome goes. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Job {
    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Mixin
    LoopOptions loop = new LoopOptions();

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: all processors.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the tables as CSV, and the pictures, into this folder.")
    @Nullable
    Path folder;

    @Option(names = "--json", description = "Print one JSON object, and nothing else, on standard output.")
    boolean json;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times from scratch, and report the last.")
    int repeat = 1;

    /** The long part of a command. */
    interface Solve {
        Outcome run();
    }

    /** Checks the options and reads the potential, using nothing from an earlier call. */
    abstract Solve prepare(Notes notes, Work work);

    /** The files that will be read. */
    List<Path> inputs() {
        return problem.files();
    }

    /** Runs the command, and returns the exit status. */
    final int run(PrintWriter out, PrintWriter err) {
        if (repeat < 1) {
            throw new InputException("The value of --repeat is " + repeat + ". Choose at least 1.");
        }
        Work work = new Work(threads, quiet ? Monitor.SILENT : new Progress(err));
        Optional<OutputFolder> output = Optional.ofNullable(folder).map(path -> new OutputFolder(path, inputs()));
        for (int round = 1; round < repeat; round++) {
            prepare(new Notes(), work).run();
        }
        Notes notes = new Notes();
        long began = System.nanoTime();
        Solve solve = prepare(notes, work);
        // What is wrong with the problem is said at once, since it may be why the solve is slow.
        List<String> early = notes.warnings().stream().distinct().toList();
        warn(early, err);
        Outcome outcome = solve.run();
        double seconds = (System.nanoTime() - began) / 1e9;
        if (!json) {
            outcome.summary().forEach(out::println);
            notes.reported().forEach(out::println);
            out.println();
            outcome.print(out, String.format(Locale.ROOT, "%.2f s", seconds));
            out.flush();
        }
        output.ifPresent(files -> {
            work.monitor().progress(Double.NaN, "Writing to " + folder);
            outcome.save(files, work.quiet());
            files.warnings().forEach(notes::warn);
        });
        List<String> warnings = notes.warnings().stream().distinct().toList();
        warn(warnings.subList(early.size(), warnings.size()), err);
        if (json) {
            printJson(outcome, notes.reported(), warnings, seconds, out);
        }
        if (output.isPresent() && output.get().hasLostData()) {
            return Main.FAILED;
        }
        return outcome.converged() ? Main.CONVERGED : Main.NOT_CONVERGED;
    }

    private static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("Warning: " + warning));
        err.flush();
    }

    private static void printJson(
            Outcome outcome, List<String> report, List<String> warnings, double seconds, PrintWriter out) {
        try {
            Json json = new Json(out);
            json.put("converged", outcome.converged());
            outcome.describe(json);
            json.put("unit", outcome.problem().energyUnit());
            json.put("lengthUnit", outcome.problem().lengthUnit());
            json.put("report", report);
            json.put("warnings", warnings);
            json.put("seconds", seconds);
            json.end();
            out.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
