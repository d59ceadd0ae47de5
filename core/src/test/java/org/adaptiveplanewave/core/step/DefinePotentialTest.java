package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential.FromFormula;
import org.adaptiveplanewave.core.step.DefinePotential.FromMaterial;
import org.adaptiveplanewave.core.step.DefinePotential.FromPreset;
import org.adaptiveplanewave.core.step.DefinePotential.Options;
import org.adaptiveplanewave.core.step.DefinePotential.Source;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DefinePotentialTest {
    private static DefinePotential.Result run(Options options, Optional<Table> row) {
        int dimension = DefinePotential.dimension(options, Optional.empty(), row.map(Table::specs));
        DefinePotential.Result result = DefinePotential.run(options, Optional.empty(), row, Work.silent());
        assertEquals(dimension, result.problem().dimension());
        return result;
    }

    private static Problem problem(Options options) {
        return run(options, Optional.empty()).problem();
    }

    private static Options with(Source source, String constants) {
        return new Options(source, 0, "", "", Units.AUTOMATIC, 1, "", constants);
    }

    private static Potential preset(Preset preset, String constants) {
        return problem(with(new FromPreset(preset, Map.of()), constants)).potential();
    }

    @Test
    void theDimensionFollowsTheCellOrTheVariables() {
        assertEquals(1, problem(Options.of(new FromFormula("7"))).dimension());
        assertEquals(3, problem(Options.of(new FromFormula("0*z"))).dimension());
        Problem skew = problem(new Options(
                new FromFormula("x"), 0, "[(a, 0); (a/2, max(a,1))]", "1/3, -1/a", Units.AUTOMATIC, 1, "1/a", "A = 4"));
        assertArrayEquals(new double[] {2, 4}, skew.cell().vector(1));
        assertArrayEquals(new double[] {1 / 3.0, -0.25}, skew.blochVector());
        assertEquals(0.25, skew.kinetic());
    }

    @Test
    void aRowOverridesTheConstantsAndWhatDependsOnThem() {
        Options options = with(new FromFormula("depth + w + shift"), "depth = 1; w = 10*depth");
        Table row = Inputs.table("Depth,shift,x,remark\n2,300,5,text\n");
        assertEquals(322, run(options, Optional.of(row)).problem().potential().valueAt(0));
        assertRefused(() -> run(options, Optional.of(row.select(0, 0))), "2 rows");
        assertRefused(() -> run(options, Optional.of(row.select(-1))), "missing");
        assertSays(
                run(with(new FromFormula("x"), ""), Optional.of(row)).warnings(),
                "\"shift\" of the table of constants does not change");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y | 0 | 3 | | | | dimension of the cell",
                "x | 2 | 3 | | | | dimension",
                "x | 0 | 1,0;2,0 | | | | linearly dependent",
                "x | 0 | 1,0;2 | | | | components",
                "x | 0 | 2*p | | | | In the cell",
                "x | 0 | | 0.1,0.2 | | | Bloch vector k has 2 components",
                "y | 0 | | 0.1 | | | Bloch vector k has 1 components",
                "x | 0 | | 1/0 | | | In the Bloch vector",
                "x | 0 | | | -1 | | kinetic factor",
                "x | 0 | | | | a=1;a=2 | twice",
                "x | 0 | | | | a=1, b | has no value",
                "x | 0 | | 1/2,0 | | | Bloch vector k has 2 components",
                "x | 0 | 1,0 | | | | components",
                "x | 0 | | | | pi=3 | already use"
            })
    void refuses(String formula, int dimension, String cell, String k, String kinetic, String constants, String cause) {
        assertRefused(
                () -> problem(new Options(
                        new FromFormula(formula),
                        dimension,
                        text(cell),
                        text(k),
                        Units.AUTOMATIC,
                        1,
                        text(kinetic),
                        text(constants))),
                cause);
    }

    private static String text(String cell) {
        return Optional.ofNullable(cell).orElse("");
    }

    @Test
    void presetsHaveTheirShapes() {
        assertEquals(14, preset(Preset.MATHIEU, "q = 7").valueAt(0), 1e-13);
        assertEquals(10, preset(Preset.KRONIG_PENNEY, "").valueAt(0.3));
        assertEquals(0, preset(Preset.KRONIG_PENNEY, "").valueAt(0.34));
        assertEquals(20, preset(Preset.SQUARE_LATTICE, "a = 3").valueAt(0.5, 0.5), 1e-13);
        assertEquals(-30, preset(Preset.HONEYCOMB_LATTICE, "a = 2").valueAt(1 / 3.0, 1 / 3.0), 1e-12);
        assertEquals(-30, preset(Preset.HONEYCOMB_LATTICE, "a = 2").valueAt(2 / 3.0, 2 / 3.0), 1e-12);
        for (double[] site : new double[][] {{0.5, 0}, {0, 0.5}, {0.5, 0.5}}) {
            assertEquals(-400, preset(Preset.KAGOME_LATTICE, "").valueAt(site), 1e-11);
        }
        // By Poisson's sum, wells as wide as the cell add up to their mean.
        assertEquals(
                -Math.sqrt(2 * Math.PI),
                preset(Preset.GAUSSIAN_WELLS, "depth=1; a=2; width=2").valueAt(0.25),
                1e-13);
    }

    @Test
    void presetsCheckTheirParameters() {
        assertRefused(() -> preset(Preset.KRONIG_PENNEY, "width = 4"), "width");
        assertRefused(() -> preset(Preset.SQUARE_LATTICE, "a = 0"), "positive");
        assertRefused(() -> problem(Options.of(new FromPreset(Preset.MATHIEU, Map.of("p", 1.0)))), "unknown");
        assertSays(
                run(with(new FromPreset(Preset.MATHIEU, Map.of()), "qq = 1"), Optional.empty())
                        .warnings(),
                "qq");
        assertEquals(
                List.of(),
                run(with(new FromPreset(Preset.MATHIEU, Map.of()), "b = 1; q = b"), Optional.empty())
                        .warnings());
    }

    @ParameterizedTest
    @EnumSource(names = {"HARTREE_BOHR", "RYDBERG_BOHR", "EV_ANGSTROM", "EV_NANOMETRE"})
    void aCrystalIsTheSumOverItsShellsInEveryUnit(Units units) {
        Problem problem = problem(new Options(new FromMaterial(Material.GAAS, Map.of()), 0, "", "X", units, 1, "", ""));
        double[] point = {0.11, 0.23, 0.47};
        Map<Integer, Double> symmetric = Map.of(3, -0.23, 8, 0.01, 11, 0.06);
        Map<Integer, Double> antisymmetric = Map.of(3, 0.07, 4, 0.05, 11, 0.01);
        double rydberg = 0;
        for (int at = 0; at < 343; at++) {
            int[] g = {at / 49 - 3, at / 7 % 7 - 3, at % 7 - 3};
            if ((g[0] - g[1]) % 2 == 0 && (g[1] - g[2]) % 2 == 0) {
                int shell = g[0] * g[0] + g[1] * g[1] + g[2] * g[2];
                double tau = 2 * Math.PI * (g[0] + g[1] + g[2]) / 8;
                double phase = 2 * Math.PI * (g[0] * point[0] + g[1] * point[1] + g[2] * point[2]);
                rydberg += symmetric.getOrDefault(shell, 0.0) * Math.cos(tau) * Math.cos(phase)
                        - antisymmetric.getOrDefault(shell, 0.0) * Math.sin(tau) * Math.sin(phase);
            }
        }
        double a = 2 * problem.cell().vector(0)[1];
        double[] fractions = problem.cell().toFractions(a * point[0], a * point[1], a * point[2]);
        assertEquals(rydberg / 2, problem.potential().valueAt(fractions) / units.hartree(), 1e-14);
        double bohr = 5.64 / 0.529177210903;
        assertEquals(0.5 / (bohr * bohr), problem.kinetic() / (a * a) / units.hartree(), 1e-16);
        assertArrayEquals(new double[] {0.5, 0, 0.5}, problem.blochVector());
        assertEquals(units.energyName(), problem.energyUnit());
    }

    @Test
    void theEffectiveMassDividesTheKineticFactor() {
        Source flat = new FromFormula("0");
        assertEquals(
                0.0380998212 / 0.067,
                problem(new Options(flat, 0, "", "", Units.EV_NANOMETRE, 0.067, "", ""))
                        .kinetic(),
                1e-9);
        assertRefused(() -> new Options(flat, 0, "", "", Units.EV_NANOMETRE, 0.067, "2", ""), "Set only one");
        assertSays(
                run(new Options(flat, 0, "", "", Units.HARTREE_BOHR, 1, "1", ""), Optional.empty())
                        .warnings(),
                "0.5 electron masses");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        depth*cos(x) | depth = 2        | dept       | true
        depth*cos(x) | depth = 2        | depth (eV) | true
        depth*cos(x) | depth = 2        | co         | true
        depth*cos(x) | depth = 3*w      | w          | false
        2q cos(x)    | unrelated = 1    | q          | false
        """)
    void aColumnOfConstantsThatNothingUsesIsNamed(String formula, String constants, String column, boolean warns) {
        Table row = Table.of(Column.of(ColumnSpec.real(column), 4), Column.ofText("Remark", "deep"));
        List<String> warnings =
                run(with(new FromFormula(formula), constants), Optional.of(row)).warnings();

        assertEquals(warns ? 1 : 0, warnings.size(), warnings::toString);
        warnings.forEach(warning ->
                assertTrue(warning.contains("\"" + column + "\"") && warning.contains("uses depth"), warning));
    }

    @Test
    void aDecimalCommaIsReadWhereItHasOneMeaning() {
        Problem line = problem(new Options(
                new FromFormula("a+b+c"),
                0,
                "6,25",
                "0,25",
                Units.AUTOMATIC,
                1,
                "0,5",
                "a=0,5,b=max(1,2), c = 1,5*2,"));
        assertEquals(5.5, line.potential().valueAt(0));
        assertArrayEquals(
                new double[] {6.25, 0.25, 0.5},
                new double[] {line.cell().vector(0)[0], line.blochVector()[0], line.kinetic()});

        assertSays(
                run(new Options(new FromFormula("x"), 0, "2,3", "", Units.AUTOMATIC, 1, "", ""), Optional.empty())
                        .warnings(),
                "one length");
        Options plane = new Options(new FromFormula("y"), 0, "1,0; 0,100", "0,5", Units.AUTOMATIC, 1, "", "");
        assertTrue(run(plane, Optional.empty()).warnings().get(0).contains("two components"));
        assertThrows(InputException.class, () -> problem(with(new FromFormula("a"), "a = 1,500")));
    }
}
