package org.adaptiveplanewave.core.io.table;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.text.KPointFile;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KPointTableTest {
    private static final Cell LINE = Cell.of(new double[] {3});
    private static final Cell SKEW = Cell.of(new double[] {2, 0}, new double[] {1, 3});

    private static List<KPoint> read(Table table, Cell cell) {
        return new KPointTable(table.specs(), cell.dimension()).read(table, cell, "nm", Map.of("d", 1.5));
    }

    /** A tilde ends a line. */
    private static List<KPoint> read(String text, Cell cell) throws IOException {
        byte[] bytes = text.replace("~", "\r\n").getBytes(StandardCharsets.UTF_16);
        return read(
                KPointFile.read(
                        TextLines.of(new ByteArrayInputStream(bytes), Work.silent()), new Notes(), Work.silent()),
                cell);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  2~ 0 0 0 1.0~ 0.25 -0.5 0 1.0~",
                "2;;~0;0;0~0,25;-0,5;0",
                "k1,k2,k3~0,0,0~1/4,-1/2,0",
                "0 0~1/4 −1/2",
                "2~k1 (frac),k2 (frac)~0,0~0.25,-0.5",
                "K_POINTS {crystal}~2~0 0 0 1~.25 -.5 0 1",
                "k-points along a line~2 ! points~Reciprocal~0 0 0 1 ! Gamma point~~2.5e-1 -0.5 0 1"
            })
    void readsListsAsProgramsAndPeopleWriteThem(String file) throws IOException {
        List<KPoint> points = read(file, SKEW);
        assertEquals(2, points.size());
        assertArrayEquals(new double[] {0.25, -0.5}, points.get(1).fractions());
        assertEquals(Double.NaN, points.get(1).weight());
    }

    @Test
    void keepsLabelsAndUnequalWeights() throws IOException {
        List<KPoint> points = read("3~0 0 0 1 !G~.25 0 0 4~.5 0 0 3 X", SKEW);
        assertEquals(List.of("G", "", "X"), points.stream().map(KPoint::label).toList());
        assertEquals(List.of(1.0, 4.0, 3.0), points.stream().map(KPoint::weight).toList());
    }

    @Test
    void aCountIsNoPoint() throws IOException {
        assertEquals(2, read("2~0.25~0.5", LINE).size());
        assertEquals(2, read("1~0.5", LINE).size());
        assertEquals(3, read("k~2~0.25~0.5", LINE).size());
        Table fromNode =
                Table.of(Column.ofText("Column0", "1", "1/4"), Column.of(ColumnSpec.real("Column1"), Double.NaN, 0.5));
        assertArrayEquals(new double[] {0.25, 0.5}, read(fromNode, SKEW).get(0).fractions());
    }

    @ParameterizedTest
    @CsvSource({
        "k (pi/a), 0.5",
        "K (PI/A), 0.5",
        "k [2π/L], 1",
        "k/(2*pi/a), 1",
        "k1 (1/nm), 0.477464829275686",
        "k (Å⁻¹), 4.77464829275686",
        "k [nm^-1], 0.477464829275686",
        "k (r.l.u.), 1"
    })
    void convertsAUnit(String heading, double fraction) throws IOException {
        assertEquals(fraction, read(heading + ",Label~1,A", LINE).get(0).fractions()[0], 1e-14);
    }

    @Test
    void convertsCartesianComponents() throws IOException {
        assertArrayEquals(
                new double[] {1 / Math.PI, 3.5 / Math.PI},
                read("kx (1/nm),ky (1/nm)~1,2", SKEW).get(0).fractions(),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3~0 0 0 1~.5 0 0 1                | truncated
        1~0 0 0 1~.5 0 0 1                | announces 1
        3~                                | truncated
        900000000~0 0 0 1                 | too many
        1~0 0 .5 1                        | dimension 2
        K_POINTS tpiba~1~0 0 0 1          | tpiba
        K_POINTS crystal_b~1~0 0 0 20     | crystal_b
        title~1~Cartesian~0 0 0 1         | Cartesian
        title~20~Line-mode~rec~0 0 0      | Line-mode
        title~0~Monkhorst-Pack~4 4 4      | k-grid
        k1 (2pi/a),k2 (2pi/a)~0,1         | 2pi/a
        kx (2pi/a),ky (2pi/a)~0,1         | cell's edge
        k1 (1/nm),k2 (1/nm)~0,1           | direction
        kx,ky~0,1                         | k1, k2
        k1,k2~0,0~1/0,1                   | 1/0
        """)
    void refusesByName(String file, String words) {
        assertRefused(() -> read(file, SKEW), words);
    }

    @Test
    void refusesAUnitThatItCannotConvert() {
        assertRefused(() -> read("k (eV)~1", LINE), "\"eV\"");
        assertRefused(() -> read("k (pi/d)~1", LINE), "pi/d", "edge");
        Table inverse = Table.of(Column.of(ColumnSpec.real("k (1/nm)"), 1));
        assertRefused(
                () -> new KPointTable(inverse.specs(), 1).read(inverse, LINE, "dimensionless", Map.of()),
                "no unit of length");
    }
}
