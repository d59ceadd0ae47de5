package org.adaptiveplanewave.core.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference values are those of mpmath at 30 digits. */
class SpecialFunctionsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 1.0",
        "2.5, -0.048383776468198",
        "19.99, 0.16768479902327926",
        "20, 0.16702466434058316",
        "1234.5, -0.013550379618035721"
    })
    void besselOnBothSidesOfItsSwitchToTheAsymptoticSeries(double z, double expected) {
        assertEquals(expected, Bessel.j0(z), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-12, 1e-12",
        "-0.5, -0.48121182505960347",
        "300000000.0, 20.21244021318042",
        "1e+200, 461.2101657793691"
    })
    void asinhNeitherCancelsNorOverflows(double x, double expected) {
        assertEquals(expected, Hyperbolic.asinh(x), 2 * Math.ulp(expected));
    }

    @Test
    void theGaussRuleIsExactUpToTwiceItsOrder() {
        for (int degree = 0; degree < 2 * Legendre.ORDER; degree++) {
            double sum = 0;
            for (int i = 0; i < Legendre.ORDER; i++) {
                sum += GaussRule.of(Legendre.ORDER).weight(i)
                        * Math.pow(GaussRule.of(Legendre.ORDER).node(i), degree);
            }
            assertEquals(degree % 2 == 0 ? 2.0 / (degree + 1) : 0, sum, 1e-15, "degree " + degree);
        }
    }
}
