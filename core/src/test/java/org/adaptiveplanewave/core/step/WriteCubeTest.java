package org.adaptiveplanewave.core.step;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.WriteCube.Quantity;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WriteCubeTest {
    private static final double BOHR = 0.529177210903;
    private static final Table COEFFICIENTS =
            Inputs.table("g1,g2,g3,Re u2,Im u2,Re u3,Im u3\n0,0,0,1,0,0.6,0\n1,0,-2,0,0,0,0.8\n");

    @ParameterizedTest
    @EnumSource
    void aFunctionOnASkewCellComesBackInBohr(Quantity quantity) throws IOException {
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula("0"), 0, "2,0,0;1,3,0;0,1,4", "0,0.25,0", Units.EV_ANGSTROM, 1, "", "");
        Problem problem = DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                .problem();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        WriteCube.run(problem, COEFFICIENTS, new WriteCube.Options(3, quantity, 7), file, Work.silent());
        Table read = Inputs.grid(file.toByteArray(), ReadGrid.Options.DEFAULT).samples();
        assertEquals(343, read.rowCount());
        double norm = Math.sqrt(24 / Math.pow(BOHR, 3));
        for (int row = 0; row < read.rowCount(); row++) {
            double[] f = {
                read.column("f1").number(row),
                read.column("f2").number(row),
                read.column("f3").number(row)
            };
            assertEquals((3 * f[1] + f[2]) / BOHR, read.column("y (bohr)").number(row), 1e-8);
            double bloch = 2 * Math.PI * 0.25 * f[1];
            double wave = bloch + 2 * Math.PI * (f[0] - 2 * f[2]);
            double re = (0.6 * Math.cos(bloch) - 0.8 * Math.sin(wave)) / norm;
            double im = (0.6 * Math.sin(bloch) + 0.8 * Math.cos(wave)) / norm;
            double expected =
                    quantity == Quantity.DENSITY ? re * re + im * im : quantity == Quantity.REAL_PART ? re : im;
            assertEquals(expected, read.column("Value").number(row), 1e-6);
        }
    }

    @Test
    void refusesAFunctionThatWasNotSolved() {
        Inputs.assertRefused(
                () -> WriteCube.check(3, COEFFICIENTS.specs(), new WriteCube.Options(1, Quantity.DENSITY, 8)),
                "from 2 to 3");
    }
}
