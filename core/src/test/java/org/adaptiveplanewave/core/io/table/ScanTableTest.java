package org.adaptiveplanewave.core.io.table;

import static org.adaptiveplanewave.core.io.Inputs.SAMPLES;
import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.adaptiveplanewave.core.io.Inputs.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTableTest {
    private static final DefinePotential.Scales ROTOR = new DefinePotential.Scales("kJ/mol,angle", "", "1", "");
    private static final DoubleUnaryOperator METHYL =
            degrees -> 5 - 5 * Math.cos(3 * Math.toRadians(degrees)) + Math.cos(6 * Math.toRadians(degrees));

    private static Table scan(IntStream degrees, DoubleUnaryOperator potential) {
        return table(degrees.mapToObj(angle -> angle + "," + potential.applyAsDouble(angle) + "\n")
                .collect(Collectors.joining("", "phi (deg),V\n", "")));
    }

    private static IntStream steps(int from, int to, int step) {
        return IntStream.iterate(from, angle -> angle <= to, angle -> angle + step);
    }

    private static DefinePotential.Result rotor(Table data, int folds, boolean even) {
        return Inputs.define(
                new DefinePotential.FromSamples(EndPoints.AUTOMATIC, "", folds, even), data, "", "", ROTOR);
    }

    private static void assertMethyl(DefinePotential.Result result) {
        Inputs.assertStates(Cell.standard(1), f -> METHYL.applyAsDouble(360 * f[0]), result.problem(), 1e-11);
    }

    @ParameterizedTest
    @CsvSource({
        "0,60,10,3,true",
        "0,60,30,3,true",
        "5,55,10,3,true",
        "-60,60,10,3,false",
        "0,110,10,3,false",
        "60,120,15,3,true",
        "0,180,10,1,true",
        "0,360,10,3,true"
    })
    void aSymmetryCompletesAPartOfTheTurn(int from, int to, int step, int folds, boolean even) {
        DefinePotential.Result result = rotor(scan(steps(from, to, step), METHYL), folds, even);
        assertMethyl(result);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void unevenPointsOfASymmetricScanAreFitted() {
        DefinePotential.Result result = rotor(scan(IntStream.of(0, 8, 20, 33, 41, 60), METHYL), 3, true);
        assertMethyl(result);
        assertSays(result.warnings(), "2 harmonics with the period 2.0943951");
    }

    @Test
    void aPartOfTheTurnIsCompletedWithAWarningOrRefused() {
        DefinePotential.Result third = rotor(scan(steps(0, 120, 10), METHYL), 1, false);
        assertMethyl(third);
        assertSays(third.warnings(), "1/3 of a turn");
        assertRefused(() -> rotor(scan(steps(0, 60, 10), METHYL), 1, false), "span 60 of a period of 360", "--even");
        assertRefused(() -> rotor(scan(steps(0, 180, 10), METHYL), 1, false), "too wide");
        assertRefused(() -> rotor(scan(IntStream.of(0), METHYL), 3, true), "too wide");
    }

    @Test
    void aSymmetryThatTheDataLacksIsWarnedOf() {
        assertSays(rotor(scan(steps(0, 360, 10), METHYL), 2, false).warnings(), "Check the symmetry");
    }

    @Test
    void aDriftIsReportedAndALargeOneWarnedOf() {
        DefinePotential.Result slight =
                rotor(scan(steps(0, 360, 10), angle -> METHYL.applyAsDouble(angle) + angle / 18000), 1, false);
        assertSays(slight.report(), "differ by 0.02");
        assertEquals(List.of(), slight.warnings());
        assertSays(
                rotor(scan(steps(0, 360, 10), angle -> METHYL.applyAsDouble(angle) + angle / 100), 1, false)
                        .warnings(),
                "differ by 3.6");
    }

    @Test
    void countersRemarksAndOtherEnergiesAreNoCoordinates() {
        String rows = steps(0, 350, 10)
                .mapToObj(a -> a / 10 + "," + a + "," + METHYL.applyAsDouble(a) + ",0,ok\n")
                .collect(Collectors.joining());
        assertMethyl(rotor(table("Step,Dihedral,Energy (kJ/mol),Error (kJ/mol),Remarks\n" + rows), 1, false));
        assertRefused(
                () -> rotor(table("Step,Dihedral,MP2 (kJ/mol),HF (kJ/mol),Remarks\n" + rows), 1, false),
                "--value-column");
        assertRefused(() -> rotor(table("Dihedral,Energy\n0,\n120,\n240,\n"), 1, false), "missing");
    }

    @Test
    void twoAnglesSpanATurnEach() {
        StringBuilder text = new StringBuilder("phi (deg),psi (deg),E\n");
        steps(-180, 180, 30)
                .forEach(phi -> steps(-180, 180, 60)
                        .forEach(psi -> text.append(phi + "," + psi + ","
                                + (Math.cos(Math.toRadians(2 * phi - psi)) + (phi == 180 ? 0.03 : 0)) + "\n")));
        Problem problem =
                Inputs.define(SAMPLES, table(text.toString()), "", "", ROTOR).problem();
        Inputs.assertStates(Cell.standard(2), f -> Math.cos(2 * Math.PI * (2 * f[0] - f[1])), problem, 1e-12);
        assertEquals(360 * 360, Inputs.samples(text.toString()).problem().cell().volume(), 1e-6);
    }

    @Test
    void aGapIsFittedOnlyInAKnownPeriod() {
        List<String> rows =
                Inputs.rows(Cell.of(new double[] {5}), Inputs.fractions(new int[] {20}, 0, 0), Inputs::wavy, "%s");
        rows.remove(19);
        rows.remove(6);
        Table data = table(Inputs.csv(1, rows));
        assertRefused(() -> Inputs.samples(data), "hole", "--cell");
        DefinePotential.Result result = Inputs.define(SAMPLES, data, "5", Units.AUTOMATIC);
        Inputs.assertStates(Cell.of(new double[] {5}), Inputs::wavy, result.problem(), 1e-12);
        assertSays(result.warnings(), "misfit");
        assertEquals(18, result.problem().measured().orElseThrow().positions().length);
        assertRefused(() -> Inputs.define(SAMPLES, data, "3", Units.AUTOMATIC), "hole");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void valuesAloneAreSpreadOverTheCell(int repeated) {
        String values = Inputs.fractions(new int[] {20}, repeated, 0).stream()
                .map(f -> Inputs.wavy(f) + "\n")
                .collect(Collectors.joining());
        for (String file : List.of(values, "V\n" + values, values.replace('.', ','))) {
            DefinePotential.Result result = Inputs.define(SAMPLES, table(file), "5", Units.AUTOMATIC);
            Inputs.assertStates(Cell.of(new double[] {5}), Inputs::wavy, result.problem(), 1e-12);
            assertEquals(List.of(), result.warnings());
        }
        assertRefused(() -> Inputs.samples(values), "--cell");
    }

    @Test
    void aPlanarAverageNeedsOnlyItsDimension() {
        Table data = table(Inputs.fractions(new int[] {20}, 0, 0).stream()
                .map(f -> 5 * f[0] + " " + Inputs.wavy(f) + " " + 0.1 * Inputs.wavy(f) + "\n")
                .collect(Collectors.joining()));
        Problem problem = DefinePotential.run(
                        new DefinePotential.Options(SAMPLES, 1, "", "", Units.AUTOMATIC, 1, "", ""),
                        Optional.of(data),
                        Optional.empty(),
                        Work.silent())
                .problem();
        Inputs.assertStates(Cell.of(new double[] {5}), Inputs::wavy, problem, 1e-12);
        assertRefused(() -> Inputs.samples(data), "--dim");
    }
}
