package org.adaptiveplanewave.bench.theorems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.bench.theorems.Figure.Curve;
import org.adaptiveplanewave.bench.theorems.Trace.Iterate;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.Mark;

/** Runs the experiments, and writes their tables and figure into the manual. */
public final class Theorems {
    static final Experiment KINK = new Experiment("Kink", "10*abs(sin(x))+2*cos(x+0.5)", 3, 4, 1e-5, 1e-8);
    private static final Experiment RIDGE =
            new Experiment("Ridge", "-60*exp(20*(cos(x-y)-1))+3*cos(x)+2*sin(y)", 4, 8, 1e-6, 1e-10);
    private static final Experiment DOUBLE =
            new Experiment("Double", "-4*exp(cos(x))-4*exp(cos(y))", 3, 3, 1e-6, 1e-10);
    private static final Experiment KINKS =
            new Experiment("Kinks", "10*abs(sin(x))+6*abs(sin(y))+2*cos(x+y)", 2, 4, 1e-3, 1e-5);

    private static final double[] THETAS = {0.3, 0.5, 0.7, 0.9, Mark.Options.DEFAULT.theta()};
    private static final double USUAL_THETA = 0.9;

    /** The coefficients of a kink's eigenfunctions fall like G^-4, so N of them leave an H1 error of N^-5/2. */
    static final double KINK_RATE = 2.5;

    /** Rates are fitted from this basis size on. */
    static final int ASYMPTOTIC = 40;

    /** The lowest eigenpairs of a formula, from the ball of this radius down to a tolerance. */
    record Experiment(
            String name, String formula, int count, double radius, double tolerance, double referenceTolerance) {
        Reference reference() {
            DefinePotential.Options options = DefinePotential.Options.of(new DefinePotential.FromFormula(formula));
            return new Reference(
                    DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                            .problem(),
                    count,
                    referenceTolerance);
        }
    }

    private final Map<Experiment, Reference> references = new LinkedHashMap<>();
    private final Map<String, Trace> traces = new LinkedHashMap<>();
    private final Map<String, List<String>> tables = new LinkedHashMap<>();
    private final Figure figure = new Figure();

    private Theorems() {}

    /** Takes the folder of the manual. */
    public static void main(String[] args) throws IOException {
        Theorems theorems = new Theorems();
        theorems.estimator();
        theorems.contraction();
        theorems.rates();
        theorems.optimality();
        theorems.write(Path.of(args[0]));
    }

    private Reference reference(Experiment experiment) {
        return references.computeIfAbsent(experiment, Experiment::reference);
    }

    private Trace trace(Experiment experiment, double theta) {
        return traces.computeIfAbsent(experiment.name() + ", theta = " + theta, name -> {
            System.err.println(name);
            return Trace.of(reference(experiment), experiment.radius(), theta, experiment.tolerance());
        });
    }

    private void estimator() {
        List<Curve> curves = new ArrayList<>();
        for (Experiment one : List.of(KINK, RIDGE, DOUBLE, KINKS)) {
            Trace trace = trace(one, USUAL_THETA);
            row(
                    "problems",
                    "%s | `%s` | %d | %.0f | %.0e | %.0e | %,d | %.2f",
                    one.name(),
                    one.formula(),
                    one.count(),
                    one.radius(),
                    one.tolerance(),
                    one.referenceTolerance(),
                    reference(one).basisSize(),
                    trace.thetaLimit());
            DoubleSummaryStatistics ratio = trace.iterates().stream()
                    .mapToDouble(i -> i.distance() / i.eta())
                    .summaryStatistics();
            Iterate last = trace.last();
            row(
                    "estimator",
                    "%s | %.1e | %.1e | %.2f | %.2f | %.2f",
                    one.name(),
                    trace.iterates().get(0).eta(),
                    last.eta(),
                    ratio.getMin(),
                    ratio.getMax(),
                    last.error() / last.eta());
            curves.add(curve(one.name(), trace, Iterate::eta, Iterate::distance));
        }
        curves.add(new Curve("δ = η", List.of(new double[] {1e-7, 1e-7}, new double[] {10, 10}), true));
        figure.add("The estimator follows the true distance", "Estimator η", true, "H¹ distance δ", curves);
    }

    private void contraction() {
        List<Curve> curves = new ArrayList<>();
        for (double theta : THETAS) {
            Trace trace = trace(RIDGE, theta);
            double[] factors = trace.factors();
            double mean =
                    Math.exp(Arrays.stream(factors).map(Math::log).average().orElseThrow());
            row(
                    "contraction",
                    "%s | %d | %,d | %.3f | %.3f | %.3f",
                    theta,
                    factors.length,
                    trace.last().size(),
                    mean,
                    Arrays.stream(factors).max().orElseThrow(),
                    Math.sqrt(1 - theta * theta));
            List<double[]> points = IntStream.range(0, trace.iterates().size())
                    .mapToObj(i -> new double[] {i, trace.iterates().get(i).distance()})
                    .toList();
            curves.add(new Curve("θ = " + theta, points, false));
        }
        figure.add("Linear contraction (Ridge)", "Iteration", false, "H¹ distance δ", curves);
    }

