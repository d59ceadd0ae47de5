package org.adaptiveplanewave.core.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.CellVectors;
import org.adaptiveplanewave.core.crystal.CutoffBall;
import org.adaptiveplanewave.core.lattice.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The balls, planes and numbers that the pictures are made from. */
class GeometryTest {
    private static final Cell FCC = Cell.of(new double[] {0, 1, 1}, new double[] {1, 0, 1}, new double[] {1, 1, 0});

    /** Gauss's circle counts, and their kin in 1 and 3 dimensions. */
    @ParameterizedTest
    @CsvSource({"1,1,1", "1,4,5", "2,2,5", "2,81,81", "2,82,89", "2,31417,31417", "3,8,19", "3,4169,4169"})
    void aBallHasWholeShells(int dimension, int asked, int expected) {
        assertEquals(
                expected,
                CutoffBall.of(Cell.standard(dimension), new double[dimension], asked, Work.silent())[0].length);
    }

    @ParameterizedTest
    @CsvSource({"2,9", "10,15", "16,27", "28,51"})
    void theShellsOfAnFccCrystalAreBodyCentred(int asked, int expected) {
        assertEquals(expected, CutoffBall.of(FCC, new double[3], asked, Work.silent())[0].length);
    }

    @Test
    void aBallDoesNotDependOnHowTheLatticeIsWritten() {
        Cell sheared = Cell.of(new double[] {1, 0, 0}, new double[] {40, 1, 0}, new double[] {0, 30, 1});
        assertEquals(19, CutoffBall.of(sheared, new double[3], 8, Work.silent())[0].length);
    }

    @Test
    void aBallIsCentredOnMinusK() {
        double[] waves = CutoffBall.of(Cell.standard(1), new double[] {7.25}, 3, Work.silent())[0];
        Arrays.sort(waves);
        assertArrayEquals(new double[] {-0.75, 0.25, 1.25}, waves, 1e-14);
    }

    @Test
    void aSliceKeepsItsLengthsAndAngle() {
        Plane plane = Plane.of(CellVectors.vectors(FCC), new double[3], 0, 2);
        assertEquals(2, ArrayRanges.dot(plane.first(), plane.first()), 1e-14);
        assertEquals(2, ArrayRanges.dot(plane.second(), plane.second()), 1e-14);
        assertEquals(1, ArrayRanges.dot(plane.first(), plane.second()), 1e-14);
        assertEquals("along a₁", plane.across());
        Plane centred = Plane.of(CellVectors.vectors(FCC), FCC.centred().corner(), 0, 2);
        for (int coordinate = 0; coordinate < 2; coordinate++) {
            assertEquals(-centred.corners(coordinate)[2], centred.corners(coordinate)[0], 1e-14);
        }
        Plane moved = Plane.of(CellVectors.vectors(Cell.standard(3)), new double[] {-1, 5, -2}, 0, 2);
        assertEquals(-2, moved.corners(1)[0]);
        assertEquals(1, moved.normalAxis().orElseThrow());
        assertEquals(
                "z",
                Plane.of(CellVectors.vectors(Cell.standard(3)), new double[3], 0, 2)
                        .up());
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.30000000000000004,0.3", "-1200,−1200", "2.5e-7,2.5e−7", "3e9,3e9", "1.23456789,1.23457"})
    void numbersAreShort(double value, String expected) {
        assertEquals(expected, Typography.number(value, 6));
    }
}
