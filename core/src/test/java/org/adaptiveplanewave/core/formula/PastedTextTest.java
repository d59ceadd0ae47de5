package org.adaptiveplanewave.core.formula;

import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
    private static final Map<String, Double> CONSTANTS = Map.of("d", 2.0);

    /** The second column is what a stored problem with the first has always meant. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        np.sinc(x)           | sin(x)/x           | sinc(pi*a)
        2*sinc(x).^2         | 2(sin(x)/x)^2      | MATLAB
        =LOG(2+COS(X))       | ln(2+cos(x))       | base 10
        =log(x)              | ln(x)              | base 10
        2LOG(x)              | 2ln(x)             | base 10
        =ATAN2(X;Y)          | atan(x/y)          | x first
        =MAX(0,5;COS(X))     | 5                  | write 0.5
        =IF(X<1;0,5)         | 0                  | write 0.5
        max(0,5, cos(x))     | 5                  | write 0.5
        min(cos(x), 0,5)     | 0                  | write 0.5
        =EXP(-X^2)           | exp(-(x^2))        | (-a)^b
        =2^X^2               | 2^(x^2)            | (a^b)^c
        x.^3.^2              | x^9                | (a^b)^c
        =5%+X                | mod(5, x)          | per cent
        x.*2 % d             | mod(2x, 2)         | comment
        1 e-3                | exp(1) - 3         | 1e-3
        2.5e -3*x            | 2.5exp(1) - 3x     | 2.5e-3
        1*e−3                | exp(1) - 3         | 1e-3
        1e^-3*x              | exp(-3)x           | 1e-3
        1e(-3)               | -3exp(1)           | 1e-3
        1.5d-3               | 0                  | 1.5e-3
        2×10-3               | 17                 | 2e-3
        frac{x}{2}           | 2x                 | LaTeX
        sqrt[3]{x}           | sqrt(3)*x          | (1/3)
        cos(x[0])+x[1]       | 1+x                | index
        x(2)                 | 2x                 | index
        E^x                  | exp(x)             | capital E
        """)
    void keepsItsValueAndIsFlagged(String text, String meaning, String words) {
        ParsedFormula formula = ParsedFormula.parse(text, CONSTANTS);
        assertEquals(value(ParsedFormula.parse(meaning, CONSTANTS)), value(formula), 1e-14);
        assertEquals(1, formula.doubts().size(), formula.doubts()::toString);
        assertSays(formula.doubts(), words);
    }

    private static double value(ParsedFormula formula) {
        return new Program(formula.expression()).valueAt(0.7, 1.9, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sinc(x)+Sinc[x]",
                "log(x)+Log[x]+np.log(x)",
                "=LN(X)+LOG10(X)",
                "atan2(y,x)",
                "=ARCTAN2(Y;X)",
                "=MAX(0.5;COS(X))",
                "max(0,5*cos(x))",
                "max(0,1)",
                "if(x<1,1,0)",
                "clamp(x,0,1);",
                "=1-X^2",
                "=EXP(-(X^2))",
                "=-X^3",
                "exp(-x^2)",
                "2^x^2",
                "=2^(X^2)",
                "x % 2",
                "1e-3+2.5E+4",
                "2e-x",
                "2e^-x",
                "2e^(-2*x)",
                "2*d-1",
                "2*10^-3",
                "2*10 - 3",
                "sqrt[3]*x",
                "frac(x)",
                "2sqrt(3)+xsin(1)",
                "Math.E^x",
                "PI()*X",
                "2.*x^2"
            })
    void isSilentOnWhatHasOneMeaning(String text) {
        assertEquals(List.of(), ParsedFormula.parse(text, CONSTANTS).doubts());
    }
}
