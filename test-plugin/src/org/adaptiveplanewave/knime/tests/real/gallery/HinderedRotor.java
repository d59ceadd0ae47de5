package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.CsvReader;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;

/** From a torsion scan to thermochemistry. */
final class HinderedRotor {
    private static final double BARRIER = 11.373;
    private static final double GAS_CONSTANT = 8.314462618;

    private HinderedRotor() {}

    static Example example() {
        return new Example(
                "14_Hindered_rotor",
                "A methyl group's torsion scan, in degrees and kJ/mol, gives its levels and thermodynamic functions: at 300 K, "
                        + "S = 7.333 and C = 8.420 J/(mol K). The scan samples a threefold cosine with a barrier of 11.373 kJ/mol. That "
                        + "rotor is from the tests of RMG-Py (W. H. Green, R. H. West and the RMG Team), whose Q, S and C from 300 to 2000 K are met to 1e-4.",
                "Point the CSV Reader at your own scan, and set its reduced moment of inertia in Define Potential and its symmetry number in Thermodynamics.",
                "Thermodynamics/Picture",
                HinderedRotor::build,
                HinderedRotor::check);
    }

    private static void build(Canvas canvas) {
        Stream<String> rows = IntStream.rangeClosed(0, 36)
                .mapToObj(step -> String.format(
                        Locale.ROOT,
                        "%d,%.6f",
                        10 * step,
                        BARRIER / 2 * (1 - Math.cos(3 * Math.toRadians(10 * step)))));
        Node scan = CsvReader.add(
                canvas,
                "scan.csv",
                Stream.concat(Stream.of("Dihedral (deg),Energy (kJ/mol)"), rows).toArray(String[]::new));
        Node define = canvas.add("Define Potential").at(220, 340).label("I = 1.56764 amu Å²");
        define.set("source", "SAMPLES", "energyUnit", "KJ_PER_MOL", "lengthUnit", "ANGLE", "inertia", "1.56764");
        scan.at(60, 330).label("The scan").wire(1, define, "Data");
        define.wire("Problem", canvas.add("Plot Potential").at(400, 260).label("Check the fit"));
        define.wire(
                "Problem",
                canvas.add("Thermodynamics")
                        .at(400, 420)
                        .label("The answer")
                        .set("temperatures", "20..2000 step 20", "symmetry", 3));
        canvas.annotate(
                "<p><strong>The scan</strong> needs an angle and an energy, with their units in the headings. Define Potential's Report "
                        + "says how it was read.</p><p><strong>The answer</strong> is the rotor's own share, with energies counted from its "
                        + "lowest level. It replaces the torsion's harmonic mode in your frequency calculation. The zero-point energy has a "
                        + "column of its own, and the second output lists the torsional levels.</p>",
                520,
                230,
                400,
                260);
    }

    /** RMG-Py's values are for 300, 500, 1000, 1500 and 2000 K, and in units of R. */
    private static void check(Canvas canvas) {
        Rows functions = canvas.node("Thermodynamics").table("Functions");
        assertArrayEquals(new double[] {300, 500, 1000, 1500, 2000}, atFive(functions, "Temperature", 1));
        assertArrayEquals(
                new double[] {1.39947, 1.94793, 3.30171, 4.45856, 5.45188},
                atFive(functions, "Partition function", 1),
                1e-4);
        assertArrayEquals(
                new double[] {0.881906, 1.39397, 1.95536, 2.21232, 2.37673},
                atFive(functions, "Entropy in J/(mol K)", GAS_CONSTANT),
                1e-4);
        assertArrayEquals(
                new double[] {1.01271, 0.945341, 0.684451, 0.591949, 0.554087},
                atFive(functions, "Heat capacity in J/(mol K)", GAS_CONSTANT),
                1e-4);
    }

    private static double[] atFive(Rows functions, String column, double unit) {
        return IntStream.of(300, 500, 1000, 1500, 2000)
                .mapToDouble(kelvin -> functions.numbers(column)[kelvin / 20 - 1] / unit)
                .toArray();
    }
}
