package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;

/** The examples built on Band Structure. Reference values are from dense planewave solves in NumPy. */
final class CrystalExamples {
    private static final String PATH = "Along the path";

    private CrystalExamples() {}

    static List<Example> all() {
        return List.of(
                new Example(
                        "05_Honeycomb_Dirac_point",
                        "The two lowest bands of a honeycomb lattice touch in a cone at K, as those of graphene do. "
                                + "The lower branch solves a grid of k-points for the density of states, which dips at that energy.",
                        "Choose the kagome preset and ask for three bands. One of them is nearly flat.",
                        "Plot Bands/Picture",
                        CrystalExamples::honeycomb,
                        CrystalExamples::checkHoneycomb),
                new Example(
                        "06_Silicon_bands",
                        "Silicon's eight lowest bands, in eV, from the pseudopotential of Cohen and Bergstresser. The gap above "
                                + "the fourth band is indirect: the valence band peaks at Γ, and the conduction band dips near X.",
                        "Choose GaAs as the material. Its gap is direct.",
                        "Plot Bands/Picture",
                        CrystalExamples::silicon,
                        CrystalExamples::checkSilicon));
    }

    static Node diagram(Canvas canvas, Node define) {
        Node bands = canvas.add("Band Structure").at(260, 340).label(PATH);
        Node plot = canvas.add("Plot Bands").at(460, 260).label("Band diagram");
        define.wire("Problem", bands);
        define.wire("Problem", plot);
        bands.wire("Bands", plot);
        bands.wire("Gaps", plot);
        return bands;
    }

    private static void honeycomb(Canvas canvas) {
        Node define = canvas.add("Define Potential")
                .at(60, 260)
                .label("Honeycomb")
                .set("source", "PRESET", "preset", "HONEYCOMB_LATTICE");
        diagram(canvas, define).set("cluster/count", 2);
        Node grid = canvas.add("Band Structure").at(260, 560).label("On a grid");
        grid.set(
                "points",
                "GRID",
                "gridSize",
                24,
                "cluster/count",
                3,
                "estimate/stop",
                "TOLERANCE",
                "estimate/tolerance",
                1e-3);
        Node density = canvas.add("Density of States").at(460, 480);
        define.wire("Problem", grid);
        Loop.bend(define.wire("Problem", density), 220, 486);
        grid.wire("Bands", density);
    }

    private static void checkHoneycomb(Canvas canvas) {
        Rows cone = canvas.node(PATH).table("Bands").where(BandColumns.LABEL, "K");
        Example.assertEncloses(cone, BandColumns.ENERGY, 1e-8, 4.6134317175, 4.6134317175);
        assertEquals(0, canvas.node(PATH).table("Gaps").size());
        assertEquals(3, canvas.node("Density of States").table("Density").last(BandColumns.STATES_BELOW), 1e-3);
    }

    private static void silicon(Canvas canvas) {
        Node define = canvas.add("Define Potential")
                .at(60, 260)
                .label("Silicon")
                .set("source", "MATERIAL", "energyUnit", "EV", "lengthUnit", "ANGSTROM");
        diagram(canvas, define)
                .set(
                        "cluster/count",
                        8,
                        "path",
                        "L-G-X-W-K-G",
                        "estimate/stop",
                        "TOLERANCE",
                        "estimate/tolerance",
                        1e-3);
    }

    private static void checkSilicon(Canvas canvas) {
        Rows bands = canvas.node(PATH).table("Bands");
        double[] gamma = bands.where(BandColumns.LABEL, "Γ").numbers(BandColumns.ENERGY);
        double top = gamma[3];
        assertEquals(3.4244, gamma[4] - top, 1e-4);
        assertEquals(0.9487, bands.where(BandColumns.LABEL, "X").numbers(BandColumns.ENERGY)[4] - top, 1e-4);
        assertEquals(1.8760, bands.where(BandColumns.LABEL, "L").numbers(BandColumns.ENERGY)[4] - top, 1e-4);
        assertEquals(
                List.of("indirect"),
                canvas.node(PATH).table("Gaps").where(BandColumns.BAND_BELOW, 4).texts(Columns.KIND));
    }
}
