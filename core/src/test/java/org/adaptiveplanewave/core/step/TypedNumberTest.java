package org.adaptiveplanewave.core.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.adaptiveplanewave.core.base.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e-8 | 1e-8
            1E−8 | 1e-8
            2.5e-3 | 0.0025
            2,5e-3 | 0.0025
            2e6 | 2000000
            10^-2 | 0.01
            1/4 | 0.25
            0,5 | 0.5
            -0,067 | -0.067
            1,2345 | 1.2345
            1.500 | 1.5
            max(1,200)/2 | 100
            pi | 3.141592653589793
            2π | 6.283185307179586
            exp(0) | 1
            """)
    void aNumberIsReadAsItWasMeant(String text, double value) {
        assertEquals(value, TypedNumber.real(text, "Depth"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "ten",
                "x",
                "1e",
                "1e-",
                "e-8",
                "1 e-3",
                "1e -3",
                "1,500",
                "1 500",
                "1'500",
                "1,000,000",
                "1.000.000",
                "1.000,5",
                "1,5,2",
                "1 5",
                "1/0",
                "1e999",
                "NaN"
            })
    void whatHasNoOneMeaningIsRefusedByTheFieldsTitle(String text) {
        assertTrue(assertThrows(InputException.class, () -> TypedNumber.real(text, "Depth"))
                .getMessage()
                .startsWith("\"Depth\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.5", "1/3", "100.000", "3e9"})
    void aCountIsWhole(String text) {
        assertThrows(InputException.class, () -> TypedNumber.whole(text, "Size"));
        assertEquals(2_500_000, TypedNumber.whole("2,5e6", "Size"));
    }
}
