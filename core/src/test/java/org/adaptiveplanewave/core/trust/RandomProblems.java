package org.adaptiveplanewave.core.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.trust.Model.Factor;
import org.adaptiveplanewave.core.trust.Model.Part;
import org.adaptiveplanewave.core.trust.Model.Profile;
import org.adaptiveplanewave.core.trust.Model.Reference;

/** Problems that are made to mislead an adaptive solver, each from one seed. */
final class RandomProblems {
    enum Kind {
        /** A narrow well whose level lies close to that of a wide one. */
        HIDDEN_WELL,
        /** A period that is a fraction of the cell's, exactly or nearly. */
        HIDDEN_SYMMETRY,
        /** A strong short wave, which a small basis does not feel. */
        SHORT_WAVE,
        /** A kink or a jump. */
        ROUGH,
        /** The sum of one of the first three along x and one along y; often the same, for multiple eigenvalues. */
        CROSSED,
        /** Ridges and waves along one oblique index of a skew cell. */
        RIDGE,
        /** Wells and waves in two dimensions, repeated within a skew or square cell. */
        SUPERCELL,
        /** The same, without a symmetry. */
        PLANE
    }

    private static final double LINE_RADIUS = 140;

    private final Random random;
    private final double kinetic;
    private final boolean bloch;
    private final int count;
    private final int skip;

    RandomProblems(long seed) {
        random = new Random(new Random(seed).nextLong());
        kinetic = pick(1, 1, 0.5, 2);
        bloch = random.nextInt(3) == 0;
        count = 1 + random.nextInt(6);
        skip = random.nextInt(3) == 0 ? 1 + random.nextInt(8) : 0;
    }

    Drawn draw(Kind kind) {
        int top = count + skip;
        if (kind == Kind.CROSSED) {
            Model x = line(Kind.values()[random.nextInt(3)], 0.4);
            Model y = random.nextBoolean() ? x : line(Kind.values()[random.nextInt(2)], 0.2);
            Reference a = x.solve(top, LINE_RADIUS);
            Reference b = y.solve(top, LINE_RADIUS);
            double[] sums = Arrays.stream(a.values())
                    .flatMap(u -> Arrays.stream(b.values()).map(v -> u + v))
                    .sorted()
                    .toArray();
            return drawn(
                    kind,
                    Model.crossed(x, y),
                    new Reference(sums, a.excess() + b.excess(), a.rounding() + b.rounding()));
        }
        int repeats = kind == Kind.SUPERCELL ? 2 + random.nextInt(2) : 1;
        Model model =
                switch (kind) {
                    case RIDGE -> ridge();
                    case SUPERCELL, PLANE -> plane(repeats);
                    default -> line(kind, 1);
                };
        return drawn(
                kind,
                model,
                model.solve(top, model.dimension() == 1 ? LINE_RADIUS : kind == Kind.RIDGE ? 90 : 9 * repeats + 5));
    }

