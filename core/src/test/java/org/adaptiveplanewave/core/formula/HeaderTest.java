package org.adaptiveplanewave.core.formula;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {
    private static final Map<String, Double> CONSTANTS = Map.of("a", 7.0, "Φ", 100.0);

    private static double value(ParsedFormula formula) {
        return new Program(formula.expression()).valueAt(2, 3, 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        V(phi1, phi2) = phi1 - 10phi2 | 2 | phi1 phi2 z | -28
        V(φ₁; φ₂) := φ1 φ₂            | 2 | φ1 φ2 z     | 6
        U(ϕ) = 3aφ + Φ                | 1 | φ y z       | 142
        V(u, v, w) = u                | 3 | u v w       | 2
        V(s, t) = 0                   | 2 | s t z       | 0
        V(q, Q) = q - Q               | 2 | q Q z       | -1
        V(Theta) = theta              | 1 | Theta y z   | 2
        V(y, x) = x                   | 2 | x y z       | 2
        V(t, x) = 10t + x             | 2 | x t z       | 32
        V(x, A) = A x                 | 1 | x y z       | 14
        V(x, A) = a A x               | 1 | x y z       | 98
        V(a, t) = a t                 | 1 | t y z       | 14
        V(R) = R                      | 1 | R y z       | 2
        V(r) = r^2                    | 0 | x y z       | 38
        V(s, t) = r^2                 | 2 | s t z       | 38
        V(t) = x                      | 1 | x y z       | 2
        """)
    void namesTheAxesAndFixesTheDimension(String text, int dimension, String axes, double expected) {
        ParsedFormula formula = ParsedFormula.parse(text, CONSTANTS);
        assertEquals(dimension, formula.highestVariable());
        assertEquals(axes, String.join(" ", formula.axisNames()));
        assertEquals(expected, value(formula), 1e-13);
        assertEquals(List.of(), formula.doubts());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        V(t) = t + x           | 1 | same axis
        V(t, z) = t z          | 3 | third axis
        V(r, theta) = r theta  | 2 | polar
        V(a) = cos(a)          | 0 | is a constant
        V(x, t) = cos(x)       | 1 | 0*t
        """)
    void warnsWhereItMayMislead(String text, int dimension, String words) {
        ParsedFormula formula = ParsedFormula.parse(text, CONSTANTS);
        assertEquals(dimension, formula.highestVariable());
        assertSays(formula.doubts(), words);
    }

    @Test
    void aHeaderThatWasOnlyATitleStillFitsItsStoredCell() {
        assertEquals(1, ParsedFormula.parse("V(s, t) = 4", Map.of(), 1).highestVariable());
        assertEquals(1, ParsedFormula.parse("V(p, q, s, t) = x", Map.of(), 1).highestVariable());
    }

    @Test
    void aSecondFormulaUsesTheNamesOfTheFirst() {
        List<String> axes = ParsedFormula.parse("V(s, t) = s", Map.of()).axisNames();
        assertEquals(32, value(ParsedFormula.parse("10t + x", Map.of(), 2, axes)));
        assertEquals(2, value(ParsedFormula.parse("f(t) = t", Map.of(), 2, axes)));
        assertRefused(() -> ParsedFormula.parse("u", Map.of(), 2, axes), "variables are s, t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cos(phi1) + cos(phi2)  | V(phi1, phi2) =
        cos(θ)                 | V(θ) =
        1-cos3x                | cos(3x)
        2sin2.5x               | sin(2.5x)
        V(φ) = cos3φ           | cos(3φ)
        sin2(x)                | sin(x)^2
        cosphi                 | cos(phi)
        x2                     | x^2
        cosd(x)                | pi/180
        1 e3                   | 1e3
        LOG(x, 10)             | ln(a)/ln(base)
        ArcTan[x, y]           | atan2(y, x)
        V(theta) = cos(theat)  | "theta"?
        V(p, q, s, t) = p      | more than three
        V(t, t) = t            | twice
        """)
    void saysWhatToWrite(String text, String words) {
        assertRefused(() -> ParsedFormula.parse(text, Map.of()), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cos(phi)", "cos(3Phi)", "psi", "xi", "phi(1+x)", "V(φ) = phi", "cos(3*phi_1)"})
    void neverTakesAnAngleForPi(String text) {
        String message = String.valueOf(assertThrows(InputException.class, () -> ParsedFormula.parse(text, Map.of()))
                .getMessage());
        assertFalse(message.contains("Did you mean"), message);
        assertSays(List.of(message), text.startsWith("V") ? "variables are φ" : "V(");
    }
}
