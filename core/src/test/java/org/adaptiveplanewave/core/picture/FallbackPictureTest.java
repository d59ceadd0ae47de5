package org.adaptiveplanewave.core.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FallbackPictureTest {
    /** Draws a picture into the named file, and prints its warnings. */
    public static void main(String[] arguments) throws IOException {
        Problem problem = Problem.of(Potentials.ofFormula("cos(x)", Map.of(), Cell.standard(1)), 1);
        // Java fails in another way the second time.
        Pictures.potential(problem, Work.silent());
        Picture picture = Pictures.potential(problem, Work.silent());
        Files.write(Path.of(arguments[0]), picture.png());
        System.out.println(picture.warnings());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aMachineWithoutFontsGetsAStandInAndTheRemedy(@TempDir Path folder) throws IOException, InterruptedException {
        Path png = folder.resolve("picture.png");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                FallbackPictureTest.class.getName(),
                png.toString());
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process process = java.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertEquals(0, process.waitFor(), output);
        assertTrue(output.contains("no fonts") && output.contains("fontconfig"), output);
        assertEquals(900, ImageIO.read(png.toFile()).getWidth());
    }
}
