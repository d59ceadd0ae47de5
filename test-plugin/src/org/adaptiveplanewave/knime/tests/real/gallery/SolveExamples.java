package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.CsvReader;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;

/** The examples built on Adaptive Solve. Reference values are from dense planewave solves in NumPy and SciPy. */
final class SolveExamples {
    private static final String SOLVE = "Adaptive Solve";
    private static final String DEFINE = "Define Potential";

    private SolveExamples() {}

    static List<Example> all() {
        return List.of(
                new Example(
                        "01_First_result",
                        "The five lowest energy levels in the potential 10 cos(2x), with error bars and pictures. Execute all nodes, "
                                + "then select Plot Results to see the eigenfunctions, or Adaptive Solve to see the tables.",
                        "Open Define Potential and type another formula, such as 20 cos(x) + 8 cos(3x), or 10 cos(x) cos(y) for two dimensions.",
                        "Plot Results/Functions",
                        SolveExamples::first,
                        SolveExamples::checkFirst),
                new Example(
                        "03_Adaptive_against_uniform",
                        "A narrow diagonal ridge in 2D, solved twice to the same tolerance: by Dörfler marking, and by raising a cutoff. "
                                + "The eigenvalues agree. Compare the basis sizes in the two histories, and the two Basis pictures.",
                        "Replace the ridge by a round well, -50*exp(4*(cos(x)+cos(y)-2)). A ball suits it, and most of the lead is gone.",
                        "A thin band/Basis",
                        SolveExamples::race,
                        SolveExamples::checkRace),
                new Example(
                        "04_Sweep_of_the_lattice_depth",
                        "The ground state of a square optical lattice at several depths. Each row of the table sets the parameter "
                                + "that its column is named after, the Loop End gathers one result for each row, and Plot Sweep draws them.",
                        "Replace the CSV Reader by a Table Creator, and type your own depths into a column named depth. Ask for three eigenvalues, and in Plot Sweep for one curve for each Number.",
                        "Plot Sweep/Picture",
                        SolveExamples::sweep,
                        canvas -> {
                            Rows rows = canvas.node("Loop End").table(1);
                            assertArrayEquals(new double[] {4, 8, 20, 40}, rows.numbers("depth"));
                            Example.assertEncloses(
                                    rows,
                                    Columns.EIGENVALUE,
                                    1e-9,
                                    3.0897227917873953,
                                    4.97208622988585,
                                    8.39990795829504,
                                    12.126040086685377);
                        }),
                new Example(
                        "07_Potential_from_a_table",
                        "One potential, 4 cos(πx/3) + 2 cos(2πx/3), given twice as data: by six samples, from which the cell follows, "
                                + "and by its Fourier coefficients. Both give the same levels. Define Potential's report says how it read the table.",
                        "Point a CSV Reader at your own file, or replace it by an Excel Reader or a Table Creator.",
                        "Plot Results/Functions",
                        SolveExamples::tables,
                        canvas -> List.of("From samples", "From coefficients")
                                .forEach(label -> Example.assertEncloses(
                                        canvas.node(label).table("Results"),
                                        Columns.EIGENVALUE,
                                        1e-9,
                                        -1.9982352557136212,
                                        -0.7041524979826894,
                                        1.6745750629143032,
                                        4.278924822198753,
                                        5.7243337326326005))),
                new Example(
                        "10_Cube_files",
                        "The density of silicon's lowest state is written to a cube file in the workflow's data folder, and then read back "
                                + "as a potential. The wire at the top only makes the reader wait for the writer.",
                        "Point the reader at a potential from your own electronic-structure program, and set that program's units in the second Define Potential.",
                        "Plot Potential/Picture",
                        SolveExamples::cubes,
                        SolveExamples::checkCubes));
    }

    static Node solve(Canvas canvas, Node define, int x, int y) {
        Node solve = canvas.add(SOLVE).at(x, y);
        define.wire("Problem", solve);
        return solve;
    }

    static Node plot(Canvas canvas, Node define, Node solve, int x, int y) {
        Node plot = canvas.add("Plot Results").at(x, y);
        define.wire("Problem", plot);
        List.of("History", "Results", "Coefficients").forEach(port -> solve.wire(port, plot));
        return plot;
    }

    private static void first(Canvas canvas) {
        Node define = canvas.add(DEFINE).at(60, 380).label("Type your\nformula here");
        define.wire("Problem", canvas.add("Plot Potential").at(260, 250).label("The potential"));
        Node solve = solve(canvas, define, 260, 460).label("Energy levels");
        plot(canvas, define, solve, 480, 380).label("Three pictures");
        Node evaluate = canvas.add("Evaluate Eigenfunctions").at(480, 560).label("Values for your\nown plots");
        Loop.bend(define.wire("Problem", evaluate), 200, 566);
        solve.wire("Coefficients", evaluate);
    }

