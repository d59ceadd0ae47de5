package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.engine.TableNodes;
import org.adaptiveplanewave.knime.tests.real.engine.TableNodes.Aggregate;

/** A superconducting qubit: H = 4 E_C (n + n_g)² − E_J cos φ. */
final class Transmon {
    private static final String ANSWER = "The answer";
    private static final String RATIO = "EJ/EC";
    private static final String F01 = "f01 (GHz)";
    private static final String F12 = "f12 (GHz)";
    private static final String ANHARMONICITY = "Anharmonicity (GHz)";
    private static final String DISPERSION = "Charge dispersion of f01 (GHz)";
    private static final String N01 = "Charge element n01";
    private static final String N12 = "Charge element n12";

    private Transmon() {}

    static Example example() {
        return new Example(
                "13_Transmon",
                "A transmon with EC = 0.25 GHz, for EJ/EC from 10 to 60. At 50 it has f01 = 4.7355 GHz, an anharmonicity of −287 MHz, "
                        + "a charge dispersion of 9.9 kHz and a charge matrix element n01 = 1.088. The dispersion falls exponentially, while "
                        + "the anharmonicity stays near −EC. Checked against a diagonalisation in the charge basis in NumPy.",
                "Type your own EC, in GHz, under Named constants in both Define Potential nodes.",
                "Charge dispersion/Picture",
                Transmon::build,
                Transmon::check);
    }

    private static Node qubit(Node define) {
        return define.constants("EC = 0.25", "ratio = 50", "EJ = ratio*EC", "ng = 0")
                .set(
                        "formula",
                        "V(phi) = -EJ*cos(phi)",
                        "centred",
                        true,
                        "energyUnit",
                        "GHZ",
                        "kinetic",
                        "4*EC",
                        "blochVector",
                        "ng");
    }

    private static Node charge(Canvas canvas, Node define, Node solve, int x, int y) {
        Node elements = canvas.add("Matrix Elements").at(x, y);
        Loop.bend(define.wire("Problem", elements), x - 130, y - 40);
        List.of("Results", "Coefficients").forEach(port -> solve.wire(port, elements));
        return elements;
    }

    private static void build(Canvas canvas) {
        Node one = qubit(canvas.add("Define Potential").at(60, 260).label("EJ/EC = 50"));
        Node levels = SolveExamples.solve(canvas, one, 220, 400)
                .label("Levels in GHz")
                .set("cluster/count", 4);
        SolveExamples.plot(canvas, one, levels, 400, 260);
        charge(canvas, one, levels, 400, 400).label("Charge n");
        canvas.annotate(
                "<p><strong>H = 4 EC (n + ng)² − EJ cos φ.</strong> In Define Potential's advanced settings, 4 EC is the kinetic factor "
                        + "and the offset charge ng is the Bloch vector. The charge n + ng is the operator px. States count from 1, so "
                        + "f01 is the transition from state 1 to state 2.</p><p>The sweep solves each ratio at ng = 0 and ½. The charge "
                        + "dispersion is the difference of the two f01, and all other numbers are the mean of the two. "
                        + "Below a ratio of 30, the anharmonicity varies widely about that mean.</p>",
                520,
                230,
                560,
                200);

        Stream<String> rows = IntStream.of(10, 20, 30, 40, 50, 60)
                .boxed()
                .flatMap(ratio -> Stream.of(ratio + ",0.0", ratio + ",0.5"));
        Sweep sweep = Sweep.over(
                canvas,
                560,
                "ratios.csv",
                Stream.concat(Stream.of("ratio,ng"), rows).toArray(String[]::new));
        Node solve =
                SolveExamples.solve(canvas, qubit(sweep.define()), 480, 690).set("cluster/count", 3);
        Node end = sweep.collect(charge(canvas, sweep.define(), solve, 620, 680), "Elements", 740);

        TableNodes tables = new TableNodes(canvas);
        String energy = "Transition energy";
        Node pivot = tables.pivot(
                        end,
                        "ratio",
                        List.of("State i", "State j"),
                        Aggregate.mean(energy),
                        Aggregate.range(energy),
                        Aggregate.mean("Magnitude"))
                .at(1000, 570)
                .label("One row for\neach ratio");
        Node sum = tables.combine(
                        pivot,
                        ANHARMONICITY,
                        "Sum_V2.5.2",
                        "2_3+Mean(Transition energy)",
                        "2_1+Mean(Transition energy)")
                .at(1130, 570)
                .label("f12 − f01");
        Node named = tables.rename(
                        sum,
                        "ratio",
                        RATIO,
                        "1_2+Mean(Transition energy)",
                        F01,
                        "2_3+Mean(Transition energy)",
                        F12,
                        "1_2+Range(Transition energy)",
                        DISPERSION,
                        "1_2+Mean(Magnitude)",
                        N01,
                        "2_3+Mean(Magnitude)",
                        N12)
                .at(1280, 570);
        Node answer = tables.keep(named, RATIO, F01, F12, ANHARMONICITY, DISPERSION, N01, N12)
                .at(1410, 570)
                .label(ANSWER);
        Sweep.plot(canvas, answer, RATIO, F01, F12)
                .at(1560, 330)
                .label("Frequencies")
                .set("title", "Transition frequencies of a transmon");
        Sweep.plot(canvas, answer, RATIO, ANHARMONICITY).at(1560, 450).label("Anharmonicity");
        Sweep.plot(canvas, answer, RATIO, DISPERSION)
                .at(1560, 570)
                .label("Charge dispersion")
                .set("logarithmic", true, "title", "Charge dispersion of a transmon");
        Sweep.plot(canvas, answer, RATIO, N01, N12)
                .at(1560, 690)
                .label("Charge elements")
                .set("title", "Charge matrix elements of a transmon");
    }

    private static void check(Canvas canvas) {
        Rows answer = canvas.node(ANSWER).table(1);
        assertEquals(7, answer.columns().size());
        assertArrayEquals(new double[] {10, 20, 30, 40, 50, 60}, answer.numbers(RATIO));
        assertArrayEquals(
                new double[] {1.943471826, 2.886528975, 3.603198666, 4.205551445, 4.735474777, 5.214162636},
                answer.numbers(F01),
                1e-8);
        assertArrayEquals(
                new double[] {-0.352498143, -0.325936521, -0.303817385, -0.293382289, -0.287143020, -0.282900977},
                answer.numbers(ANHARMONICITY),
                1e-8);
        assertArrayEquals(
                new double[] {6.2809581538e-2, 4.352910372e-3, 4.48149047e-4, 6.0518154e-5, 9.907575e-6, 1.875308e-6},
                answer.numbers(DISPERSION),
                1e-9);
        assertArrayEquals(
                new double[] {0.6950199, 0.8487886, 0.9486698, 1.0250514, 1.0878009, 1.1415120},
                answer.numbers(N01),
                1e-6);
        assertArrayEquals(
                new double[] {0.8737788, 1.1273312, 1.2823102, 1.3971761, 1.4902703, 1.5693393},
                answer.numbers(N12),
                1e-6);
    }
}