    private Drawn drawn(Kind kind, Model model, Reference reference) {
        double[][] a = model.cell();
        String cell = model.dimension() == 1 ? "" + a[0][0] : a[0][0] + "," + a[0][1] + ";" + a[1][0] + "," + a[1][1];
        String k = model.k()[0] + (model.dimension() == 1 ? "" : "," + model.k()[1]);
        double tolerance =
                kind == Kind.ROUGH ? pick(1, 0.1, 1e-2, 1e-3) : pick(3, 1, 0.3, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8);
        boolean starved = random.nextInt(12) == 0;
        InitialBasis.Options initial = starved || random.nextInt(5) == 0
                ? InitialBasis.Options.DEFAULT
                : new InitialBasis.Options(InitialBasis.Start.BALL, pick(0, 1, 1, 2, 4));
        EstimateError.Options goal = new EstimateError.Options(
                tolerance,
                pick(EstimateError.Options.DEFAULT.zeta(), 0.1, 0.01, 0.9),
                starved ? 30 + random.nextInt(300) : 200_000,
                true);
        Mark.Options mark = new Mark.Options(
                Mark.Strategy.DORFLER,
                pick(Mark.Options.DEFAULT.theta(), 0.99, 0.9, 0.7),
                true,
                Mark.Options.DEFAULT.growth());
        Run run = new Run(
                model.formula(),
                cell,
                k,
                kinetic,
                new SolveCluster.Options(count, skip),
                new AdaptiveSolve.Options(initial, goal, mark));
        return new Drawn(run, reference, starved);
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Log-uniform, and short enough to read. */
    private double between(double least, double most) {
        return Double.parseDouble(String.valueOf((float) (least * Math.pow(most / least, random.nextDouble()))));
    }

    private double phase() {
        return random.nextInt(3) == 0 ? 0 : random.nextInt(63) / 10.0;
    }

    private double fraction() {
        return bloch ? pick(0.5, 1.0 / 3, 1e-4, random.nextInt(100) / 100.0 - 0.5) : 0;
    }

    /** A model in one dimension; a strength below 1 makes it milder. */
    private Model line(Kind kind, double strength) {
        double length = pick(2 * Math.PI, 2 * Math.PI, 3, 10);
        double unit = kinetic * Math.pow(2 * Math.PI / length, 2);
        List<Part> parts = new ArrayList<>();
        switch (kind) {
            case HIDDEN_WELL -> parts.addAll(wells(1, 0, unit, strength));
            case HIDDEN_SYMMETRY -> {
                int repeats = 2 + random.nextInt(5);
                Profile profile = random.nextBoolean() ? Profile.COSINE : Profile.well(between(1, 8));
                parts.add(new Part(-unit * between(1, 400 * strength), new Factor(profile, repeats, 0, phase())));
                parts.add(new Part(unit * pick(0, 0, 1e-9, 1e-5, 1e-2), new Factor(Profile.COSINE, 1, 0, phase())));
            }
            case SHORT_WAVE -> {
                int frequency = 10 + random.nextInt(18);
                parts.add(new Part(
                        unit * between(10, 600 * strength), new Factor(Profile.COSINE, frequency, 0, phase())));
                parts.add(new Part(
                        unit * between(1, 300 * strength), new Factor(Profile.COSINE, frequency + 1, 0, phase())));
                parts.add(new Part(unit * between(0.1, 10), new Factor(Profile.COSINE, 1, 0, phase())));
            }
            default -> {
                Profile profile = random.nextBoolean() ? Profile.KINK : Profile.step(between(0.03, 2));
                parts.add(new Part(
                        pick(-1, 1) * unit * between(1, 60), new Factor(profile, 1 + random.nextInt(2), 0, phase())));
                parts.add(new Part(unit * pick(0, 1, 10), new Factor(Profile.COSINE, 1, 0, phase())));
            }
        }
        return new Model(1, new double[][] {{length, 0}, {0, 1}}, kinetic, new double[] {fraction(), 0}, parts);
    }

    /** A wide well, and opposite it a narrow one whose harmonic ground state lies near the wide one's. */
    private List<Part> wells(int a, int b, double unit, double strength) {
        double depth = between(10, 200 * strength);
        double level = (depth - Math.sqrt(depth)) * between(0.8, 1.15);
        double sharpness = between(20, 600 * strength);
        double root = (Math.sqrt(sharpness / 2) + Math.sqrt(sharpness / 2 + 4 * level)) / 2;
        double place = phase();
        return List.of(
                new Part(-unit * depth, new Factor(Profile.well(2), a, b, place)),
                new Part(
                        -unit * root * root * between(0.8, 1),
                        new Factor(Profile.well(sharpness), a, b, place + pick(Math.PI, 3.2, 2.5))));
    }

    private double[][] cell() {
        double[][] seconds = {{0, 6}, {3, 3 * Math.sqrt(3)}, {0, 4.5}, {-2, 5}, {5, 4}};
        return new double[][] {{6, 0}, seconds[random.nextInt(seconds.length)]};
    }

    private Model ridge() {
        int[] m = new int[][] {{1, -1}, {1, 1}, {2, 1}, {0, 1}, {2, 0}}[random.nextInt(5)];
        List<Part> parts = new ArrayList<>(wells(m[0], m[1], kinetic * 2, 0.1));
        parts.add(new Part(pick(0, 5), new Factor(Profile.COSINE, 3 * m[0], 3 * m[1], phase())));
        return new Model(2, cell(), kinetic, new double[] {fraction(), fraction()}, parts);
    }

    private Model plane(int n) {
        List<Part> parts = new ArrayList<>();
        double unit = kinetic * n * n;
        boolean symmetric = random.nextInt(3) == 0;
        double height = pick(-1, 1) * unit * between(0.01, 6);
        for (int[] m : new int[][] {{n, 0}, {0, n}, {n, n}}) {
            parts.add(new Part(
                    symmetric ? height : unit * between(0.1, 6),
                    new Factor(Profile.COSINE, m[0], m[1], symmetric ? 0 : phase())));
        }
        for (int wells = symmetric ? 0 : random.nextInt(3); wells > 0; wells--) {
            Profile profile = Profile.well(between(1, 4));
            parts.add(new Part(
                    -unit * between(3, 30), new Factor(profile, n, 0, phase()), new Factor(profile, 0, n, phase())));
        }
        return new Model(2, cell(), kinetic, new double[] {fraction(), fraction()}, parts);
    }
}
