package org.adaptiveplanewave.core.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.EvaluateEigenfunctions.Options;
import org.adaptiveplanewave.core.step.EvaluateEigenfunctions.Result;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class EvaluateEigenfunctionsTest {
    private static final Work WORK = Work.silent();
    private static final double HALF = Math.sqrt(0.5);
    private static final Problem LINE = problem("10*cos(2*x)", Cell.standard(1));

    /** The function sin(2x) / sqrt(pi). */
    private static final Table SINE =
            Table.of(column("g1", -2, 2), column("Re u3", 0, 0), column("Im u3", HALF, -HALF));

    @Test
    void aSineHasItsValuesAndDensity() {
        Result result = onGrid(SINE);
        assertEquals(List.of(), result.warnings());
        assertEquals(
                EvaluateEigenfunctions.gridColumns(1, SINE.specs()),
                result.values().specs());
        for (int row = 0; row < 7; row++) {
            double x = 2 * Math.PI * row / 7;
            double u = Math.sin(2 * x) / Math.sqrt(Math.PI);
            assertArrayEquals(new double[] {x, 10 * Math.cos(2 * x), u, 0, u * u}, row(result, row), 1e-13);
        }
    }

    @Test
    void aBlochWaveOnASkewCellIsAPlanewaveInsideAndOutside() {
        Cell cell = Cell.of(new double[] {2, 0}, new double[] {1, 3});
        Problem problem = problem("1", cell, 0.25, -0.5);
        Table wave = Table.of(column("g1", 1), column("g2", -2), column("Re u1", 0), column("Im u1", 1));
        Table points = Table.of(column("Y", 0.3, -7.1), column("X", 0.2, 11.5));
        Result grid = EvaluateEigenfunctions.onGrid(problem, wave, new int[] {3, 2}, WORK);
        // b1 = (pi, -pi/3), b2 = (0, 2 pi/3), and k + G = 1.25 b1 - 2.5 b2.
        for (Result result : List.of(grid, EvaluateEigenfunctions.atPoints(problem, wave, points, WORK))) {
            for (int i = 0; i < result.values().rowCount(); i++) {
                double[] row = row(result, i);
                double angle = 1.25 * Math.PI * row[0] - 6.25 * Math.PI / 3 * row[1];
                assertEquals(-Math.sin(angle) / Math.sqrt(6), row[3], 1e-13);
                assertEquals(Math.cos(angle) / Math.sqrt(6), row[4], 1e-13);
                assertEquals(1.0 / 6, row[5], 1e-14);
            }
        }
        assertArrayEquals(
                new double[] {0, 1.5, 0, 1.5, 0, 1.5}, grid.values().column("y").numbers(), 1e-15);
    }

    @Test
    void solvedFunctionsAreNormalisedAndAgreeAtTheGridsPoints() {
        Problem problem = problem("3*cos(x)*sin(y)+cos(z-1)", Cell.standard(3), 0.1, 0, 0.3);
        Table coefficients = AdaptiveSolve.eigenvalues(
                        problem, SolveCluster.Options.DEFAULT, AdaptiveSolve.Options.DEFAULT, WORK)
                .coefficients();
        Table grid = EvaluateEigenfunctions.onGrid(problem, coefficients, Options.DEFAULT, WORK)
                .values();
        double mean =
                Arrays.stream(grid.column("Density u1").numbers()).average().orElseThrow();
        assertEquals(1, mean * problem.cell().volume(), 1e-10);

        Table some = grid.select(5, 1234, 30_000);
        Table again = EvaluateEigenfunctions.atPoints(problem, coefficients, some, WORK)
                .values();
        for (Column column : some.columns()) {
            assertArrayEquals(column.numbers(), again.column(column.name()).numbers(), 1e-12, column.name());
        }
    }

    @Test
    void reorderedRepeatedAndHalvedTablesGiveTheSameFunction() {
        double[] expected = row(onGrid(SINE), 1);
        assertArrayEquals(expected, row(onGrid(SINE.select(1, 0)), 1));
        for (Table damaged : List.of(SINE.select(0, 1, 1), SINE.select(1))) {
            Result result = onGrid(damaged);
            assertArrayEquals(expected, row(result, 1));
            assertEquals(1, result.warnings().size());
        }
    }

    @Test
    void aFunctionThatLostPartOfItsNormIsReported() {
        Table part = Table.of(column("g1", -1, 0, 1), column("Re u1", 0.5, Double.NaN, 0.5), column("Im u1", 0, 0, 0));
        String warnings = String.join(" ", onGrid(part).warnings());
        assertTrue(warnings.contains("missing cells") && warnings.contains("integrates to 0.5"), warnings);
    }

    @Test
    void aMissingPointKeepsItsRow() {
        Result result = EvaluateEigenfunctions.atPoints(LINE, SINE, Table.of(column("x", Double.NaN, 1)), WORK);
        assertTrue(Arrays.stream(row(result, 0)).allMatch(Double::isNaN));
        assertEquals(Math.sin(2) / Math.sqrt(Math.PI), row(result, 1)[2], 1e-15);
        assertTrue(result.warnings().get(0).contains("row 1"));
    }

    @Test
    void wrongInputIsRefusedByName() {
        Problem plane = problem("0", Cell.standard(2));
        refused("\"g2\"", () -> EvaluateEigenfunctions.onGrid(plane, SINE, Options.DEFAULT, WORK));
        refused("Re u1", () -> onGrid(Table.of(column("g1", 0))));
        refused("no rows", () -> onGrid(SINE.select()));
        refused("whole number", () -> onGrid(Table.of(column("g1", 0.5), column("Re u1", 1), column("Im u1", 0))));
        refused("one solve", () -> onGrid(Table.of(column("g1", 0, 0), column("Re u1", 1, -1), column("Im u1", 0, 0))));
        refused("\"x\"", () -> EvaluateEigenfunctions.atPoints(LINE, SINE, Table.of(column("t", 0)), WORK));
        refused("fewer points", () -> EvaluateEigenfunctions.onGrid(LINE, SINE, new Options(Integer.MAX_VALUE), WORK));
        refused("positive", () -> new Options(-1));
    }

    @Test
    void itCanBeCancelled() {
        Work cancelled = Work.watchedBy(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThrows(
                CancellationException.class,
                () -> EvaluateEigenfunctions.onGrid(LINE, SINE, Options.DEFAULT, cancelled));
    }

    private static void refused(String naming, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(naming), message);
    }

    private static Result onGrid(Table coefficients) {
        return EvaluateEigenfunctions.onGrid(LINE, coefficients, new Options(7), WORK);
    }

    private static double[] row(Result result, int row) {
        return result.values().columns().stream()
                .mapToDouble(column -> column.number(row))
                .toArray();
    }

    private static Problem problem(String formula, Cell cell, double... k) {
        return Problem.of(Potentials.ofFormula(formula, Map.of(), cell), 1, k);
    }

    private static Column column(String name, double... cells) {
        return Column.of(ColumnSpec.real(name), cells);
    }
}
