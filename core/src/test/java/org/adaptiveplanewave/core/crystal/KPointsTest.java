package org.adaptiveplanewave.core.crystal;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KPointsTest {
    private static final Cell FCC = Cell.of(vectors("0 .5 .5; .5 0 .5; .5 .5 0"));

    private static double[][] vectors(String text) {
        return Arrays.stream(text.split("; "))
                .map(vector -> Arrays.stream(vector.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static List<KPoint> path(Cell cell, String text, int count) {
        return KPoints.path(cell, new PathText(cell, text, Map.of()), count);
    }

    /** The same lattice, turned, and spanned by other primitive vectors. */
    private static Cell disguise(double[][] vectors, Random random) {
        int d = vectors.length;
        for (int round = 0; d > 1 && round < 5; round++) {
            int i = random.nextInt(d);
            int j = (i + 1 + random.nextInt(d - 1)) % d;
            vectors[i] = Vectors.add(vectors[i], random.nextInt(3) - 1, vectors[j]);
            double angle = random.nextDouble(7);
            for (double[] v : vectors) {
                double first = v[i] * Math.cos(angle) - v[j] * Math.sin(angle);
                v[j] = v[i] * Math.sin(angle) + v[j] * Math.cos(angle);
                v[i] = first;
            }
        }
        vectors[0] = Vectors.scale(random.nextBoolean() ? 1 : -1, vectors[0]);
        return Cell.of(vectors);
    }

    /** The last column has the squared length of each segment, in (2 pi)^2, from the Cartesian points of the zone. */
    @ParameterizedTest
    @CsvSource({
        "line, 1, G-X, .25",
        "square, 1 0; 0 1, G-X-M-G, .25 .25 .5",
        "rectangular, 1 0; 0 2, G-S, .3125",
        "hexagonal, 1 0; .5 .8660254037844386, G-M-K-G-K', .333333333333 .111111111111 .444444444444 .444444444444",
        "simple cubic, 1 0 0; 0 1 0; 0 0 1, G-X-M-G-R-X, .25 .25 .5 .75 .5",
        "fcc, 0 .5 .5; .5 0 .5; .5 .5 0, G-X-W-L-G-K-W-U-X, 1 .25 .5 .75 1.125 .125 .125 .125",
        "bcc, -.5 .5 .5; .5 -.5 .5; .5 .5 -.5, G-H-N-G-P-H, 1 .5 .5 .75 .75",
        "tetragonal, 1 0 0; 0 1 0; 0 0 2, G-X-M-G-Z-R-A, .25 .25 .5 .0625 .25 .25",
        "rectangular (orthorhombic), 1 0 0; 0 4 0; 0 0 2, G-R, .328125",
        "hexagonal, 1 0 0; .5 .8660254037844386 0; 0 0 2, K-G-A-L-H, .444444444444 .0625 .333333333333 .111111111111"
    })
    void labelledPointsDoNotDependOnHowTheCellIsGiven(String name, String cell, String path, String squares) {
        Random random = new Random(5);
        for (int trial = 0; trial < 10; trial++) {
            Cell given = disguise(vectors(cell), random);
            assertEquals(name, BravaisLattice.of(given).name());
            List<KPoint> points = path(given, path, 1);
            double[] found = new double[points.size() - 1];
            Arrays.setAll(
                    found,
                    i -> Math.pow((points.get(i + 1).distance() - points.get(i).distance()) / (2 * Math.PI), 2));
            assertArrayEquals(vectors(squares)[0], found, 1e-10);
            assertEquals(50, path(given, "", 50).size());
        }
    }

    @Test
    void usualCellsGetTheUsualFractions() {
        assertArrayEquals(new double[] {0.5, 0, 0.5}, BravaisLattice.of(FCC).point("x"));
        assertArrayEquals(new double[] {0.5, 0.5, 0.5}, BravaisLattice.of(FCC).point("L"));
        assertArrayEquals(
                new double[] {2 / 3.0, 1 / 3.0},
                BravaisLattice.of(Cell.of(vectors("1 0; .5 .866"))).point("K"));
        assertArrayEquals(
                new double[] {0.5, 0},
                BravaisLattice.of(Cell.of(vectors("0 3; 1 0"))).point("X"));
    }

    @Test
    void pathsAreReadAsTypedAndMayJump() {
        for (String typed : List.of("G-X|K-G", "Gamma, x | k, Γ", "GX|KG", "g -> x|k – γ")) {
            List<KPoint> points = path(FCC, typed, 10);
            assertEquals("Γ,,,,X,K,,,,Γ", points.stream().map(KPoint::label).collect(Collectors.joining(",")));
            assertEquals(points.get(4).distance(), points.get(5).distance());
            assertArrayEquals(new double[] {0.25, 0, 0.25}, points.get(2).fractions());
        }
    }

    @Test
    void refusesWhatItCannotLabel() {
        assertRefused(() -> path(FCC, "G-Q", 10), "Q is unknown", "fcc");
        assertRefused(() -> path(FCC, "-", 10), "no point");
        assertRefused(() -> path(Cell.of(vectors("1 0; .3 1.2")), "", 10), "table of k-points");
        assertRefused(() -> path(Cell.of(vectors("-.5 .5 .6; .5 -.5 .6; .5 .5 -.6")), "G-H", 10), "none of");
        assertRefused(() -> KPoints.grid(FCC, 2_000_000_000), "too many");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,8", "3,14", "4,36", "5,63"})
    void aGridAveragesEvenFunctionsExactly(int size, int points) {
        List<KPoint> grid = KPoints.grid(FCC, size);
        assertEquals(points, grid.size());
        for (double[] wave : vectors("0 0 0; 1 0 0; 1 -1 0; 1 1 1; 0 0 " + size)) {
            double mean = grid.stream()
                    .mapToDouble(k -> k.weight() * Math.cos(2 * Math.PI * Vectors.dot(k.fractions(), wave)))
                    .sum();
            assertEquals(Arrays.stream(wave).allMatch(n -> n % size == 0) ? 1 : 0, mean, 1e-14);
        }
    }
}
