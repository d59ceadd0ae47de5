package org.adaptiveplanewave.core.trust;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.trust.Model.Factor;
import org.adaptiveplanewave.core.trust.Model.Part;
import org.adaptiveplanewave.core.trust.Model.Profile;
import org.adaptiveplanewave.core.trust.Model.Reference;

/**
 * Problems that are made to mislead the expansion of V, each from one seed. None comes apart into functions of one
 * variable. They are solved to an accuracy, and one in four in extreme units.
 */
final class RandomFormulaProblems {
    enum Kind {
        /** Cosines that are clipped near their minimum. */
        CLIP,
        /** A small patch with a kink, around an extreme. */
        CLIPPED_PEAK,
        /** A checkerboard. */
        TILES,
        /** A kink along two families of oblique lines, which cross. */
        FOLDS,
        CURVED_JUMP,
        QUOTIENT,
        NON_PERIODIC,
        WALL,
        /** One of the last four in three dimensions. */
        SPACE
    }

    private final Random random;

    RandomFormulaProblems(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    Drawn draw(Kind kind) {
        GroundStates plane = new GroundStates(random, 2);
        return switch (kind) {
            case CLIP -> {
                ClippedCosines well = new ClippedCosines(between(1, 50), between(0.002, 0.3));
                yield drawn(well.formula(), square(2 * Math.PI), new double[2], well.solve(16), between(1e-5, 1e-2));
            }
            case CLIPPED_PEAK -> drawn(plane.clippedPeak(), between(1e-5, 1e-2));
            case TILES -> tiles();
            case FOLDS -> folds();
            case CURVED_JUMP -> drawn(plane.curvedJump(), between(1e-3, 1e-1));
            case QUOTIENT -> drawn(plane.quotient(), between(1e-9, 1e-2));
            case NON_PERIODIC -> drawn(plane.nonPeriodic(), between(1e-4, 1e-2));
            case WALL -> drawn(plane.wall(), between(1e-6, 1e-2));
            case SPACE -> space();
        };
    }

    /** Log-uniform, and short enough to read. */
    private double between(double least, double most) {
        return Double.parseDouble(String.valueOf((float) (least * Math.pow(most / least, random.nextDouble()))));
    }

    private static double[][] square(double edge) {
        return new double[][] {{edge, 0}, {0, edge}};
    }

    private double[] bloch() {
        return random.nextBoolean()
                ? new double[2]
                : new double[] {random.nextInt(50) / 100.0, random.nextInt(50) / 100.0};
    }

    /** A curved jump is rare here, since it takes seconds. */
    private Drawn space() {
        GroundStates states = new GroundStates(random, 3);
        int choice = random.nextInt(20);
        if (choice == 0) {
            return drawn(states.curvedJump(), between(3e-2, 0.3));
        }
        return choice < 13
                ? drawn(states.quotient(), between(1e-7, 1e-2))
                : drawn(choice < 19 ? states.nonPeriodic() : states.wall(), between(1e-2, 0.1));
    }

    /** With b = 1 on the even tiles along an axis, a checkerboard is b(x) + b(y) - 2 b(x) b(y). */
    private Drawn tiles() {
        int pairs = 1 + random.nextInt(4);
        double height = between(0.5, 10);
        double shift = random.nextBoolean() ? 0 : random.nextInt(100) / 100.0;
        Factor x = new Factor(Profile.step(Math.PI / 2), pairs, 0, Math.PI * (0.5 + shift));
        Factor y = new Factor(Profile.step(Math.PI / 2), 0, pairs, Math.PI / 2);
        Model model = new Model(
                2,
                square(2 * pairs),
                1,
                bloch(),
                List.of(new Part(height, x), new Part(height, y), new Part(-2 * height, x, y)));
        String formula = "if(mod(floor(X-%s)+floor(Y),2)<1,0,%s)".formatted(shift, height);
        return drawn(
                formula, model.cell(), model.k(), model.solve(1 + random.nextInt(2), 7 * pairs), between(3e-3, 1e-1));
    }

    /** |cos u + cos v| is 2 |cos((u + v)/2)| |cos((u - v)/2)|. */
    private Drawn folds() {
        double height = (random.nextBoolean() ? 1 : -1) * between(0.5, 5);
        double phase = random.nextInt(63) / 10.0;
        Part product = new Part(
                2 * height,
                new Factor(Profile.KINK, 1, 1, phase + Math.PI),
                new Factor(Profile.KINK, 1, -1, phase + Math.PI));
        Model model = new Model(2, square(2 * Math.PI), 1, bloch(), List.of(product));
        String formula = "%s*abs(cos(X-%s)+cos(Y))".formatted(height, phase);
        return drawn(formula, model.cell(), model.k(), model.solve(1 + random.nextInt(4), 11), between(1e-4, 1e-1));
    }

    private Drawn drawn(GroundStates.Made made, double accuracy) {
        // The formula's constants are rounded, and a wall leaves a trace.
        Reference zero = new Reference(new double[1], 0, 1e-12);
        return drawn(made.formula(), made.cell(), new double[made.cell().length], zero, accuracy);
    }

    /** Restates a problem with a kinetic factor of 1 in other units, and asks for the eigenvalues of its reference. */
    private Drawn drawn(String formula, double[][] cell, double[] k, Reference reference, double accuracy) {
        boolean extreme = random.nextInt(4) == 0;
        double length = extreme ? Math.pow(10, random.nextInt(21) - 10) : 1;
        double energy = extreme ? Math.pow(10, random.nextInt(41) - 20) : 1;
        String text = extreme ? energy + "*(" + formula + ")" : formula;
        for (String variable : List.of("x", "y", "z")) {
            text = text.replace(
                    variable.toUpperCase(Locale.ROOT), extreme ? "(" + variable + "/" + length + ")" : variable);
        }
        EstimateError.Options defaults = EstimateError.Options.DEFAULT;
        EstimateError.Options goal = new EstimateError.Options(
                defaults.tolerance(), defaults.zeta(), 200_000, true, energy * accuracy, Insistence.NONE);
        Run run = new Run(
                text,
                Arrays.stream(cell).map(vector -> join(vector, length)).collect(Collectors.joining(";")),
                join(k, 1),
                energy * length * length,
                new SolveCluster.Options(reference.values().length, 0),
                new AdaptiveSolve.Options(InitialBasis.Options.DEFAULT, goal, Mark.Options.DEFAULT));
        Reference scaled = new Reference(
                Arrays.stream(reference.values()).map(value -> energy * value).toArray(),
                energy * reference.excess(),
                energy * reference.rounding());
        return new Drawn(run, scaled, false);
    }

    private static String join(double[] numbers, double factor) {
        return Arrays.stream(numbers)
                .mapToObj(number -> String.valueOf(factor * number))
                .collect(Collectors.joining(","));
    }
}
