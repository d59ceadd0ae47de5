package org.adaptiveplanewave.core.crystal;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The lattices that have labelled points. A point is given in 24ths of the reciprocal vectors of the conventional
 * cell: the cube for fcc and bcc, a box with the fourfold axis last for a tetragonal lattice, and for a hexagonal lattice the cell whose first two vectors meet at 60 degrees.
 */
enum LatticeKind {
    LINE("line", "G-X", "X 12"),
    SQUARE("square", "G-X-M-G", "X 12 0, Y 0 12, M 12 12"),
    RECTANGULAR("rectangular", "G-X-S-Y-G", "X 12 0, Y 0 12, S 12 12, M 12 12"),
    HEXAGONAL("hexagonal", "G-M-K-G", "M 12 0, K 16 8, K' 8 16"),
    SIMPLE_CUBIC("simple cubic", "G-X-M-G-R-X", "X 12 0 0, M 12 12 0, R 12 12 12"),
    FCC("fcc", "G-X-W-L-G-K", "X 0 24 0, W 12 24 0, L 12 12 12, K 18 18 0, U 6 24 6"),
    BCC("bcc", "G-H-N-G-P-H", "H 0 24 0, N 12 12 0, P 12 12 12"),
    TETRAGONAL("tetragonal", "G-X-M-G-Z-R-A-Z", "X 12 0 0, M 12 12 0, Z 0 0 12, R 12 0 12, A 12 12 12"),
    ORTHORHOMBIC(
            "rectangular (orthorhombic)",
            "G-X-S-Y-G-Z",
            "X 12 0 0, Y 0 12 0, Z 0 0 12, S 12 12 0, U 12 0 12, T 0 12 12, R 12 12 12"),
    HEXAGONAL_PRISM("hexagonal", "G-M-K-G-A-L-H-A", "M 12 0 0, K 16 8 0, A 0 0 12, L 12 0 12, H 16 8 12"),
    OTHER("unnamed", "", "");

    static final int PARTS = 24;

    final String label;
    final String usualPath;
    private final String points;

    LatticeKind(String label, String usualPath, String points) {
        this.label = label;
        this.usualPath = usualPath;
        this.points = points;
    }

    /** The labelled points, Γ first, each with three components. */
    Map<String, double[]> points() {
        Map<String, double[]> named = new LinkedHashMap<>(Map.of("Γ", new double[3]));
        for (String point : points.isEmpty() ? new String[0] : points.split(", ")) {
            String[] words = point.split(" ");
            double[] parts = new double[3];
            for (int i = 1; i < words.length; i++) {
                parts[i - 1] = Integer.parseInt(words[i]);
            }
            named.put(words[0], parts);
        }
        return named;
    }
}
