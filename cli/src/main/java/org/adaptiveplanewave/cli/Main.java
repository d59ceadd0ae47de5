package org.adaptiveplanewave.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, which turns every outcome into a message and an exit status. */
@Command(
        name = "planewave",
        description = "Eigenvalues of -c Laplacian + V on a periodic cell, by adaptive planewaves.",
        versionProvider = Main.Version.class,
        footer = {
            "",
            "Example: planewave solve --potential \"10*cos(2*x)\" --count 5",
            "Exit status: 0 converged, 2 bad input, 3 not converged, 1 any other failure."
        })
public final class Main {
    static final int CONVERGED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    /** The commands by name, in the order of the help. */
    static final List<Map.Entry<String, Supplier<Job>>> COMMANDS = List.of(
            Map.entry("solve", SolveCommand::new),
            Map.entry("source", SourceCommand::new),
            Map.entry("bands", BandsCommand::new),
            Map.entry("thermo", ThermoCommand::new),
            Map.entry("wannier", WannierCommand::new));

    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command and exits. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        int status = run(args, System.out, System.err);
        System.exit(System.out.checkError() ? FAILED : status);
    }

    @SuppressWarnings("PMD.AvoidPrintStackTrace") // Only on request.
    static int run(String[] args, OutputStream stdout, OutputStream stderr) {
        Charset charset = List.of(args).contains("--json") ? StandardCharsets.UTF_8 : terminalCharset();
        PrintWriter out = new PrintWriter(new OutputStreamWriter(stdout, charset));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(stderr, terminalCharset()), true);
        try {
            return dispatch(args, out, err);
        } catch (ParameterException e) {
            err.println("Error: " + e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, err);
            // A formula with spaces in it arrives as several arguments, which match no option.
            err.println((e instanceof UnmatchedArgumentException ? "Put a formula in quotes. " : "")
                    + "For all options, run: "
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return BAD_INPUT;
        } catch (InputException e) {
            err.println("Error: " + e.getMessage());
            return BAD_INPUT;
        } catch (OutOfMemoryError e) {
            err.println("Error: The heap is full: this needs more than Java's "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory. Choose a larger --tol or a smaller --count or --max-basis, or raise -Xmx"
                    + " (for ./planewave, in PLANEWAVE_OPTS).");
            return BAD_INPUT;
        } catch (RuntimeException | StackOverflowError e) {
            err.println("Error: The program failed, through no fault of the input: " + e
                    + ". Please report this command; PLANEWAVE_DEBUG=1 shows where it failed.");
            if (System.getenv("PLANEWAVE_DEBUG") != null) {
                e.printStackTrace(err);
            }
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine parser = new CommandLine(new Main());
        // Reading a command's options takes time, so the others are left out once one is named.
        List<String> names = COMMANDS.stream().map(Map.Entry::getKey).toList();
        String named = args.length > 0 && names.contains(args[0]) ? args[0] : "";
        for (Map.Entry<String, Supplier<Job>> entry : COMMANDS) {
            if (named.isEmpty() || named.equals(entry.getKey())) {
                CommandLine command = new CommandLine(entry.getValue().get());
                OptionValues.register(command);
                parser.addSubcommand(entry.getKey(), command);
            }
        }
        parser.setHelpFactory(UsageHelp::new)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setOut(out);
        // As an option of its own, -h would make picocli refuse a formula such as -h*cos(x).
        boolean shortHelp = args.length == (named.isEmpty() ? 1 : 2) && args[args.length - 1].equals("-h");
        ParseResult parsed =
                parser.parseArgs(shortHelp ? (named + " --help").strip().split(" ") : args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return CONVERGED;
        } else if (!parsed.hasSubcommand()) {
            err.println("Error: The command is missing. Choose one of " + String.join(", ", names) + ".");
            parser.usage(err);
            return BAD_INPUT;
        }
        CommandSpec command = parsed.subcommand().commandSpec();
        OptionRules.check(command);
        return ((Job) command.userObject()).run(out, err);
    }

    /** An ASCII locale is mostly no choice at all, and its terminal shows UTF-8. */
    private static Charset terminalCharset() {
        String name = System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8"));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Adaptive Planewave " + (version == null ? "(not packaged)" : version)};
        }
    }
}
