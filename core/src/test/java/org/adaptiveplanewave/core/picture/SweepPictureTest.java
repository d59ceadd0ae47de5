package org.adaptiveplanewave.core.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.picture.SweepPicture.Options;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;

/** Finds what was drawn by its colour, so that no test depends on the fonts. */
class SweepPictureTest {
    /** The frame's centre, in pixels. */
    private static final int MIDDLE_X = 425 * Figure.PIXELS;

    private static final int MIDDLE_Y = 260 * Figure.PIXELS;

    private static final Table TABLE = Table.of(
            real("depth", 1, 3, 1, 3),
            real("J", 2e-3, 50, 2e-3, 50),
            real("j", -1, -1, 0, 0),
            Column.ofText("Kind", "even", "even", "odd", "odd"));

    @Test
    void aLogarithmicAxisPutsTheGeometricMeanInTheMiddle() throws IOException {
        Table decay = Table.of(real("x", 1, 2, 3), real("y", 50, Math.sqrt(0.1), 2e-3));
        assertEquals(Palette.line(0), atTheMiddle(decay, new Options("x", List.of("y"), "", true, "")));
        assertNotEquals(Palette.line(0), atTheMiddle(decay, new Options("x", List.of("y"), "", false, "")));
    }

    @Test
    void pointsAreJoinedInTheOrderOfXUnlessSeveralShareOne() throws IOException {
        Options options = new Options("x", List.of("y"), "", false, "");
        Table line = Table.of(real("x", 0, 1, 3, 4), real("y", 0, 1, 3, 4));
        assertEquals(Palette.line(0), atTheMiddle(line, options));
        assertArrayEquals(
                Pictures.sweep(line, options).png(),
                Pictures.sweep(line.select(2, 0, 3, 1), options).png());
        assertNotEquals(
                Palette.line(0), atTheMiddle(Table.of(real("x", 0, 1, 1, 3, 4), real("y", 0, 2, 1, 3, 4)), options));
    }

    @Test
    void eachColumnAndEachGroupHasItsCurve() throws IOException {
        assertEquals(1, curves(new Options("depth", List.of("J"), "", false, "")));
        assertEquals(2, curves(new Options("depth", List.of("j"), "Kind", false, "")));
        assertEquals(4, curves(new Options("depth", List.of("J", "j"), "Kind", false, "")));
    }

    @Test
    void whatALogarithmicAxisLeavesOutIsNamed() {
        List<String> warnings = Pictures.sweep(TABLE, new Options("depth", List.of("J", "j"), "", true, ""))
                .warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("Column \"j\" has values that are zero or negative"), warnings::toString);
    }

    @Test
    void onePointIsDrawn() throws IOException {
        assertEquals(Palette.line(0), atTheMiddle(TABLE.select(0), new Options("depth", List.of("J"), "", false, "")));
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        assertRefused("horizontal axis", TABLE, new Options("", List.of("J"), "", false, ""));
        assertRefused("vertical axis", TABLE, new Options("depth", List.of(), "", false, ""));
        assertRefused(
                "no column \"U\". Choose one of its columns: depth, J, j, Kind",
                TABLE,
                new Options("depth", List.of("U"), "", false, ""));
        assertRefused("not a number", TABLE, new Options("Kind", List.of("J"), "", false, ""));
        assertRefused("positive value", TABLE, new Options("depth", List.of("j"), "", true, ""));
        assertRefused("nothing to draw", TABLE.select(), new Options("depth", List.of("J"), "", false, ""));
        Table many = Table.of(real("n", IntStream.range(0, 17).asDoubleStream().toArray()));
        assertRefused("17 curves", many, new Options("n", List.of("n"), "n", false, ""));
    }

    private static void assertRefused(String words, Table table, Options options) {
        String message = String.valueOf(assertThrows(InputException.class, () -> Pictures.sweep(table, options))
                .getMessage());
        assertTrue(message.contains(words), message);
    }

    private static long curves(Options options) throws IOException {
        BufferedImage image = image(TABLE, options);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return IntStream.range(0, 8)
                .map(n -> Palette.line(n).getRGB())
                .filter(colour -> IntStream.of(pixels).anyMatch(pixel -> pixel == colour))
                .count();
    }

    private static Color atTheMiddle(Table table, Options options) throws IOException {
        return new Color(image(table, options).getRGB(MIDDLE_X, MIDDLE_Y));
    }

    private static BufferedImage image(Table table, Options options) throws IOException {
        Picture picture = Pictures.sweep(table, options);
        assertEquals(List.of(), picture.warnings());
        return ImageIO.read(new ByteArrayInputStream(picture.png()));
    }

    private static Column real(String name, double... values) {
        return Column.of(ColumnSpec.real(name), values);
    }
}
