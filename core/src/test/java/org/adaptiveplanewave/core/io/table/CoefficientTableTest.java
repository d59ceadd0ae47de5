package org.adaptiveplanewave.core.io.table;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.adaptiveplanewave.core.io.Inputs.assertStates;

import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientTableTest {
    private static DefinePotential.Result read(String rows, boolean addMirrors) {
        return Inputs.define(
                new DefinePotential.FromCoefficients(addMirrors),
                Inputs.table(rows.replace('/', '\n')),
                "",
                Units.AUTOMATIC);
    }

    private static double expected(double[] f) {
        double phase = 2 * Math.PI * (f[0] - 2 * f[1]);
        return 3 + 4 * Math.cos(phase) - Math.sin(phase);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g1,g2,re,im/1,-2,2,0.5/0,0,3,0/-1,2,2,-0.5",
                "Im;Re;G2;G1/-0,5;2;2;-1/0;3;0;0/0,5;2;-2;1",
                "h k Re(V) Im(V)/1.0 -2.0 2 0.5/0 0 3 0/-1 2 2 -0.5/5 5 0 0",
                "1,-2,2,0.5/0,0,3,0/-1,2,2,-0.5"
            })
    void meansTheSumOverItsRows(String rows) {
        assertStates(
                Cell.standard(2),
                CoefficientTableTest::expected,
                read(rows, false).problem(),
                1e-14);
    }

    @Test
    void addsMirrorTermsOnlyWhenAskedAndSaysSo() {
        String half = "g1,g2,re,im/0,0,3,0/-1,2,2,-0.5";
        assertRefused(() -> read(half, false), "not real", "mirror term", "line 3");
        DefinePotential.Result repaired = read(half, true);
        assertStates(Cell.standard(2), CoefficientTableTest::expected, repaired.problem(), 1e-14);
        assertSays(repaired.warnings(), "conjugate");
    }

    @Test
    void warnsOfSmallRepairs() {
        assertSays(read("g1,re,im/1,1.000001,0/-1,1,0", false).warnings(), "averaged");
        assertSays(read("g1,re/1,1/-1,1", false).warnings(), "no column im");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g1,re,im/1,1,1/-1,1,1 | contradicts its mirror",
                "g1,re,im/1,1,0/-1,2,0 | conjugate",
                "g1,re,im/0,1,1 | imaginary part",
                "g1,re,im/0.5,1,0/-0.5,1,0 | not an integer",
                "g1,re,im/1e9,1,0/-1e9,1,0 | too large",
                "g1,re,im/1,1,0/-1,1,0/1,1,0 | twice",
                "g1,re,im/1,1,0/-1,1 | missing in line 3",
                "g1,g3,re,im/0,0,1,0 | g2 is missing",
                "g1,re,imaginaer/1,1,1/-1,1,-1 | im is missing",
                "x,V/0,1/1,2 | g1 is missing"
            })
    void refuses(String rows, String cause) {
        assertRefused(() -> read(rows, true), cause);
    }
}
