package org.adaptiveplanewave.core.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures were written in the format that they name. They must open in every later release, so they are never made again. */
class StoredFormTest {
    private static byte[] fixture(String name) throws IOException {
        return fixture(name, 1);
    }

    private static byte[] fixture(String name, int format) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(StoredFormTest.class.getResourceAsStream(name + "-format-" + format + ".bin"))) {
            return in.readAllBytes();
        }
    }

    private static Problem read(byte[] bytes) throws IOException {
        return Problem.read(new ByteArrayInputStream(bytes));
    }

    @ParameterizedTest
    @CsvSource({"formula, -2.5", "coefficients, 2", "samples, 4"})
    void eachKindOpensWholeAndSurvivesAnotherSaving(String name, double value) throws IOException {
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        read(fixture(name)).write(again);
        for (Problem problem : new Problem[] {read(fixture(name)), read(again.toByteArray())}) {
            assertEquals(value, problem.potential().valueAt(0.5, 0), 1e-13);
            assertArrayEquals(new double[] {0.25, -0.5}, problem.blochVector());
            assertArrayEquals(new double[] {1, 3}, problem.cell().vector(1));
            assertEquals(5, problem.function("2*depth").valueAt(0, 0));
            assertTrue(
                    problem.summary().endsWith("c: 0.75\nBloch vector k: (0.25, -0.5)\nUnits: eV, Å"),
                    problem.summary());
        }
    }

    @Test
    void aKineticMatrixAndAScanOpenWhole() throws IOException {
        Problem matrix = read(fixture("matrix", 2));
        assertArrayEquals(
                new double[] {2, 1, 5},
                new double[] {matrix.kinetic(0, 0), matrix.kinetic(1, 0), matrix.kinetic(1, 1)},
                1e-14);
        Problem scan = read(fixture("measured", 2));
        assertArrayEquals(new double[] {0, 5, 12}, scan.measured().orElseThrow().values());
        assertEquals(5, scan.potential().valueAt(0.75), 1e-13);
        assertTrue(scan.isAngular());
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "matrix", "measured"})
    void formatTwoIsWrittenAsItWas(String name) throws IOException {
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        read(fixture(name, 2)).write(again);
        assertArrayEquals(fixture(name, 2), again.toByteArray());
    }

    /** The formula is depth*r^2 + x, with depth = 2, in the box -3..5, -1..1. */
    @Test
    void aBoxOpensWhole() throws IOException {
        Problem problem = read(fixture("box", 2));
        assertArrayEquals(new double[] {-3, -1}, problem.cell().corner());
        assertEquals(3, problem.potential().valueAt(0.5, 0.5), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"samples, 1", "matrix, 2", "measured, 2"})
    void anyDamageIsNoticed(String name, int format) throws IOException {
        byte[] whole = fixture(name, format);
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            byte[] changed = whole.clone();
            changed[at] ^= 0x41;
            assertThrows(IOException.class, () -> read(cut));
            assertThrows(IOException.class, () -> read(changed));
        }
    }

    @Test
    void aLaterFormatAsksForAnUpdate() throws IOException {
        byte[] later = fixture("formula");
        later[7] = 99;
        assertTrue(String.valueOf(
                        assertThrows(IOException.class, () -> read(later)).getMessage())
                .contains("later release"));
    }

    /** Saved tables hold these. Each begins the SHA-256 of the fixture. */
    @ParameterizedTest
    @CsvSource({"formula, c5821aed1333391e", "coefficients, 4e62b5ffc9d7b37f", "samples, 0f511591bd7e58e6"})
    void theFingerprintNeverChanges(String name, String fingerprint) throws IOException {
        assertEquals(fingerprint, read(fixture(name)).fingerprint());
        assertNotEquals(fingerprint, read(fixture(name)).at(0, 0).fingerprint());
    }
}
