package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential.FromCoefficients;
import org.adaptiveplanewave.core.step.DefinePotential.FromFormula;
import org.adaptiveplanewave.core.step.DefinePotential.FromMaterial;
import org.adaptiveplanewave.core.step.DefinePotential.FromPreset;
import org.adaptiveplanewave.core.step.DefinePotential.Source;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The box, the centred cell and the distance r, from the options to the functions in real space. */
class PlacedCellTest {
    private static final Work WORK = Work.silent();

    private static DefinePotential.Options options(Source source, String cell, String box, boolean centred, String k) {
        return new DefinePotential.Options(source, 0, cell, k, Units.AUTOMATIC, 1, "", "", box, centred);
    }

    private static Problem define(DefinePotential.Options options, Optional<Table> data) {
        return DefinePotential.run(options, data, Optional.empty(), WORK).problem();
    }

    private static Problem inBox(String formula, String box) {
        return define(options(new FromFormula(formula), "", box, false, ""), Optional.empty());
    }

    private static double valueAt(Problem problem, double... point) {
        return problem.potential().valueAt(problem.cell().fractionsAt(point));
    }

    private static Table groundState(Problem problem) {
        return AdaptiveSolve.eigenvalues(problem, new SolveCluster.Options(1, 0), SixSteps.options(1e-8), WORK)
                .coefficients();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x*y # -2..3               # -2 # -2 # 3   # 3
            0   # -2..3, 0..1/2       # -2 # 0  # 3   # 0.5
            0   # -2..3,1..2          # -2 # 1  # 3   # 2
            0   # [-1.5..2.5; 1..2]   # -1.5 # 1 # 2.5 # 2
            0   # -1,5..2,5, 1..2     # -1.5 # 1 # 2.5 # 2
            0   # min(-2,0)..(1+2),1..2 # -2 # 1 # 3 # 2
            """)
    void rangesAreReadAsTyped(String formula, String box, double x0, double y0, double x1, double y1) {
        Cell cell = inBox(formula, box).cell();
        assertArrayEquals(new double[] {x0, y0}, cell.corner());
        assertArrayEquals(new double[] {x1, y1}, cell.pointAt(1, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x # 5..-5                  # lower end first
            x # 2..2                   # lower end first
            x # 5                      # not a list of ranges
            x # -5,5                   # not a list of ranges
            x # 0..                    # not a list of ranges
            x # 0...5                  # not a list of ranges
            x # 0..1..2                # not a list of ranges
            x # 0..1,0..1,0..1,0..1    # 4 ranges
            x # 0..r                   # names the variable r
            x # 0..w                   # In the box
            x # 1e9..1e9+1             # digits are lost
            z # 0..1, 0..1             # dimension of the box
            """)
    void aWrongBoxIsRefused(String formula, String box, String words) {
        assertRefused(() -> inBox(formula, box), words);
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() {
        Source formula = new FromFormula("x");
        assertRefused(() -> options(formula, "3", "0..3", false, ""), "Set only one");
        assertRefused(() -> define(options(formula, "", "0..3", true, ""), Optional.empty()), "centre at 1.5");
        Source preset = new FromPreset(Preset.MATHIEU, Map.of());
        assertRefused(() -> define(options(preset, "", "0..3", false, ""), Optional.empty()), "Leave the box out");
    }

    @Test
    void theDistanceTakesTheDimensionAndDoesNotRaiseIt() {
        assertEquals(3, valueAt(inBox("r", "-6..6"), -3), 1e-14);
        assertEquals(5, valueAt(inBox("r", "-6..6, -6..6"), -3, 4), 1e-14);
        assertEquals(3, valueAt(inBox("r+0*z", "-6..6"), 1, -2, 2), 1e-14);
        assertEquals(125 + 12.5 + 100, valueAt(inBox("r^3+(r/2)^2*2+(2r)²+0*y", "-6..6"), -3, 4), 1e-12);
    }

    @Test
    void anEvenPowerOfTheDistanceHasNoRoot() {
        for (String formula : List.of("r^2", "r²", "3*r*r", "exp(-(r/2)^2)", "(3r)^4")) {
            assertTrue(
                    ParsedFormula.parse(formula, Map.of(), 2).expression().nodes().stream()
                            .noneMatch(node -> node.op() == Op.SQRT),
                    formula);
        }
    }

    @Test
    void aConstantHidesTheDistance() {
        DefinePotential.Options options =
                new DefinePotential.Options(new FromFormula("r+cos(x)"), 0, "", "", Units.AUTOMATIC, 1, "", "R = 7");
        DefinePotential.Result result = DefinePotential.run(options, Optional.empty(), Optional.empty(), WORK);
        assertEquals(8, valueAt(result.problem(), 0), 1e-14);
        assertSays(result.warnings(), "r is read as the constant R");
    }

    @ParameterizedTest
    @EnumSource
    void centringAPresetLeavesItsPotential(Preset preset) {
        Source source = new FromPreset(preset, preset == Preset.GAUSSIAN_WELLS ? Map.of("width", 1.5) : Map.of());
        assertSamePotential(source, "", Optional.empty());
    }

    @Test
    void centringLeavesDataWhereItIs() {
        assertSamePotential(new FromMaterial(Material.values()[4], Map.of()), "", Optional.empty());
        assertSamePotential(
                new FromCoefficients(true), "2,0;1,3", Optional.of(Inputs.table("g1,g2,re,im\n1,0,1,2\n1,-2,0.5,0\n")));
        assertSamePotential(Inputs.SAMPLES, "", Optional.of(Inputs.table("x,V\n1,3\n2,1\n3,0\n4,1\n5,2\n")));
    }

    private static void assertSamePotential(Source source, String cell, Optional<Table> data) {
        Problem plain = define(options(source, cell, "", false, ""), data);
        Problem centred = define(options(source, cell, "", true, ""), data);
        assertArrayEquals(new double[plain.dimension()], centred.cell().pointAt(0.5, 0.5, 0.5));
        for (double t = -7.01; t < 7; t += 0.37) {
            double[] point = {t, 0.3 - 0.7 * t, 0.2 * t};
            assertEquals(valueAt(plain, point), valueAt(centred, point), 1e-10);
        }
    }

    @Test
    void coefficientsAreThoseOfTheUsersCoordinateInAnyBox() {
        Table sine = Inputs.table("g1,re,im\n1,0,-0.5\n");
        Problem problem = define(options(new FromCoefficients(true), "", "1..1+2*pi", false, ""), Optional.of(sine));
        assertEquals(Math.sin(2), valueAt(problem, 2), 1e-14);
    }

    @Test
    void samplesInFractionsMoveWithTheCell() {
        Optional<Table> well = Optional.of(Inputs.table("f1,V\n0,2\n0.25,1\n0.5,-3\n0.75,1\n"));
        assertEquals(-3, valueAt(define(options(Inputs.SAMPLES, "", "", true, ""), well), 0), 1e-14);
        assertEquals(-3, valueAt(define(options(Inputs.SAMPLES, "", "1..5", false, ""), well), 3), 1e-14);
    }

    @Test
    void theOscillatorIsEvaluatedWhereItWasTyped() {
        Problem problem = inBox("x^2", "-7..9");
        Table coefficients = groundState(problem);
        Table grid = EvaluateEigenfunctions.onGrid(problem, coefficients, new int[] {32}, WORK)
                .values();
        Table points = EvaluateEigenfunctions.atPoints(problem, coefficients, Inputs.table("x\n-1.3\n0\n0.4\n"), WORK)
                .values();
        assertEquals(-7, grid.column("x").number(0));
        for (Table values : List.of(grid, points)) {
            for (int row = 0; row < values.rowCount(); row++) {
                double x = values.column("x").number(row);
                assertEquals(x * x, values.column("Potential").number(row), 1e-12);
                assertEquals(
                        Math.exp(-x * x) / Math.sqrt(Math.PI),
                        values.column("Density u1").number(row),
                        1e-7);
            }
        }
    }

    /** With f = cos(x) exp(ikx), the solution of -u'' + u = f is a sum of two waves. */
    @Test
    void theSolutionOfASourceProblemDoesNotDependOnWhereTheCellLies() {
        Problem problem = define(options(new FromFormula("1"), "", "-1..2*pi-1", false, "0.25"), Optional.empty());
        Table coefficients = AdaptiveSolve.source(
                        problem, new SolveSource.Options(List.of("cos(x)")), SixSteps.options(1e-9), WORK)
                .coefficients();
        Table grid = EvaluateEigenfunctions.onGrid(problem, coefficients, new int[] {5}, WORK)
                .values();
        Table points = EvaluateEigenfunctions.atPoints(problem, coefficients, Inputs.table("x\n-9\n0.4\n"), WORK)
                .values();
        for (Table values : List.of(grid, points)) {
            for (int row = 0; row < values.rowCount(); row++) {
                double x = values.column("x").number(row);
                double re = 0;
                double im = 0;
                for (double q : new double[] {1.25, -0.75}) {
                    re += Math.cos(q * x) / (2 + 2 * q * q);
                    im += Math.sin(q * x) / (2 + 2 * q * q);
                }
                assertEquals(re, values.column("Re u1").number(row), 1e-9);
                assertEquals(im, values.column("Im u1").number(row), 1e-9);
            }
        }
    }

    @Test
    void samplesAreShownFromTheirFirstPointAndKeepTheirCoefficients() {
        Problem problem = Inputs.samples("x,V\n-2,3\n-1,1\n0,0\n1,1\n2,2\n").problem();
        Table wave = Inputs.table("g1,Re u1,Im u1\n-1,0.5,0.5\n1,0.5,-0.5\n");
        Table grid = EvaluateEigenfunctions.onGrid(problem, wave, new int[] {5}, WORK)
                .values();
        assertArrayEquals(new double[] {-2, -1, 0, 1, 2}, grid.column("x").numbers(), 1e-14);
        assertArrayEquals(new double[] {3, 1, 0, 1, 2}, grid.column("Potential").numbers(), 1e-14);
        double angle = 2 * Math.PI / 5;
        assertEquals(
                (Math.cos(angle) + Math.sin(angle)) / Math.sqrt(5),
                grid.column("Re u1").number(3),
                1e-14);
    }

    @Test
    void aCubeFileStartsAtTheCorner() throws IOException {
        DefinePotential.Options options = new DefinePotential.Options(
                new FromFormula("r^2"), 0, "", "", Units.EV_ANGSTROM, 1, "1", "", "-6..7, -7..6, -6..6", false);
        Problem problem = define(options, Optional.empty());
        Table coefficients = AdaptiveSolve.eigenvalues(
                        problem, new SolveCluster.Options(1, 0), SixSteps.options(1e-3), WORK)
                .coefficients();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        WriteCube.run(problem, coefficients, new WriteCube.Options(1, WriteCube.Quantity.DENSITY, 12), file, WORK);
        Table read = Inputs.grid(file.toByteArray(), ReadGrid.Options.DEFAULT).samples();
        double bohr = 0.529177210903;
        assertEquals(-7 / bohr, read.column("y (bohr)").number(0), 1e-9);
        for (int row = 0; row < read.rowCount(); row++) {
            double squared = 0;
            for (String axis : List.of("x", "y", "z")) {
                squared += Math.pow(bohr * read.column(axis + " (bohr)").number(row), 2);
            }
            double density = Math.exp(-squared) * Math.pow(bohr / Math.sqrt(Math.PI), 3);
            assertEquals(density, read.column("Value").number(row), 1e-4);
        }
    }
}