    private void rates() {
        for (double theta : THETAS) {
            Trace trace = trace(KINK, theta);
            row(
                    "rates",
                    "%s | %d | %.2f | %.2f | %.2f",
                    theta,
                    trace.last().size(),
                    trace.rate(Iterate::eta, ASYMPTOTIC),
                    trace.rate(Iterate::distance, ASYMPTOTIC),
                    trace.rate(Iterate::eigenvalueError, ASYMPTOTIC));
        }
        Trace trace = trace(KINK, THETAS[1]);
        Iterate last = trace.last();
        figure.add(
                "Rates (Kink, θ = " + THETAS[1] + ")",
                "Planewaves N",
                true,
                "Error",
                List.of(
                        curve("H¹ distance δ", trace, Iterate::size, Iterate::distance),
                        curve("Eigenvalue error", trace, Iterate::size, Iterate::eigenvalueError),
                        slope(KINK_RATE, last.size(), last.distance()),
                        slope(2 * KINK_RATE, last.size(), last.eigenvalueError())));
    }

    private void optimality() {
        for (Experiment one : List.of(KINK, RIDGE, DOUBLE, KINKS)) {
            List<double[]> terms = reference(one).bestTerms();
            List<double[]> balls = reference(one).bestBalls();
            for (double theta : new double[] {USUAL_THETA, THETAS[THETAS.length - 1]}) {
                Iterate last = trace(one, theta).last();
                double best = Reference.sizeFor(terms, last.error());
                double ball = Reference.sizeFor(balls, last.error());
                row(
                        "optimality",
                        "%s | %s | %.1e | %,d | %,.0f | %,.0f | %.2f | %.1f",
                        one.name(),
                        theta,
                        last.error(),
                        last.size(),
                        best,
                        ball,
                        last.size() / best,
                        ball / last.size());
            }
        }
        Trace trace = trace(RIDGE, USUAL_THETA);
        double floor = trace.last().error() / 2;
        figure.add(
                "The basis against the best (Ridge)",
                "Planewaves N",
                true,
                "H¹ error",
                List.of(
                        curve("Adaptive, θ = " + USUAL_THETA, trace, Iterate::size, Iterate::error),
                        new Curve("Best ball", above(reference(RIDGE).bestBalls(), floor), false),
                        new Curve("Best N terms", above(reference(RIDGE).bestTerms(), floor), true)));
    }

    private static List<double[]> above(List<double[]> sets, double floor) {
        return sets.stream()
                .filter(set -> set[0] >= ASYMPTOTIC && set[1] >= floor)
                .toList();
    }

    private static Curve curve(String name, Trace trace, ToDoubleFunction<Iterate> x, ToDoubleFunction<Iterate> y) {
        return new Curve(
                name,
                trace.iterates().stream()
                        .map(i -> new double[] {x.applyAsDouble(i), y.applyAsDouble(i)})
                        .toList(),
                false);
    }

    /** A line of this slope, a little above a curve's last point. */
    private static Curve slope(double rate, double size, double value) {
        double lifted = 4 * value;
        return new Curve(
                "Slope −" + rate,
                List.of(new double[] {ASYMPTOTIC, lifted * Math.pow(size / ASYMPTOTIC, rate)}, new double[] {
                    size, lifted
                }),
                true);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void row(String table, String format, Object... cells) {
        tables.computeIfAbsent(table, name -> new ArrayList<>())
                .add("| " + String.format(Locale.ROOT, format, cells) + " |");
    }

    /** Each table follows a comment with its name. Its two heading lines stay, and its rows are replaced. */
    private void write(Path folder) throws IOException {
        Path page = folder.resolve("theorems.md");
        List<String> lines = new ArrayList<>(Files.readAllLines(page));
        tables.forEach((name, rows) -> {
            int comment = lines.indexOf("<!-- measured: " + name + " -->");
            if (comment < 0) {
                throw new IllegalStateException(page + " has no place for the table " + name);
            }
            int first = comment + 3;
            while (first < lines.size() && lines.get(first).startsWith("|")) {
                lines.remove(first);
            }
            lines.addAll(first, rows);
        });
        Files.writeString(page, String.join("\n", lines) + "\n");
        figure.write(folder.resolve("theorems.png"));
        System.err.println("Wrote " + page);
    }
}
