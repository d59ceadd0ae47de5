package org.adaptiveplanewave.bench.speed;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Locale;
import java.util.Map;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;

/**
 * How time and memory grow with the basis. The whole loop runs to convergence, check included, on a potential and on
 * the same one shrunk in space and deepened to match, which needs about ten times the planewaves.
 */
public final class Scale {
    private static final String WELLS_3D =
            "-70*s*exp(5*s*(cos(x)+cos(y)+cos(z)-3))-55*s*exp(3*s*(cos(x-2)+cos(y-3)+cos(z-2.5)-3))";
    private static final String WELLS_2D = "-2500*s*exp(4*s*(cos(x)+cos(y)-2))-2300*s*exp(5*s*(cos(x-3)+cos(y-2.5)-2))";

    private record Figures(int planewaves, double seconds, double megabytes) {}

    /** Collects garbage whenever enough time has passed, and remembers the most that stayed. */
    private static final class LiveHeap implements Monitor {
        private final MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        private final long interval;
        private volatile long next;
        private long most;

        LiveHeap(double seconds) {
            interval = (long) (1e9 * seconds / 150);
        }

        @Override
        public boolean isCancelled() {
            if (System.nanoTime() > next) {
                sample();
            }
            return false;
        }

        private synchronized void sample() {
            memory.gc();
            most = Math.max(most, memory.getHeapMemoryUsage().getUsed());
            next = System.nanoTime() + interval;
        }

        synchronized double megabytes() {
            return most / 1048576.0;
        }
    }

    private Scale() {}

    /** Prints the table. Run it with -Xmx4g. */
    public static void main(String[] args) {
        System.out.printf(Locale.ROOT, "Heap: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        System.out.println("| Problem | Planewaves | Seconds | Live heap, MB | Ratios of the three |");
        System.out.println("|---|---|---|---|---|");
        compare("8 eigenpairs in 3D", WELLS_3D, 3, 8, 1.4, 6.5);
        compare("100 eigenpairs in 2D", WELLS_2D, 2, 100, 0.5, 5);
    }

    private static void compare(String name, String formula, int dimension, int count, double small, double large) {
        solve(formula, dimension, count, small, Monitor.SILENT);
        Figures a = measure(formula, dimension, count, small);
        Figures b = measure(formula, dimension, count, large);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d and %,d | %.1f and %.1f | %.0f and %.0f | %.1f, %.1f, %.1f |%n",
                name,
                a.planewaves,
                b.planewaves,
                a.seconds,
                b.seconds,
                a.megabytes,
                b.megabytes,
                (double) b.planewaves / a.planewaves,
                b.seconds / a.seconds,
                b.megabytes / a.megabytes);
    }

    private static Figures measure(String formula, int dimension, int count, double sharpness) {
        long began = System.nanoTime();
        int planewaves = solve(formula, dimension, count, sharpness, Monitor.SILENT);
        double seconds = (System.nanoTime() - began) / 1e9;
        LiveHeap heap = new LiveHeap(seconds);
        solve(formula, dimension, count, sharpness, heap);
        return new Figures(planewaves, seconds, heap.megabytes());
    }

    private static int solve(String formula, int dimension, int count, double sharpness, Monitor monitor) {
        Problem problem =
                Problem.of(Potentials.ofFormula(formula, Map.of("s", sharpness), Cell.standard(dimension)), 1);
        EstimateError.Options goal = new EstimateError.Options(
                1e-5 * Math.sqrt(sharpness), EstimateError.Options.DEFAULT.zeta(), 2_000_000, true);
        AdaptiveSolve.Result result = AdaptiveSolve.eigenvalues(
                problem,
                new SolveCluster.Options(count, 0),
                new AdaptiveSolve.Options(InitialBasis.Options.DEFAULT, goal, Mark.Options.DEFAULT),
                Work.watchedBy(monitor));
        if (!result.converged()) {
            throw new IllegalStateException(result.stopReason());
        }
        return result.basisSize();
    }
}
