package org.adaptiveplanewave.core.formula;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.junit.jupiter.api.Test;

class FormulaTest {
    private static final double X = 0.7;
    private static final double Y = 1.9;
    private static final Map<String, Double> CONSTANTS = Map.of("V0", 3.0, "k", 2.0, "σ", 0.5);

    private static void means(double expected, String... spellings) {
        for (String text : spellings) {
            double value = new Program(ParsedFormula.parse(text, CONSTANTS).expression()).valueAt(X, Y, 0);
            assertEquals(expected, value, 4e-15 * Math.abs(expected), text);
        }
    }

    private static void refuses(String words, String... texts) {
        for (String text : texts) {
            String message = assertThrows(InputException.class, () -> ParsedFormula.parse(text, CONSTANTS), text)
                    .getMessage();
            assertTrue(message.contains(words), message);
        }
    }

    @Test
    void readsWhatPeopleType() {
        means(
                10 * cos(2 * X),
                "10*cos(2*x)",
                "10 cos(2x)",
                "10cos 2x",
                "10×COS(2·X)",
                "V(x) = 10 cos(2x + 2π)",
                "=10*COS(2*x);",
                "V(x, y) := 10⋅cos[2x]",
                "y = 10*np.cos(2*x)",
                "10.*cos(kx)",
                "\ufeff10\u00a0cos（2ｘ）",
                "1e1cos{2𝑥}");
        means(-4, "−2^2", "-2**2", "–2²", "-(2)^2", "- - -4", "2^3^0*-2");
        means(
                sin(X) * sin(X),
                "sin²x",
                "sin^2(x)",
                "sin(x)^2",
                "sin(x)²",
                "sin x sin x",
                "sin x * sin x",
                "pow(sinx; 2)");
        means(X * Y, "xy", "x y", "(x)(y)", "x(y)", "|x| * |y|", "x|−y|");
        means(0.3, "||x|-1|", "abs(1-|x|)", "|1-|x||");
        means(sqrt(3) / 2, "√3/2", "½√3", "√(3)/2", "sqrt 3 - cos(30°)", "3^0.5÷2", "sin(PI()/3)");
        means(3 * exp(-X * X / 0.5), "V₀ exp(−x²/(2σ²))", "v0*e^(-x^2/(2*σ^2))", "V0 e^-(2x^2)");
        means(0.002, "2×10⁻³", "2E-3", ".002", "2*10^-3");
        means(2 * Math.E - X, "2e-x");
        means(X * X * Y, "x^2y", "x²y", "x^2 y");
        means(2 * PI * X, "2πx", "2pi x", "2pix");
        means(X * sin(X), "xsin(x)", "x sin x");
        means(2.3, "mod(-x, 3)", "-x mod 3", "-x % 3", "2+frac(-x)");
    }

    @Test
    void comparesAndChooses() {
        means(
                1,
                "0<x<1",
                "1≥x>0",
                "x<1 and y>1",
                "x>1 or y>1",
                "x>1 || y>1",
                "(x<1) & (y>1)",
                "not x>1",
                "!(x>1)",
                "x≠y",
                "x<>y",
                "floor(y)==1",
                "if(floor(y)=1,1,0)",
                "x<1 ? 1 : 2",
                "step(x)",
                "sign(y)",
                "ceil(x)",
                "round(x)",
                "if(x<0 and log(-x)>0, 2, 1)",
                "clamp(y,0,1)",
                "min(3,y,1)",
                "max(x,1)");
        means(0, "0<y<1", "x>1 and y>1", "x<x", "floor(x)", "IF(x>=1;1;0)");
    }

    @Test
    void knowsTheFunctions() {
        means(0.6778011938374184, "erf(x)", "1-erfc(x)");
        means(0.007209570764742530, "erfc(y)");
        means(1.5374597944280349e-12, "erfc(5)");
        means(1 / Math.cosh(X), "sech(x)", "tanh(x)/sinh(x)", "csch(x)/coth(x)");
        means(
                X,
                "asin(sin(x))",
                "acos(cos(x))",
                "arctan(tan(x))",
                "asinh(sinh(x))",
                "acosh(cosh(x))",
                "atanh(tanh(x))",
                "ln(exp(x))",
                "log10(10^x)",
                "log2(2^x)",
                "cbrt(x^3)",
                "sin(x)/sinc(x)",
                "x*cot(x)*sec(x)/csc(x)",
                "hypot(0,x)");
        for (int a = -2; a <= 2; a++) {
            for (int b : new int[] {-3, -1, 1, 3}) {
                means(Math.atan2(a * Y, b * X), "atan2(" + a + "*y," + b + "*x)");
            }
        }
    }