    private static void checkFirst(Canvas canvas) {
        Example.assertEncloses(canvas.node(SOLVE).table("Results"), Columns.EIGENVALUE, 1e-10, Example.mathieu());
        double[] density =
                canvas.node("Evaluate Eigenfunctions").table("Values").numbers("Density u1");
        assertEquals(1, 2 * Math.PI * DoubleStream.of(density).average().orElseThrow(), 1e-10);
    }

    private static void race(Canvas canvas) {
        Node define = canvas.add(DEFINE).at(60, 380).label("The ridge");
        define.set("formula", "-100*exp(30*(cos(x-y)-1)) + 3*cos(x) + 2*sin(y)");
        Node adaptive = solve(canvas, define, 280, 260).label("Dörfler marking");
        Node uniform = solve(canvas, define, 280, 500).label("Uniform marking").set("mark/strategy", "UNIFORM");
        List.of(adaptive, uniform)
                .forEach(solve ->
                        solve.set("cluster/count", 2, "estimate/stop", "TOLERANCE", "estimate/tolerance", 1e-3));
        plot(canvas, define, adaptive, 520, 330).label("A thin band");
        plot(canvas, define, uniform, 520, 450).label("A full disc");
    }

    private static void checkRace(Canvas canvas) {
        Node adaptive = canvas.node("Dörfler marking");
        Node uniform = canvas.node("Uniform marking");
        for (Node solve : List.of(adaptive, uniform)) {
            Example.assertEncloses(
                    solve.table("Results"), Columns.EIGENVALUE, 1e-5, -59.2000295697467, -57.43965103194527);
        }
        assertTrue(3 * adaptive.table("Coefficients").size()
                < uniform.table("Coefficients").size());
    }

    private static void sweep(Canvas canvas) {
        Sweep sweep = Sweep.over(canvas, 260, "depths.csv", "depth", "4.0", "8.0", "20.0", "40.0");
        sweep.define().label("Square lattice").set("source", "PRESET", "preset", "SQUARE_LATTICE");
        Node solve =
                solve(canvas, sweep.define(), 480, 350).label("Ground state").set("cluster/count", 1);
        Node end = sweep.collect(solve, "Results", 620).label("Energy\nagainst depth");
        Sweep.plot(canvas, end, "depth", Columns.EIGENVALUE)
                .at(900, 270)
                .set("title", "Ground state of a square lattice, in recoil energies");
    }

    private static void tables(Canvas canvas) {
        Node samples = CsvReader.add(canvas, "samples.csv", "x,V", "0,6", "1,1", "2,-3", "3,-2", "4,-3", "5,1");
        Node sampled = canvas.add(DEFINE).at(220, 270).set("source", "SAMPLES");
        samples.at(60, 260).label("Samples").wire(1, sampled, "Data");
        plot(canvas, sampled, solve(canvas, sampled, 380, 340).label("From samples"), 560, 270);
        Node terms = CsvReader.add(canvas, "coefficients.csv", "g1,re,im", "1,2,0", "-1,2,0", "2,1,0", "-2,1,0");
        Node summed =
                canvas.add(DEFINE).at(220, 490).label("Cell of length 6").set("source", "COEFFICIENTS", "cell", "6");
        terms.at(60, 480).label("Fourier\ncoefficients").wire(1, summed, "Data");
        solve(canvas, summed, 380, 480).label("From coefficients");
    }

    private static void cubes(Canvas canvas) {
        Node silicon = canvas.add(DEFINE).at(60, 280).label("Silicon").set("source", "MATERIAL");
        Node solve = solve(canvas, silicon, 200, 360)
                .set("cluster/count", 1, "estimate/stop", "TOLERANCE", "estimate/tolerance", 1e-4);
        Node writer = canvas.add("Cube Writer").at(360, 280).label("data/density.cube");
        writer.set("file", "data/density.cube", "overwrite", true, "points", 12);
        silicon.wire("Problem", writer);
        solve.wire("Coefficients", writer);
        Node reader = canvas.add("Cube/XSF Reader")
                .at(520, 280)
                .label("The same file")
                .set("file", "data/density.cube");
        writer.wire(0, reader, 0);
        Node define = canvas.add(DEFINE)
                .at(680, 280)
                .label("From the file")
                .set("source", "SAMPLES", "energyUnit", "HARTREE", "valueUnit", "Hartree");
        reader.wire("Samples", define, "Data");
        define.wire("Problem", canvas.add("Plot Potential").at(840, 270));
    }

    private static void checkCubes(Canvas canvas) {
        double[] density = canvas.node("Cube/XSF Reader").table("Samples").numbers("Value");
        double volume = Math.pow(5.43 / Units.EV_ANGSTROM.bohr(), 3) / 4;
        assertEquals(12 * 12 * 12, density.length);
        assertEquals(1, volume * DoubleStream.of(density).average().orElseThrow(), 1e-4);
    }
}
