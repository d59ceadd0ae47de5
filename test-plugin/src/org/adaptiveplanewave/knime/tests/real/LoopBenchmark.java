package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.CommandLine;
import org.adaptiveplanewave.knime.tests.real.gallery.Loop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Times the six-node loop in our loop and in the Recursive Loop, beside the warm command line, and how soon a running node cancels. It is no part of
 * the test run, and fails only if the two disagree. Run it by name: ./build verify -Dknime.home=DIR -Dtest=LoopBenchmark
 */
class LoopBenchmark {
    /** The two loops take turns this often. Of the command line's runs the last counts. */
    private static final int RUNS = 7;

    private static final String WELLS =
            "-70*exp(5*(cos(x)+cos(y)+cos(z)-3))-55*exp(3*(cos(x-2)+cos(y-3)+cos(z-2.5)-3))";

    @ParameterizedTest
    @CsvSource({"ridge-2d,1e-7,-300*exp(120*(cos(x-y)-1))+3*cos(x)+2*sin(y)", "wells-3d,1e-5," + WELLS})
    void loopAgainstCommandLine(String name, double tolerance, String formula) {
        JsonObject expected = CommandLine.run(
                "solve",
                "--potential",
                formula,
                "--count",
                "8",
                "--tol",
                Double.toString(tolerance),
                "--repeat",
                Integer.toString(RUNS));
        double[] ours = new double[RUNS];
        double[] recursive = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            ours[run] = seconds(Loop::forEigenvalues, formula, tolerance, expected);
            recursive[run] = seconds(Loop::recursive, formula, tolerance, expected);
        }
        System.out.printf(
                Locale.ROOT,
                "BENCH %s: Adaptive Loop %.2f s, Recursive Loop %.2f s, ratio %.2f; command line %.2f s%n",
                name,
                warm(ours),
                warm(recursive),
                warm(ours) / warm(recursive),
                expected.getJsonNumber("seconds").doubleValue());
    }

    /** The median of the runs after the first two. */
    private static double warm(double[] seconds) {
        return Arrays.stream(seconds).skip(2).sorted().toArray()[(RUNS - 2) / 2];
    }

    private static double seconds(Function<Canvas, Loop> kind, String formula, double tolerance, JsonObject expected) {
        try (Canvas canvas = Canvas.create("Benchmark")) {
            Loop loop = kind.apply(canvas);
            loop.define().set("formula", formula);
            loop.solve().set("count", 8);
            loop.estimate().set("stop", "TOLERANCE", "tolerance", tolerance);
            long start = System.nanoTime();
            canvas.run();
            double seconds = (System.nanoTime() - start) / 1e9;
            assertArrayEquals(CommandLine.numbers(expected, "eigenvalues"), loop.eigenvalues(), 1e-9);
            System.out.println("BENCH   " + loop.history().size() + " iterations; ms in each node: "
                    + canvas.nodes().stream()
                            .map(node -> node.name() + " "
                                    + node.container().getNodeTimer().getExecutionDurationSinceStart())
                            .collect(Collectors.joining(", ")));
            return seconds;
        }
    }

    @Test
    void timeToCancel() throws InterruptedException {
        double longest = 0;
        for (int wait = 200; wait <= 3200; wait *= 2) {
            try (Canvas canvas = Canvas.create("Cancel")) {
                Loop loop = Loop.forEigenvalues(canvas);
                loop.define().set("formula", WELLS);
                loop.solve().set("count", 40);
                canvas.workflow().executeAll();
                assertFalse(canvas.workflow().waitWhileInExecution(wait, TimeUnit.MILLISECONDS));
                long start = System.nanoTime();
                canvas.workflow().cancelExecution();
                assertTrue(canvas.workflow().waitWhileInExecution(1, TimeUnit.MINUTES));
                longest = Math.max(longest, (System.nanoTime() - start) / 1e9);
            }
        }
        System.out.printf(Locale.ROOT, "BENCH cancelling: at most %.2f s in 5 tries%n", longest);
    }
}
