package org.adaptiveplanewave.core.io.gridfile;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.adaptiveplanewave.core.io.Inputs.bytes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Inputs;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.text.TextLines;
import org.adaptiveplanewave.core.io.text.TextTable;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EndPoints;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LOCPOT files, and what is common to all grid files: their unit, their cell and files that are none. */
public class LocpotFileTest {
    private static final String CELL = "1.0\n 4 0 0\n 1 4.5 0\n 0.5 0.7 5\n";
    private static final String ATOMS = "   Ga   As\n   1   1\nDirect\n 0 0 0\n 0.25 0.25 0.25\n \n";
    private static final String GRID = grid(1);

    /** A whole file. */
    public static final String LOCPOT = "GaAs\n" + CELL + ATOMS + GRID;

    private static final ReadGrid.Options ANY =
            new ReadGrid.Options(0, ReadGrid.LengthUnit.AUTOMATIC, EndPoints.AUTOMATIC, 0);

    private static String grid(double factor) {
        StringBuilder text = new StringBuilder("   5   6   7\n");
        for (int i = 0; i < 210; i++) {
            double[] fractions = {i % 5 / 5.0, Math.floorDiv(i, 5) % 6 / 6.0, Math.floorDiv(i, 30) / 7.0};
            text.append(
                    String.format(Locale.ROOT, " %.11E%s", factor * Inputs.wavy(fractions), i % 5 == 4 ? "\n" : ""));
        }
        return text.toString();
    }

    private static DefinePotential.Result define(ReadGrid.Result grid, String units, String valueUnit) {
        return Inputs.define(
                Inputs.SAMPLES, grid.samples(), "", "", new DefinePotential.Scales(units, "", "", valueUnit));
    }

    private static ReadGrid.Result read(String file) {
        return Inputs.grid(bytes(file), ANY);
    }

    @Test
    void everySpellingGivesTheSamePotential() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes(LOCPOT));
        }
        List<byte[]> files = List.of(
                bytes(LOCPOT),
                zipped.toByteArray(),
                LOCPOT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                bytes("\ufeff" + LOCPOT.replace(' ', '\t').replace('\n', '\r')),
                bytes(LOCPOT.replace("GaAs\n", "\n")),
                bytes(LOCPOT.replace("   Ga   As\n", "")),
                bytes(LOCPOT.replace("Direct\n 0 0 0", "Selective dynamics\ncartesian\n 0 0 0 T T F")),
                bytes(LOCPOT.replace(CELL, "2\n 2 0 0\n 0.5 2.25 0\n 0.25 0.35 2.5\n")),
                bytes(LOCPOT.replace(CELL, "-90 ! volume\n 8 0 0\n 2 9 0\n 1 1.4 10\n")),
                bytes(LOCPOT.replace(CELL, "2 1 5\n 2 0 0\n 0.5 4.5 0\n 0.25 0.7 1\n")));
        for (byte[] file : files) {
            ReadGrid.Result grid = Inputs.grid(file, ANY);
            DefinePotential.Result result = define(grid, "eV,Å", "");
            Inputs.assertStates(Inputs.SKEW, Inputs::wavy, result.problem(), 1e-10);
            assertEquals(List.of(List.of(), List.of()), List.of(grid.warnings(), result.warnings()));
        }
    }

    @Test
    void theValuesAreInElectronvolts() {
        double atOrigin = Inputs.wavy(new double[3]);
        assertEquals(
                1000 * atOrigin,
                define(read(LOCPOT), "meV,nm", "").problem().potential().valueAt(0, 0, 0),
                1e-6);
        assertEquals("eV", define(read(LOCPOT), "", "").problem().energyUnit());
        assertSays(Inputs.grid(bytes(LOCPOT), ReadGrid.Options.DEFAULT).warnings(), "are in eV");
    }

    @Test
    void aSecondSpinIsADataSet() {
        String file = LOCPOT + " 1.0 1.0\n" + grid(2);
        assertSays(read(file).warnings(), "2 grids");
        ReadGrid.Result second = Inputs.grid(
                bytes(file), new ReadGrid.Options(0, ReadGrid.LengthUnit.AUTOMATIC, EndPoints.AUTOMATIC, 2));
        Inputs.assertStates(
                Inputs.SKEW, f -> 2 * Inputs.wavy(f), define(second, "eV,Å", "").problem(), 1e-10);
        assertSays(read(LOCPOT + "augmentation occupancies 1 2\n 0.1 0.2\n").warnings(), "CHGCAR");
    }

    @Test
    void aDamagedFileIsRefused() {
        assertRefused(() -> read(LOCPOT.substring(0, LOCPOT.length() / 2)), "truncated");
        assertRefused(() -> read(LOCPOT.substring(0, LOCPOT.length() - 6)), "truncated");
        assertRefused(() -> read(LOCPOT.replace("   5   6   7", "5000 6000 7000")), "too large");
        assertRefused(() -> read(LOCPOT.replace("   5   6   7", "5 6 6")), "more values");
        assertRefused(() -> read(LOCPOT.replace("   1   1", "1 999999999")), "atom");
        assertRefused(() -> read("GaAs\n" + CELL + ATOMS), "POSCAR");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n \"a\": 1,\n \"b\": [1, 2],\n \"c\": [1, 2, 3]\n}\n",
                "&control\n nstep = 50\n/\nK_POINTS\n4 4 4 0 0 0\nCELL\n1 0 0\n0 1\n"
            })
    void aFileOfAnUnknownKindIsNotCalledTruncated(String file) {
        for (Executable reading : List.<Executable>of(() -> read(file), () -> Inputs.samples(file))) {
            String message =
                    String.valueOf(assertThrows(InputException.class, reading).getMessage());
            assertTrue(message.contains("unknown kind") && !message.contains("truncated"), message);
        }
    }

    @Test
    void aCubeFileIsTakenInTheProblemsUnitWithAWarning() {
        ReadGrid.Result cube = read(GridFileTest.CUBE);
        assertSays(define(cube, "eV,Å", "").warnings(), "taken as eV");
        assertEquals(List.of(), define(cube, "eV,Å", "Rydberg").warnings());
        assertEquals(1, define(cube, "", "Rydberg").problem().kinetic());
    }

    @Test
    void anXsfGridMustSpanWholeCells() {
        String grid = "BEGIN_DATAGRID_3D\n2 2 2\n0 0 0\n6 0 0\n0 3 0\n0 0 3\n1 1 1 1 1 1 1 1\nEND_DATAGRID_3D\n";
        assertEquals(
                List.of(),
                read("CRYSTAL\nPRIMVEC\n3 0 0\n0 3 0\n0 0 3\n" + grid).warnings());
        assertSays(read("CRYSTAL\nPRIMVEC\n5 0 0\n0 3 0\n0 0 3\n" + grid).warnings(), "PRIMVEC");
    }

    @Test
    void aGuessedEncodingIsNamedIfALabelDependsOnIt() throws IOException {
        for (String heading : List.of("x (Å)", "# café\nx")) {
            Notes notes = new Notes();
            byte[] file = (heading + ",V\n0,1\n1,2\n").getBytes(StandardCharsets.ISO_8859_1);
            TextTable.read(TextLines.of(new ByteArrayInputStream(file), Work.silent()), notes, Work.silent());
            assertEquals(heading.contains("Å"), notes.warnings().toString().contains("Windows-1252"));
        }
    }
}
