package org.adaptiveplanewave.core.crystal;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTextTest {
    private static final Cell OBLIQUE = cell("1 0; .3 1.2");
    private static final Cell TETRAGONAL = cell("3 0 0; 0 3 0; 0 0 4.5");

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(NumberText::parse).toArray();
    }

    private static Cell cell(String text) {
        return Cell.of(
                Arrays.stream(text.split("; ")).map(PathTextTest::numbers).toArray(double[][]::new));
    }

    private static PathText text(Cell cell, String path) {
        return new PathText(cell, path, Map.of("q", 0.25));
    }

    /** Each corner's fractions, with a bar for a jump. */
    private static String corners(Cell cell, String path) {
        return text(cell, path).stretches().stream()
                .map(stretch -> stretch.stream()
                        .map(point -> NumberText.brief(point.fractions()))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("|"));
    }

    /** The cells, paths and points of ASE 3.29, which follows Setyawan and Curtarolo, Comput. Mater. Sci. 49, 299 (2010). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 0 0; 0 1 0; 0 0 1 | GXMGRX,MR | X 0 .5 0, M .5 .5 0, R .5 .5 .5
        0 1 1; 1 0 1; 1 1 0 | GXWKGLUWLK,UX | K 3/8 3/8 3/4, L .5 .5 .5, U 5/8 1/4 5/8, W .5 .25 .75, X .5 0 .5
        -1 1 1; 1 -1 1; 1 1 -1 | GHNGPH,PN | H .5 -.5 .5, P .25 .25 .25, N 0 0 .5
        3 0 0; 0 3 0; 0 0 5 | GXMGZRAZ,XR,MA | A .5 .5 .5, M .5 .5 0, R 0 .5 .5, X 0 .5 0, Z 0 0 .5
        3 0 0; 0 3 0; 0 0 2 | GXMGZRAZ,XR,MA | A .5 .5 .5, M .5 .5 0, R 0 .5 .5, X 0 .5 0, Z 0 0 .5
        2 0 0; 0 3 0; 0 0 5 | GXSYGZURTZ,YT,UX,SR | R .5 .5 .5, S .5 .5 0, T 0 .5 .5, U .5 0 .5, X .5 0 0, Y 0 .5 0, Z 0 0 .5
        .5 -.8660254037844386 0; .5 .8660254037844386 0; 0 0 2 | GMKGALHA,LM,KH | A 0 0 .5, H 1/3 1/3 .5, K 1/3 1/3 0, L .5 0 .5, M .5 0 0
        1 0; -.5 .8660254037844386 | GMKG | K 1/3 1/3, M .5 0
        2 0; 0 3 | GXSYGS | S .5 .5, X .5 0, Y 0 .5
        1 0; 0 1 | MGXM | M .5 .5, X 0 .5
        """)
    void thePathsOfAseHaveItsLengths(String vectors, String path, String points) {
        Cell cell = cell(vectors);
        Map<Character, double[]> theirs = new HashMap<>(Map.of('G', new double[cell.dimension()]));
        Arrays.stream(points.split(", ")).forEach(point -> theirs.put(point.charAt(0), numbers(point.substring(2))));
        List<KPoint> ours = KPoints.path(cell, text(cell, path), 1);
        int at = 0;
        double distance = 0;
        for (String stretch : path.split(",")) {
            double[] last = Objects.requireNonNull(theirs.get(stretch.charAt(0)));
            for (char label : stretch.toCharArray()) {
                double[] point = Objects.requireNonNull(theirs.get(label));
                distance += KPoints.distance(cell, last, point);
                last = point;
                double[] origin = new double[point.length];
                assertEquals(
                        KPoints.distance(cell, origin, point),
                        KPoints.distance(cell, origin, ours.get(at).fractions()),
                        1e-12);
                assertEquals(distance, ours.get(at++).distance(), 1e-12);
            }
        }
        assertEquals(at, ours.size());
    }

    @Test
    void aTetragonalCellStillTakesTheLabelsOfABox() {
        assertEquals("(0.5, 0, 0)(0.5, 0, 0.5)", corners(TETRAGONAL, "X-R"));
        assertEquals("(0, 0.5, 0)(0.5, 0.5, 0)(0.5, 0.5, 0.5)", corners(TETRAGONAL, "Y-S-R"));
        assertArrayEquals(numbers("0 .5 .5"), BravaisLattice.of(TETRAGONAL).point("t"));
        assertRefused(() -> corners(TETRAGONAL, "Y-A"), "Y is unknown", "tetragonal");
    }

    @Test
    void zFollowsTheFourfoldAxis() {
        Cell turned = cell("9 0 0; 0 3 0; 0 0 3");
        assertEquals(0.5, Math.abs(BravaisLattice.of(turned).point("Z")[0]));
        assertTrue(text(turned, "G-X").doubt().isPresent());
        assertEquals(Optional.empty(), text(turned, "G-X-M").doubt());
        assertEquals(Optional.empty(), text(TETRAGONAL, "G-X").doubt());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        G-(1/2, -q)-G                 # (0, 0)(0.5, -0.25)(0, 0)
        (0,0), (0.5,0), [0.5 0.5]     # (0, 0)(0.5, 0)(0.5, 0.5)
        (0;0,5)(0,5;0),(0,1)(1,0)     # (0, 0.5)(0.5, 0)|(0, 1)(1, 0)
        G(0,0) → B(.5,0) | Top=(0,.5) B # (0, 0)(0.5, 0)|(0, 0.5)(0.5, 0)
        """)
    void anyLatticeTakesTypedPoints(String path, String expected) {
        assertEquals(expected, corners(OBLIQUE, path));
    }

    @Test
    void aListWithCommasHasNoJumps() {
        assertEquals(corners(TETRAGONAL, "GXM|ZR"), corners(TETRAGONAL, "G, X, M | Z, R"));
        assertEquals("-0.50.5", corners(cell("2"), "(-0,5)-(1/2)"));
    }

    @Test
    void refusesWhatHasNoOneReading() {
        assertRefused(() -> corners(OBLIQUE, "G-(0.5)"), "dimension 2");
        assertRefused(() -> corners(OBLIQUE, "G-(0.5, 0"), "never closed");
        assertRefused(() -> corners(OBLIQUE, "G-0.5,0"), "in brackets");
        assertRefused(() -> corners(OBLIQUE, "G-(1 e-1, 0)"), "power of ten");
        assertRefused(() -> corners(OBLIQUE, "G-X"), "G-(1/2, 0)");
        assertRefused(() -> corners(TETRAGONAL, "G-X(0,.5,0)"), "X=(0,.5,0)");
        assertEquals("(0, 0, 0)(0, 0.5, 0)", corners(TETRAGONAL, "G-X=(0,.5,0)"));
    }
}
