package org.adaptiveplanewave.core.problem;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.problem.Problem.Statement;

/**
 * A problem as bytes. Format 1 is big-endian: the letters APWP, the format number, the title, the two units, the
 * dimension, the lattice vectors, c, k, the constants, the kind of definition, its data, and a CRC-32 of all that.
 * Text is UTF-8; text and arrays follow their lengths. Format 2 has, after the lattice vectors, the cell's corner and
 * the entries of the kinetic term's anisotropy, if any. It also has the definition "measured".
 *
 * <p>A problem is written in the lowest format that holds it, so that its fingerprint lasts. Every format stays readable.
 */
final class StoredForm {
    private static final int MAGIC = 0x41505750;
    private static final int LATEST_FORMAT = 2;

    private StoredForm() {}

    static void write(Statement statement, double kinetic, double[] blochVector, OutputStream stream)
            throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(stream, checksum)));
        out.writeInt(MAGIC);
        Cell cell = statement.cell();
        int d = cell.dimension();
        int format =
                cell.startsAtOrigin() && cell.isIsotropic() && !(statement.definition() instanceof Definition.Measured)
                        ? 1
                        : 2;
        out.writeInt(format);
        writeText(out, statement.title());
        writeText(out, statement.energyUnit());
        writeText(out, statement.lengthUnit());
        out.writeInt(d);
        for (int i = 0; i < d; i++) {
            writeNumbers(out, cell.vector(i));
        }
        if (format >= 2) {
            writeNumbers(out, cell.corner());
            writeNumbers(
                    out,
                    IntStream.range(0, cell.isIsotropic() ? 0 : d * d)
                            .mapToDouble(at -> cell.anisotropy(at / d, at % d))
                            .toArray());
        }
        out.writeDouble(kinetic);
        writeNumbers(out, blochVector);
        out.writeInt(statement.constants().size());
        for (Map.Entry<String, Double> constant : statement.constants().entrySet()) {
            writeText(out, constant.getKey());
            out.writeDouble(constant.getValue());
        }
        writeDefinition(out, statement.definition());
        out.flush();
        out.writeInt((int) checksum.getValue());
        out.flush();
    }

    private static void writeDefinition(DataOutputStream out, Definition definition) throws IOException {
        if (definition instanceof Definition.Formula formula) {
            writeText(out, "formula");
            writeText(out, formula.text());
        } else if (definition instanceof Definition.Coefficients coefficients) {
            writeText(out, "coefficients");
            out.writeInt(3 * coefficients.keys().length);
            for (long key : coefficients.keys()) {
                for (int axis = 0; axis < 3; axis++) {
                    out.writeInt(Keys.component(key, axis));
                }
            }
            writeNumbers(out, coefficients.re());
            writeNumbers(out, coefficients.im());
        } else if (definition instanceof Definition.Samples samples) {
            writeText(out, "samples");
            out.writeInt(samples.shape().length);
            for (int points : samples.shape()) {
                out.writeInt(points);
            }
            writeNumbers(out, samples.origin());
            writeNumbers(out, samples.values());
        } else if (definition instanceof Definition.Measured measured) {
            writeText(out, "measured");
            writeNumbers(out, measured.positions());
            writeNumbers(out, measured.values());
            writeDefinition(out, measured.curve());
        }
    }

    static Problem read(InputStream stream) throws IOException {
        CRC32 checksum = new CRC32();
        DataInputStream in = new DataInputStream(new CheckedInputStream(stream, checksum));
        try {
            require(in.readInt() == MAGIC);
            int format = in.readInt();
            if (format > LATEST_FORMAT) {
                throw new IOException("The problem was stored in format " + format + " by a later release."
                        + " Update Adaptive Planewave, or reset Define Potential and run it again.");
            }
            String title = readText(in);
            String energyUnit = readText(in);
            String lengthUnit = readText(in);
            int dimension = in.readInt();
            require(dimension >= 1 && dimension <= 3);
            double[][] vectors = new double[dimension][];
            for (int i = 0; i < dimension; i++) {
                vectors[i] = readNumbers(in);
            }
            double[] corner = format >= 2 ? readNumbers(in) : new double[dimension];
            double[] anisotropy = format >= 2 ? readNumbers(in) : new double[0];
            require(corner.length == dimension
                    && (anisotropy.length == 0 || anisotropy.length == dimension * dimension));
            double kinetic = in.readDouble();
            double[] blochVector = readNumbers(in);
            Map<String, Double> constants = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                constants.put(readText(in), in.readDouble());
            }
            Definition definition = readDefinition(in, readText(in));
            int expected = (int) checksum.getValue();
            require(in.readInt() == expected);
            double[][] rows = IntStream.range(0, anisotropy.length / dimension)
                    .mapToObj(i -> Arrays.copyOfRange(anisotropy, i * dimension, (i + 1) * dimension))
                    .toArray(double[][]::new);
            Cell cell = Cell.of(vectors).startingAt(corner).withAnisotropy(rows);
            return Problem.of(
                    new Statement(title, definition, cell, constants, energyUnit, lengthUnit), kinetic, blochVector);
        } catch (EOFException e) {
            throw new IOException("The stored problem is damaged. Reset Define Potential and run it again.", e);
        } catch (InputException e) {
            throw new IOException("The stored problem cannot be used. " + e.getMessage(), e);
        }
    }

    private static Definition readDefinition(DataInputStream in, String kind) throws IOException {
        if (kind.equals("formula")) {
            return new Definition.Formula(readText(in));
        } else if (kind.equals("measured")) {
            double[] positions = readNumbers(in);
            double[] values = readNumbers(in);
            require(readText(in).equals("samples"));
            return new Definition.Measured(positions, values, (Definition.Samples) readDefinition(in, "samples"));
        }
        ByteBuffer bytes = readArray(in, Integer.BYTES);
        int[] integers = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(integers);
        if (kind.equals("samples")) {
            return new Definition.Samples(integers, readNumbers(in), readNumbers(in));
        }
        long[] keys = new long[integers.length / 3];
        Arrays.setAll(keys, i -> Keys.of(integers[3 * i], integers[3 * i + 1], integers[3 * i + 2]));
        return new Definition.Coefficients(keys, readNumbers(in), readNumbers(in));
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static String readText(DataInputStream in) throws IOException {
        return StandardCharsets.UTF_8.decode(readArray(in, 1)).toString();
    }

    private static double[] readNumbers(DataInputStream in) throws IOException {
        ByteBuffer bytes = readArray(in, Double.BYTES);
        double[] numbers = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(numbers);
        return numbers;
    }

    /** Takes memory only as the bytes arrive, so a damaged length allocates nothing. */
    private static ByteBuffer readArray(DataInputStream in, int elementBytes) throws IOException {
        int length = in.readInt();
        require(length >= 0 && length <= Limits.GRID);
        byte[] bytes = in.readNBytes(length * elementBytes);
        require(bytes.length == length * elementBytes);
        return ByteBuffer.wrap(bytes);
    }

    private static void require(boolean intact) throws EOFException {
        if (!intact) {
            throw new EOFException("Not a whole stored problem");
        }
    }
}