    @Test
    void refusesWhatIsAmbiguous() {
        refuses(
                "ambiguous",
                "1/2x",
                "x/2π",
                "1/2 cos(x)",
                "e^2x",
                "e^-2x",
                "√2x",
                "sin x/2",
                "cos 2*x",
                "sin^-1(x)",
                "sin⁻¹x",
                "0<x>1",
                "x mod 2*pi",
                "(x<1)|(x>2)|(y<1)");
        refuses("decimals with a point", "1,5*x", "cos(1,5*x)");
        refuses("Unexpected", "2 3", "x 2", "1.2.3", "x)", "(x]", "3!", "cos(x) = 2", "1½", "x²^2");
        refuses("lacks a comparison", "x and y", "2||x|-1|", "not x");
        refuses("never closed", "cos(x", "|x");
        refuses("missing", "x+", "*x", "()", "x<1?2", "50%");
        refuses("LaTeX", "\\frac{x}{2}");
        refuses("empty", "", "  ", "V(x) =");
        refuses("both sides", "x = cos(x)");
        refuses("too large", "1e999");
    }

    @Test
    void pointsAtTheErrorAndSuggestsAName() {
        assertEquals(
                "Unknown function \"coz\" at character 3 of the formula. Did you mean \"cos\"?\n  3*coz(x)\n    ^",
                assertThrows(InputException.class, () -> ParsedFormula.parse("3*coz(x)", Map.of()))
                        .getMessage());
        refuses("\"sqrt\"?", "sqr(x)", "sqtr(x)");
        refuses("\"exp\"?", "ex(x)", "epx(x)");
        refuses("\"V0\"?", "V1*x");
        refuses("defined as a constant", "depth*x");
        refuses("distance", "exp(-R^2)");
        refuses("write x*r", "exp(-xr)");
    }

    @Test
    void reportsTheNamesUsed() {
        assertEquals(0, ParsedFormula.parse("exp(1)", Map.of()).highestVariable());
        assertEquals(2, ParsedFormula.parse("cos(x)+0*y", Map.of()).highestVariable());
        assertEquals(3, ParsedFormula.parse("V(x,y,z)=1", Map.of()).highestVariable());
        assertEquals(1, ParsedFormula.parse("y=x", Map.of()).highestVariable());
        assertEquals(
                Set.of("V0", "k"), ParsedFormula.parse("v0 cos(kx)", CONSTANTS).constants());
    }

    @Test
    void evaluatesConstants() {
        assertEquals(1.5, ParsedFormula.evaluate("v0/K", CONSTANTS));
        for (String text : new String[] {"0*x", "1/0", "sqrt(-1)"}) {
            assertThrows(InputException.class, () -> ParsedFormula.evaluate(text, Map.of()), text);
        }
        for (String name : new String[] {"x", "Pi", "cos", "2a", "a b", "and", ""}) {
            assertThrows(InputException.class, () -> ParsedFormula.parse("1", Map.of(name, 1.0)), name);
        }
        assertThrows(InputException.class, () -> ParsedFormula.parse("1", Map.of("a1", 1.0, "a₁", 2.0)));
    }

    @Test
    void takesAllThatIsWithinTheLimitsAndNoMore() {
        int depth = Limits.FORMULA_DEPTH;
        means(X, "abs(".repeat(depth) + "x" + ")".repeat(depth));
        means(2000 * cos(X), "cos(x)+".repeat(1999) + "cos(x)");
        refuses(
                "limit",
                "(".repeat(depth + 1) + "x" + ")".repeat(depth + 1),
                "x^".repeat(5000) + "x",
                "√".repeat(5000) + "x",
                "not ".repeat(4000) + "x<1",
                "sin ".repeat(4000) + "x",
                "1+".repeat(Limits.FORMULA_LENGTH) + "1",
                "frac(".repeat(100) + "x" + ")".repeat(100),
                "hypot(x," + "frac(".repeat(100) + "x" + ")".repeat(101),
                "frac(".repeat(100) + "x" + ")".repeat(100) + "^0.5");
    }
}
