package org.adaptiveplanewave.core.io.text;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.samples;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static final Cell CELL = Cell.of(new double[] {3});
    private static final String ROWS =
            String.join("\n", Inputs.rows(CELL, Inputs.fractions(new int[] {12}, 0, 0), Inputs::wavy, "%s")) + "\n";
    private static final String CLEAN = "x,V\n" + ROWS;

    private static void assertClean(byte[] file) {
        Inputs.assertStates(CELL, Inputs::wavy, samples(Inputs.table(file)).problem(), 1e-13);
    }

    static Stream<Arguments> asSaved() {
        String german = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                arguments("CRLF", CLEAN.replace("\n", "\r\n")),
                arguments("CR", CLEAN.replace('\n', '\r')),
                arguments("no last line end", CLEAN.strip()),
                arguments("decimal commas", german),
                arguments("decimal commas and tabs", german.replace(';', '\t')),
                arguments("decimal commas and spaces", german.replace(';', ' ')),
                arguments(
                        "quoted decimal commas",
                        german.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
                arguments("a title with commas", "Potential of sample 7, run 2\n\n" + german),
                arguments("a title in a spreadsheet's cell", "My potential;\n;\n" + german + ";\n;\n"),
                arguments("a title that is a number", "2024\n" + CLEAN),
                arguments("a title that is a column's name", "Potential\n" + CLEAN),
                arguments("a title as wide as the table", "Potential,measured\n" + CLEAN),
                arguments("metadata", "Exported,2024-01-05\nRows,12\n12,2\n" + CLEAN),
                arguments("Excel's separator line", "sep=;\n" + german),
                arguments("aligned spaces", CLEAN.replace(",", "    ").replaceAll("(?m)^", "  ")),
                arguments("aligned tabs", CLEAN.replace(",", "\t\t")),
                arguments("spaces after commas", CLEAN.replace(",", ", ")),
                arguments("no header", ROWS),
                arguments("a title and no header", "Potential along the wire\n" + ROWS),
                arguments("NumPy's header", "# made by hand\n# x V\n" + ROWS.replace(',', ' ')),
                arguments("comments between rows", CLEAN.replace("\n1.0,", "\n# the middle\n\n,\n1.0,")),
                arguments("a comment that reads like a header", ROWS.replaceFirst("\n", "\n# x,V\n")),
                arguments("capitals", " X , POTENTIAL \n" + ROWS),
                arguments("a graph's names", "x,y\n" + ROWS),
                arguments("along z", "z,V(z)\n" + ROWS),
                arguments("unknown names", "Ort,Potenzial\n" + ROWS),
                arguments("units between spaces", "x (bohr) V [Ry]\n" + ROWS.replace(',', ' ')),
                arguments("a row of units", "x,V\n[1/2 in],arb. u.\n" + ROWS),
                arguments("a unit for V alone", "x,V\n,eV\n" + ROWS),
                arguments("unknown names over units", "Ort,Wert\nnm,eV\n" + ROWS),
                arguments("reversed columns", CLEAN.replaceAll("(?m)^(.*),(.*)$", "$2,$1")),
                arguments("row numbers", ",x,height\n" + ROWS.replaceAll("(?m)^(?=.)", "7,")),
                arguments("R's row names", CLEAN.replace(',', ' ').replaceAll("(?m)^(?=\\d)", "\"r\" ")),
                arguments("remarks", "x,height,remark\n" + ROWS.replaceFirst("\n", ",\"a, b\"\n")),
                arguments("another number column", "x,error,V\n" + ROWS.replace(",", ",0.1,")),
                arguments("trailing separators", CLEAN.replace("\n", ",\n")),
                arguments("typographic minus", CLEAN.replace('-', '−')),
                arguments("Fortran's exponents", CLEAN.replaceAll("(\\d)\n", "$1D+00\n")),
                arguments(
                        "Markdown", "```\n|x|V|\n|---|---|\n" + ROWS.replaceAll("(.*),(.*)", "| $1 | $2 |") + "```\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void asSaved(String name, String text) {
        assertEquals(3, samples(text).problem().cell().volume(), 1e-13, name);
        assertClean(Inputs.bytes(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithItsMark(String charset) {
        assertClean(("\ufeff" + CLEAN).getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsHeadingsWithoutAMark(String charset) {
        byte[] file = ("x (Å),V\n" + ROWS).getBytes(Charset.forName(charset));
        assertEquals("Å", samples(Inputs.table(file)).problem().lengthUnit());
    }

    @Test
    void readsGzipAndRefusesItCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(Inputs.bytes(CLEAN));
        }
        assertClean(packed.toByteArray());
        assertRefused(() -> Inputs.table(Arrays.copyOf(packed.toByteArray(), 60)), "truncated");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("", "empty", ""),
                arguments("x,V\n", "no rows", "line 1"),
                arguments("x,V\nNaN,1\n1,2\n2,3\n3,1\n", "not a number", "line 2"),
                arguments("x,V\nnan,nan\n1,2\n2,3\n3,1\n", "not a number", "line 2"),
                arguments("abc,1\n1,2\n2,3\n3,1\n", "not a number", "line 1"),
                arguments("x,V\n#N/A,1\n1,2\n2,3\n3,1\n", "#N/A", "line 2"),
                arguments("x,V\n0,1\n1,2\n\n2,1e999\n3,1\n", "finite", "line 5"),
                arguments("x,V\n0,1\n1,2\n2,3f\n3,1\n", "3f", "line 4"),
                arguments("x,V\n0,1\n1,2\n2,3\n3", "truncated", "line 5"),
                arguments("x V\n0 1\n1 2\n2\n3 1\n", "missing", "line 4"),
                arguments("x,V\n0,1\n1,2\n2,3\n3,1\nTotal,7\n", "Total", "line 6"),
                arguments("x,V\n0,0,1,5\n0,5,2,5\n1,0,3,5\n", "ambiguous", "line 2"),
                arguments("x\tV\n0\t1,234\n1\t2,500\n2\t17\n", "thousands", "line 2"),
                arguments("x;V\n0;1,5\n1;2.500\n2;17\n", "ambiguous", "line 3"),
                arguments("x,a,b\n0,1,2\n1,2,3\n", "ambiguous", "value column"),
                arguments("x,V,v\n0,1,2\n1,2,3\n", "ambiguous", "value column"),
                arguments("x\n0\n1\n2\n", "value column is missing", ""),
                arguments("V\n0\n1\n2\n", "column x is missing", ""),
                arguments("g1,re,im\n2,5,0\n-2,5,0\n", "coefficients", ""),
                arguments("PK\3\4 workbook", "CSV", ""),
                arguments(
                        CLEAN.replaceAll("(\\.\\d{3})\\d*\n", "$1E-01\n").replaceFirst("E-01\n$", ""),
                        "truncated",
                        "line 13"));
    }

    @ParameterizedTest(name = "{1} {2}")
    @MethodSource
    void faults(String text, String cause, String where) {
        assertRefused(() -> samples(text), cause, where);
    }

    @Test
    void aTableWithOneColumnOfNumbersKeepsItsDecimalCommasAndItsFirstRow() {
        Table german = Inputs.table("k1;Label\n0,0;G\n0,25;\n-0,5;X\n");
        assertEquals(0.25, german.column("k1").number(1));
        assertEquals(3, Inputs.table("k1,Label\n,L\n0.25,\n0.5,X\n").rowCount());
        for (String label : new String[] {"G", "L"}) {
            assertEquals(
                    "about 0",
                    Inputs.table("k1,Label\nabout 0," + label + "\n0.25,\n0.5,X\n")
                            .column("k1")
                            .text(0));
        }
    }

    @Test
    void writesNoFormulasAndEveryDigit() throws IOException {
        StringWriter out = new StringWriter();
        CsvWriter.write(
                Table.of(
                        Column.ofText("=A1", "-cos(x)", " @SUM(1)", "a;+2", "x-1"),
                        Column.of(ColumnSpec.real("E"), -0.1, Math.PI, Double.NaN, 1e-20)),
                out);
        assertEquals("'=A1,E\n'-cos(x),-0.1\n' @SUM(1),3.141592653589793\na;'+2,\nx-1,1.0E-20\n", out.toString());
    }
}
