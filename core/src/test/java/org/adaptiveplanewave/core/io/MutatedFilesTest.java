package org.adaptiveplanewave.core.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.gridfile.GridFileTest;
import org.adaptiveplanewave.core.io.gridfile.LocpotFileTest;
import org.adaptiveplanewave.core.io.table.KPointTable;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.ReadGrid;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged files give a result or a clear refusal, never a crash or a hang. -Dmutations=N runs more of them. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest {
    private static final int TRIALS = Integer.getInteger("mutations", 600);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            "|",
            "-",
            ".",
            "e",
            "0",
            "9",
            "\0",
            "ÿþ",
            "(",
            "[nm]",
            "/",
            "_",
            "x",
            "y",
            "f1",
            "g2",
            "V",
            "NaN",
            "1e308",
            "1e140",
            "1e-320",
            "-1",
            "2147483648",
            "99999",
            "END",
            "DATAGRID_2D",
            "Line in file",
            "%s");

    static String mutate(String file, Random random) {
        StringBuilder text = new StringBuilder(file);
        for (int change = random.nextInt(4); change >= 0 && !text.isEmpty(); change--) {
            // Half of the changes go to the start, where the header is.
            int at = random.nextInt(
                    random.nextBoolean() ? text.length() : Math.min(text.length(), 20 + random.nextInt(300)));
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 60));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(7)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(at, text.substring(at, end));
                case 2 -> text.setLength(at);
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text = new StringBuilder(text.toString().replace(text.substring(at, at + 1), piece));
                case 5 -> text.insert(at, piece);
                default -> text.replace(at, end, piece);
            }
        }
        return text.toString();
    }

    private static void assertSurvives(String file, Function<byte[], Double> reading) {
        int refused = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            String mutant = mutate(file, new Random(31L * seed * seed + seed));
            try {
                assertTrue(Double.isFinite(reading.apply(mutant.getBytes(StandardCharsets.ISO_8859_1))), mutant);
            } catch (InputException e) {
                assertTrue(String.valueOf(e.getMessage()).matches("(?s)\\p{Upper}.*\\. .*\\."), e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "Mutant " + seed + " crashed:\n" + mutant.substring(0, Math.min(400, mutant.length())), e);
            }
        }
        assertTrue(refused > 0 && refused < TRIALS, "The mutants should be both read and refused");
    }

    private static double value(DefinePotential.Source source, Table data) {
        DefinePotential.Options options = new DefinePotential.Options(source, 0, "", "", Units.EV_ANGSTROM, 1, "", "");
        Problem problem = DefinePotential.run(options, Optional.of(data), Optional.empty(), Work.silent())
                .problem();
        return problem.potential().valueAt(new double[problem.dimension()]);
    }

    @Test
    void samples() {
        Cell skew = Cell.of(new double[] {2, 0}, new double[] {1, 3});
        for (String file : List.of(
                "x,V\n0,1\n1,2\n2,0\n3,1\n",
                "phi (deg),V (kJ/mol)\n0,1\n50,2\n120,0\n180,1\n250,3\n300,2\n360,1.1\n",
                "Title\nx (nm);V\n0,0;1,5\n0,5;2\n1,0;-1\n1,5;0\n",
                Inputs.csv(2, Inputs.rows(skew, Inputs.fractions(new int[] {3, 4}, 1, 0), Inputs::wavy, "%.3f")))) {
            assertSurvives(file, bytes -> value(Inputs.SAMPLES, Inputs.table(bytes)));
        }
    }

    @Test
    void coefficients() {
        assertSurvives(
                "g1,g2,re,im\n1,-2,2,0.5\n0,0,3,0\n-1,2,2,-0.5\n",
                bytes -> value(new DefinePotential.FromCoefficients(), Inputs.table(bytes)));
    }

    @Test
    void gridFiles() {
        for (String file : List.of(GridFileTest.CUBE, GridFileTest.XSF, LocpotFileTest.LOCPOT)) {
            assertSurvives(
                    file,
                    bytes -> value(
                            Inputs.SAMPLES,
                            Inputs.grid(bytes, ReadGrid.Options.DEFAULT).samples()));
        }
    }

    @Test
    void kPoints() {
        assertSurvives("k1,k2,Label,Weight\n0,0,G,1\n0.5,0,X,2\n0.5,0.5,M,1\n", bytes -> {
            Table table = Inputs.table(bytes);
            return new KPointTable(table.specs(), 2)
                    .read(table, Cell.standard(2), "dimensionless", Map.of())
                    .get(0)
                    .fractions()[0];
        });
    }
}
