package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.CsvReader;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.adaptiveplanewave.knime.tests.real.engine.TableNodes;

/** The Bose-Hubbard parameters of atoms in a cubic lattice of light. */
final class OpticalLattice {
    private static final String ANSWER = "The answer";
    private static final String DEPTH = "Depth (Er)";
    private static final String J = "J (Er)";
    private static final String U = "U (Er)";

    private OpticalLattice() {}

    static Example example() {
        return new Example(
                "15_Optical_lattice",
                "The tunnelling J and the on-site interaction U of the Bose-Hubbard model, for a cubic lattice 4 to 30 recoil energies (Er) deep. "
                        + "The scattering length is 0.01 lattice spacings, about that of rubidium 87 in light of 1064 nm. At 10 Er, "
                        + "J = 0.01918 Er and U = 0.2147 Er. Checked against Wannier functions summed from dense solves in NumPy.",
                "Replace the second CSV Reader by a Table Creator with the same two columns, and type your own atom's a/d.",
                "Plot Sweep/Picture",
                OpticalLattice::build,
                OpticalLattice::check);
    }

    private static void build(Canvas canvas) {
        Sweep sweep = Sweep.over(
                canvas, 260, "depths.csv", "depth", "4.0", "6.0", "8.0", "10.0", "15.0", "20.0", "25.0", "30.0");
        sweep.define()
                .label("One standing wave")
                .constants("depth = 10")
                .set("formula", "depth*sin(x)^2", "cell", "pi");
        Node wannier = canvas.add("Wannier Function").at(480, 350).label("J and ∫|w|⁴");
        sweep.define().wire("Problem", wannier);
        Node end = sweep.collect(wannier, "Summary", 620);

        Node atom = CsvReader.add(canvas, "atom.csv", "a/d,8 pi^2", "0.01," + 8 * Math.PI * Math.PI)
                .at(760, 400)
                .label("Scattering length a\nover spacing d");
        Node both = canvas.add(Knime.CROSS_JOINER).at(880, 280);
        end.wire(1, both, 1);
        atom.wire(1, both, 2);
        TableNodes tables = new TableNodes(canvas);
        Node square = tables.combine(both, "Its square", "Sum of squares", "Quartic integral")
                .at(1010, 280)
                .label("(∫|w|⁴)²");
        Node product = tables.combine(square, U, "Product", "8 pi^2", "a/d", "Quartic integral", "Its square")
                .at(1160, 280)
                .label("U");
        Node named = tables.rename(product, "depth", DEPTH, "J", J).at(1310, 280);
        Node answer = tables.keep(named, DEPTH, J, U).at(1440, 280).label(ANSWER);
        Sweep.plot(canvas, answer, DEPTH, J, U)
                .at(1560, 280)
                .set("logarithmic", true, "title", "Hubbard parameters of a cubic lattice");
        canvas.annotate(
                "<p><strong>Units.</strong> With x in units of 1/k, where k = 2π/λ, and energies in Er = ħ²k²/2m, one axis has "
                        + "H = −d²/dx² + depth · sin²x, and the spacing d is π.</p><p><strong>Three axes.</strong> The cubic lattice separates, so "
                        + "J is that of one axis, and U = (4πħ²a/m) ∫|w|⁴ d³r = 8π² (a/d) (∫|w|⁴ dx)³ Er. The two Column Aggregators multiply that out.</p>",
                20,
                520,
                900,
                130);
    }

    private static void check(Canvas canvas) {
        Rows answer = canvas.node(ANSWER).table(1);
        assertEquals(List.of(DEPTH, J, U), answer.columns());
        assertArrayEquals(new double[] {4, 6, 8, 10, 15, 20, 25, 30}, answer.numbers(DEPTH));
        assertArrayEquals(
                new double[] {
                    0.0854900703,
                    0.0507730274,
                    0.0307992563,
                    0.0191824521,
                    0.0065188156,
                    0.0024913501,
                    0.0010385824,
                    0.0004628835
                },
                answer.numbers(J),
                1e-9);
        assertArrayEquals(
                new double[] {0.0847775, 0.1298531, 0.1733650, 0.2147212, 0.3104515, 0.3985786, 0.4815378, 0.5606353},
                answer.numbers(U),
                1e-6);
    }
}
