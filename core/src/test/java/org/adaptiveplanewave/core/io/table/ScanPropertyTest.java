package org.adaptiveplanewave.core.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Scans as people have them, with any start, step, unit, drift and noise, closed or open, wrapped and with gaps. Each
 * gets the right period or a warning about it. -Dscans=N runs more of them.
 */
class ScanPropertyTest {
    private static final int TRIALS = Integer.getInteger("scans", 150);
    private static final double[] STEPS = {1, 2, 5, 7, 7.5, 8, 10, 12, 15, 20, 30};

    /** These come with every table that names a unit, so they do not count as a warning about the period. */
    private static final String ABOUT_UNITS = ".*(per square degree|taken as they stand).*";

    /** A scan of one period, whose coordinate is in units of which the period has this many. */
    private record Written(String rows, DoubleUnaryOperator truth, double error, boolean regular) {}

    private static Written write(Random random, double period) {
        double[] terms = random.doubles(8, -1, 1).toArray();
        boolean even = random.nextBoolean();
        DoubleUnaryOperator truth = degrees -> IntStream.rangeClosed(1, 4)
                .mapToDouble(n -> (n == 4 ? 0.5 : 5)
                        * terms[n - 1]
                        * Math.cos(n * Math.toRadians(degrees) + (even ? 0 : 3 * terms[n + 3])))
                .sum();
        double range = IntStream.range(0, 360)
                .mapToDouble(truth::applyAsDouble)
                .map(Math::abs)
                .max()
                .orElseThrow();
        double step = STEPS[random.nextInt(STEPS.length)];
        double start = new double[] {0, 0, -180, 60, step, random.nextInt(-1800, 1800) / 10.0}[random.nextInt(6)];
        int count = (int) Math.ceil(360 / step) + random.nextInt(2);
        double drift = range * new double[] {0, 1e-6, 1e-3, 0.01, 0.1}[random.nextInt(5)] * random.nextDouble(-1, 1);
        double noise = range * new double[] {0, 0, 1e-4, 3e-3}[random.nextInt(4)];
        boolean lastAlone = random.nextBoolean();
        boolean turn = period == 360 || period == 2 * Math.PI;
        boolean wrapped = turn && random.nextInt(6) == 0;
        double jitter = random.nextInt(8) == 0 ? 0.2 : 0;
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = start + i * step + jitter * random.nextDouble(-1, 1);
            double value = truth.applyAsDouble(angle)
                    + noise * random.nextGaussian()
                    + drift * (lastAlone ? Math.floorDiv(i, count - 1) : i / (count - 1.0));
            rows.add(String.format(
                    Locale.ROOT,
                    "%.7f,%.8f",
                    (wrapped ? Math.IEEEremainder(angle, 360) : angle) * period / 360,
                    value));
        }
        int gaps = step < 30 && random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0;
        for (int i = 0; i < gaps; i++) {
            // A table alone cannot show that its ends are missing; the turn can.
            rows.remove(turn ? random.nextInt(rows.size()) : random.nextInt(1, rows.size() - 1));
        }
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        return new Written(
                String.join("\n", rows) + "\n",
                truth,
                Math.abs(drift) + 5 * noise + 1e-4 * range,
                gaps == 0 && jitter == 0 && 360 % step == 0);
    }

    private static List<String> warnings(DefinePotential.Result result) {
        return result.warnings().stream()
                .filter(warning -> !warning.matches(ABOUT_UNITS))
                .toList();
    }

    @Test
    void anAngleAlwaysGivesOneTurnAndTheCurve() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(7919L * seed + 1);
            boolean degrees = random.nextInt(4) > 0;
            Written scan = write(random, degrees ? 360 : 2 * Math.PI);
            String heading =
                    List.of("x", "phi", degrees ? "Dihedral (°)" : "angle/rad").get(random.nextInt(3));
            boolean kcal = random.nextBoolean();
            DefinePotential.Result result = Inputs.define(
                    Inputs.SAMPLES,
                    Inputs.table(heading + (kcal ? ",E (kcal/mol)\n" : ",E\n") + scan.rows()),
                    "",
                    "",
                    new DefinePotential.Scales("kJ/mol,angle", "", "3", ""));
            String where = "Seed " + seed + ": " + result.warnings();
            assertEquals(2 * Math.PI, result.problem().cell().volume(), where);
            for (int angle = 0; angle < 360; angle += 17) {
                double value = result.problem().potential().valueAt(angle / 360.0) / (kcal ? 4.184 : 1);
                assertEquals(scan.truth().applyAsDouble(angle), value, 3 * scan.error(), where);
            }
            assertTrue(
                    !scan.regular() || scan.error() > 0.01 || result.warnings().isEmpty(), where);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Dihedral (deg), 360, 1",
        "torsion, 360, 1",
        "phi (rad), 6.283185307179586, 1",
        "x, 360, 0.8",
        "x (nm), 5, 0.9",
        "x, 5.431, 0.6"
    })
    void withoutUnitsThePeriodIsRightOrTheUserIsTold(String heading, double period, double leastRight) {
        int right = 0;
        int read = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Written scan = write(new Random(104729L * seed + 5), period);
            boolean turn = period == 360 || period == 2 * Math.PI;
            if (!turn && !scan.regular()) {
                continue;
            }
            DefinePotential.Result result = Inputs.samples(heading + ",E\n" + scan.rows());
            boolean found = Math.abs(result.problem().cell().volume() / period - 1) < 1e-6;
            assertTrue(found || !warnings(result).isEmpty(), "Seed " + seed + ": " + result.report());
            right += found ? 1 : 0;
            read++;
        }
        assertTrue(right >= leastRight * read, right + " of " + read + " periods are right");
    }
}
