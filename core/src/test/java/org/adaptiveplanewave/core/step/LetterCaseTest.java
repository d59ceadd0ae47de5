package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential.FromFormula;
import org.adaptiveplanewave.core.step.DefinePotential.FromPreset;
import org.adaptiveplanewave.core.step.DefinePotential.Options;
import org.adaptiveplanewave.core.step.placement.FormulaWarnings;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LetterCaseTest {
    /** The row is given like "A=5 a=2". */
    private static DefinePotential.Result define(DefinePotential.Source source, String constants, String row) {
        Optional<Table> table = Optional.of(row)
                .filter(text -> !text.isEmpty())
                .map(text -> new Table(Arrays.stream(text.split(" "))
                        .map(cell -> cell.split("="))
                        .map(cell -> Column.of(ColumnSpec.real(cell[0]), Double.parseDouble(cell[1])))
                        .toList()));
        Options options = new Options(source, 0, "", "", Units.AUTOMATIC, 1, "", constants);
        return DefinePotential.run(options, Optional.empty(), table, Work.silent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A*cos(x)+a        | A=5; a=2        | ''      | 7  | A a  | ''
        Aa cos(x)         | A=5; a=2        | ''      | 10 | A a  | ''
        A*cos(x)+a        | ''              | A=5 a=2 | 7  | A a  | ''
        A*cos(x)+a        | A=5; a=2        | A=1     | 3  | A a  | ''
        A*cos(x)+a        | A=5             | a=2     | 7  | A a  | ''
        3(r<R)+sin(x)     | R=7             | ''      | 3  | R    | ''
        E*e^sin(x)        | E=5             | ''      | 5  | E    | ''
        V(φ) = Φ cos(φ)   | Φ=5             | ''      | 5  | Φ    | ''
        V₀*cos(x)         | V0=5            | ''      | 5  | v0   | ''
        E*cos(x)          | E=5             | ''      | 5  | e    | ''
        A*cos(x)+a        | a=2             | ''      | 4  | a    | A is read as the constant a
        a*cos(x)          | A=2             | ''      | 2  | a    | a is read as the constant A
        depth*cos(x)      | ''              | Depth=3 | 3  | depth | read as the constant Depth
        depth*cos(x)      | depth=2         | Depth=3 | 3  | depth | "Depth" overrides "depth"
        b*cos(x)          | a=1; b=A; A=2   | ''      | 1  | A a b | constant "b": A is read as the constant a
        e^cos(x)          | E=5             | ''      | 5  | e    | write exp()
        np.e*cos(x)       | e=5             | ''      | 5  | e    | Write exp(1)
        """)
    void tellsConstantsApartOnlyIfBothAreDefined(
            String formula, String constants, String row, double atOrigin, String stored, String warning)
            throws IOException {
        DefinePotential.Result result = define(new FromFormula(formula), constants, row);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        result.problem().write(bytes);
        Problem reopened = Problem.read(new ByteArrayInputStream(bytes.toByteArray()));

        assertEquals(atOrigin, reopened.potential().valueAt(0), 1e-14);
        assertEquals(stored, String.join(" ", reopened.constants().keySet()));
        assertEquals(warning.isEmpty() ? 0 : 1, result.warnings().size(), result.warnings()::toString);
        if (!warning.isEmpty()) {
            assertSays(result.warnings(), warning);
        }
    }

    @Test
    void aParameterIsOverriddenInAnyCaseUnlessItIsSetInItsOwn() {
        FromPreset square = new FromPreset(Preset.SQUARE_LATTICE, Map.of());
        DefinePotential.Result alone = define(square, "A=2", "");
        assertEquals(2, alone.problem().cell().length(0));
        assertSays(alone.warnings(), "\"A\" overrides \"a\"");
        DefinePotential.Result both = define(square, "A=2; a=3; depth=A", "");
        assertEquals(Map.of("A", 2.0, "a", 3.0, "depth", 2.0), both.problem().constants());
        assertEquals(List.of(), both.warnings());
    }

    @Test
    void aRightHandSideUsesTheVariablesOfV() {
        Problem problem =
                define(new FromFormula("V(s, t) = 2 + cos(s)"), "", "").problem();
        assertEquals(-1, problem.function("cos(t)").valueAt(0, 0.5), 1e-14);
    }

    @Test
    void aThirdSpellingIsRefused() {
        assertRefused(() -> define(new FromFormula("Ab"), "ab=1; AB=2", ""), "ambiguous", "AB or ab");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '5, 0; 0, 1 e-1' | ''       | ''      | ''      | ''
        ''               | 0..1 e-1 | ''      | ''      | ''
        ''               | ''       | 1 e-1   | ''      | ''
        ''               | ''       | ''      | 1,0 e-1 | ''
        ''               | ''       | ''      | ''      | c=1 e-1
        """)
    void everyFieldGetsItsWarnings(String cell, String box, String k, String kinetic, String constants) {
        Options options =
                new Options(new FromFormula("1"), 0, cell, k, Units.AUTOMATIC, 1, kinetic, constants, box, false);
        assertSays(
                DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                        .warnings(),
                "power of ten");
    }

    @Test
    void soDoOtherFormulasAndNumberFields() {
        Problem problem = define(new FromFormula("a*cos(x)"), "a=2", "").problem();
        assertSays(FormulaWarnings.ofReading("A*cos(x/a)", problem), "same constant");
        assertSays(FormulaWarnings.ofReading("np.sinc(x)", problem), "NumPy");
        assertRefused(() -> TypedNumber.real("2×10-3", "Accuracy"), "2e-3");
    }
}
