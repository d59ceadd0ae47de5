package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;

/** Holes in a twisted bilayer of two semiconductors. */
final class Moire {
    private Moire() {}

    static Example example() {
        return new Example(
                "16_Moire_superlattice",
                "Holes in a twisted semiconductor bilayer, in the continuum model of Wu, Lovorn, Tutuc and MacDonald. At a twist of 2° "
                        + "the first miniband is isolated and 10.9 meV wide. It makes a triangular Hubbard lattice with the hoppings "
                        + "−1.247, 0.177 and 0.095 meV to the first three shells of neighbours. Checked against dense planewave solves in NumPy.",
                "Under Named constants, lower the twist to 1.5°. The band flattens, and the farther hoppings fade.",
                "Plot Bands/Picture",
                Moire::build,
                Moire::check);
    }

    private static void build(Canvas canvas) {
        Node define = canvas.add("Define Potential")
                .at(60, 260)
                .label("Twist 2°")
                .constants("twist = 2°", "a0 = 0.332", "V0 = 6.6", "psi = -94°", "a = a0/twist", "b = 4*pi/(sqrt(3)*a)")
                .set(
                        "formula",
                                "-2*V0*(cos(b*x + psi) + cos(b*(-x + sqrt(3)*y)/2 + psi) + cos(b*(-x - sqrt(3)*y)/2 + psi))",
                        "cell", "sqrt(3)*a/2, a/2; 0, a",
                        "energyUnit", "MEV",
                        "lengthUnit", "NANOMETRE",
                        "effectiveMass", 0.35);
        CrystalExamples.diagram(canvas, define).label("Minibands").set("cluster/count", 4, "pathPoints", 100);
        define.wire("Problem", canvas.add("Wannier Function").at(260, 480).label("The hoppings"));
        canvas.annotate(
                "<p><strong>The constants</strong> are the twist, the monolayer's lattice constant a0 in nm, and the moiré potential's "
                        + "amplitude V0 in meV and phase psi. The period a follows. The mass is 0.35 electron masses.</p><p><strong>Energies "
                        + "are those of holes,</strong> so the lowest band here is the topmost valence band. For electrons, reverse the signs of "
                        + "the bands and the hoppings.</p><p>Wannier Function's second output lists the hoppings by distance, and its picture shows the orbital.</p>",
                560,
                230,
                360,
                320);
    }

    private static void check(Canvas canvas) {
        Rows bands = canvas.node("Minibands").table("Bands");
        assertArrayEquals(
                new double[] {4.874123940, 19.469854741, 45.575783394, 50.378757748},
                bands.where(BandColumns.LABEL, "M").numbers(BandColumns.ENERGY),
                1e-5);
        Node wannier = canvas.node("Wannier Function");
        assertEquals(6.657604257 + 4.257341228, wannier.table("Summary").last("Band width"), 1e-4);
        Rows hoppings = wannier.table("Hoppings");
        assertEquals(-1.2471695, hoppings.where("n1", 1).where("n2", 0).last("Hopping"), 1e-4);
        assertEquals(0.1768227, hoppings.where("n1", 1).where("n2", 1).last("Hopping"), 1e-4);
        assertEquals(0.0954160, hoppings.where("n1", 2).where("n2", 0).last("Hopping"), 1e-4);
    }
}
