package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.BandStructure.Grid;
import org.adaptiveplanewave.core.step.BandStructure.Listed;
import org.adaptiveplanewave.core.step.BandStructure.Path;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandStructureTest {
    private static Problem problem(DefinePotential.Source source) {
        return DefinePotential.run(
                        DefinePotential.Options.of(source), Optional.empty(), Optional.empty(), Work.silent())
                .problem();
    }

    private static Problem formula(String formula) {
        return problem(new DefinePotential.FromFormula(formula));
    }

    private static BandStructure.Result bands(
            Problem problem, BandStructure.Points points, Optional<Table> table, int count) {
        BandStructure.checkPoints(problem.dimension(), points, table.map(Table::specs));
        BandStructure.Result result = BandStructure.run(
                problem,
                table,
                new BandStructure.Options(points, new SolveCluster.Options(count, 0), AdaptiveSolve.Options.DEFAULT),
                Work.silent());
        assertTrue(result.converged(), result.warnings().toString());
        assertEquals(
                BandStructure.bandColumns(problem.dimension()), result.bands().specs());
        assertEquals(BandStructure.gapColumns(), result.gaps().specs());
        return result;
    }

    /** V does not couple odd and even indices, so a band crosses the top of the cluster, unseen by a warm start. */
    @Test
    void aSweepThroughACrossingEqualsColdSolves() {
        Problem problem = formula("0.3*cos(2*x)+0.2*cos(2*y)");
        Table swept =
                bands(problem, new Path("G-X-M-G", 16), Optional.empty(), 3).bands();
        for (int first = 0; first < swept.rowCount(); first += 3) {
            Table point = swept.select(first, first + 1, first + 2);
            Table cold = AdaptiveSolve.eigenvalues(
                            problem.at(
                                    point.column("k1").number(0),
                                    point.column("k2").number(0)),
                            new SolveCluster.Options(3, 0),
                            AdaptiveSolve.Options.DEFAULT,
                            Work.silent())
                    .results();
            assertArrayEquals(
                    cold.column(Columns.EIGENVALUE).numbers(),
                    point.column(BandColumns.ENERGY).numbers(),
                    1e-10);
        }
    }

    @Test
    void aRowDoesNotDependOnTheOthers() {
        Problem problem = formula("cos(2*x)");
        Table points = Inputs.table("k1\n0.4\n0.45\n0.55\n0.6\n1.4\n-0.4\n0\n");
        double[] all = bands(problem, new Listed(), Optional.of(points), 1)
                .bands()
                .column(BandColumns.ENERGY)
                .numbers();
        for (int row = 0; row < all.length; row++) {
            Table alone = bands(problem, new Listed(), Optional.of(points.select(row)), 1)
                    .bands();
            assertEquals(all[row], alone.column(BandColumns.ENERGY).number(0), 1e-11);
        }
        assertEquals(all[0], all[3], 1e-11);
        assertEquals(all[0], all[4], 1e-11);
    }

    @Test
    void onlyOpenGapsAreListed() {
        Table gaps = bands(formula("10*cos(2*x)"), new Path("", 5), Optional.empty(), 4)
                .gaps();
        assertArrayEquals(new double[] {2}, gaps.column(BandColumns.BAND_BELOW).numbers());
        // Mathieu's characteristic values a1 and b1 at q = 5.
        assertEquals(
                1.8581875415477507 + 5.790080598637771,
                gaps.column(BandColumns.GAP).number(0),
                1e-10);
        assertEquals("direct", gaps.column(Columns.KIND).text(0));
        Problem honeycomb = problem(new DefinePotential.FromPreset(Preset.HONEYCOMB_LATTICE, Map.of()));
        assertEquals(
                0, bands(honeycomb, new Path("", 4), Optional.empty(), 2).gaps().rowCount());
    }

    /** Stretching one wave moves the Dirac point away from K. A mass term opens a gap there. */
    private static Problem honeycomb(double stretch, double mass) {
        String waves = "20*(s*cos(2*pi*(x-y/sqrt(3)))+cos(2*pi*(x+y/sqrt(3)))+cos(4*pi*y/sqrt(3)))"
                + "+m*(sin(2*pi*(x-y/sqrt(3)))-sin(2*pi*(x+y/sqrt(3)))+sin(4*pi*y/sqrt(3)))";
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula(waves),
                0,
                "1,0;1/2,sqrt(3)/2",
                "",
                Units.AUTOMATIC,
                1,
                "",
                "s=" + stretch + ";m=" + mass);
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                .problem();
    }

    @Test
    void aGridThatMissesALabelledPointShowsNoFalseGap() {
        for (Problem touching : List.of(honeycomb(1, 0), formula("0"))) {
            BandStructure.Result result = bands(touching, new Grid(5), Optional.empty(), 2);
            assertEquals(0, result.gaps().rowCount());
            assertEquals(List.of(), result.warnings());
        }
    }

    @ParameterizedTest
    @CsvSource({"0.7, 2", "0.8, 5", "1.1, 4", "2, 3"})
    void norDoesOneThatMissesAConeElsewhere(double stretch, int size) {
        BandStructure.Result result = bands(honeycomb(stretch, 0), new Grid(size), Optional.empty(), 2);
        assertEquals(
                0,
                Arrays.stream(result.gaps().column(Columns.LOWER_BOUND).numbers())
                        .sum());
        assertEquals(result.gaps().rowCount(), result.warnings().size());
    }

    @Test
    void aPathKeepsItsGapButDoesNotCallItProven() {
        BandStructure.Result result = bands(honeycomb(1, 0), new Path("G-M", 4), Optional.empty(), 2);
        assertEquals("M", result.gaps().column(BandColumns.GAP_FROM_K).text(0));
        assertEquals(0, result.gaps().column(Columns.LOWER_BOUND).number(0));
        assertSays(
                result.warnings(),
                "Bands 1 and 2 touch or overlap away from the k-points of the sweep; they are closest at k = K.");
    }

    @Test
    void aNarrowGapThatTheGridMissesIsFoundAndIsNoWarning() {
        BandStructure.Result result = bands(honeycomb(1, 0.1), new Grid(4), Optional.empty(), 2);
        double[] atK = bands(honeycomb(1, 0.1), new Path("K", 1), Optional.empty(), 2)
                .bands()
                .column(BandColumns.ENERGY)
                .numbers();
        assertEquals(atK[1] - atK[0], result.gaps().column(Columns.LOWER_BOUND).number(0), 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aBandThatTouchesTheNextShowsInTheTableAndIsNoWarning() {
        BandStructure.Result result = bands(formula("0"), new Path("G-X", 2), Optional.empty(), 1);
        assertArrayEquals(
                new double[] {1, 2}, result.bands().column(Columns.MULTIPLICITY).numbers());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void refusesAWrongTableOfPoints() {
        assertRefused(() -> BandStructure.checkPoints(1, new Listed(), Optional.empty()), "Connect");
        assertRefused(() -> bands(formula("y"), new Listed(), Optional.of(Inputs.table("k1\n0\n")), 1), "k1, k2");
        assertRefused(
                () -> bands(formula("x"), new Listed(), Optional.of(Inputs.table("k1,Label\n0,G\n,X\n")), 1), "line 3");
    }

    /** On a line of length 2 pi there are 2 sqrt(E) states below E. */
    @Test
    void freeElectronsHaveTheirDensityOfStates() {
        Table grid = bands(formula("0"), new Grid(200), Optional.empty(), 4).bands();
        Table reversed = grid.select(IntStream.range(0, grid.rowCount())
                .map(row -> grid.rowCount() - 1 - row)
                .toArray());
        DensityOfStates.Result result = DensityOfStates.run(reversed, DensityOfStates.Options.DEFAULT, Work.silent());
        assertEquals(List.of(), result.warnings());
        Table states = result.density();
        assertEquals(DensityOfStates.columns(grid.specs()), states.specs());
        for (int row = 0; row < states.rowCount(); row++) {
            double energy = states.column(BandColumns.ENERGY).number(row);
            assertEquals(
                    energy <= 2.25 ? 1 : 0, states.column(BandColumns.COMPLETE).number(row));
            if (energy > 0.5 && energy < 3.5) {
                assertEquals(
                        1 / Math.sqrt(energy),
                        states.column(BandColumns.DENSITY).number(row),
                        2e-3);
                assertEquals(
                        2 * Math.sqrt(energy),
                        states.column(BandColumns.STATES_BELOW).number(row),
                        2e-3);
            }
        }
    }

    @Test
    void noStateIsLostAtAnyBroadening() {
        Table levels = Inputs.table("Band,Energy\n1,0\n1,0.31\n2,7\n2,7\n");
        for (double broadening : new double[] {0, 1e-300, 1e-4, 0.02, 50}) {
            DensityOfStates.Result result =
                    DensityOfStates.run(levels, new DensityOfStates.Options(broadening, 100), Work.silent());
            double[] energy = result.density().column(BandColumns.ENERGY).numbers();
            assertEquals(
                    2,
                    (energy[1] - energy[0])
                            * Arrays.stream(result.density()
                                            .column(BandColumns.DENSITY)
                                            .numbers())
                                    .sum(),
                    1e-12);
            assertSays(result.warnings(), "k-grid");
        }
    }
}
