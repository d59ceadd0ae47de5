package org.adaptiveplanewave.knime.tests.real.docs;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.knime.core.node.port.image.ImagePortObject;

/** Takes pictures from the ports of an executed example. */
public final class ResultPictures {
    private ResultPictures() {}

    /** Writes the gallery page's picture at half size, and every picture at full size into the build folder, to be looked at. */
    public static void write(Example example, Canvas executed) throws IOException {
        ImageIO.write(
                halved(example.picture(executed)),
                "png",
                Project.ROOT.resolve("docs/" + GalleryPage.picture(example)).toFile());
        Path folder = Files.createDirectories(Project.ROOT.resolve("test-plugin/target/pictures"));
        for (Node node : executed.nodes()) {
            for (int port = 0; port < node.container().getNrOutPorts(); port++) {
                if (node.data(port) instanceof ImagePortObject) {
                    String name =
                            example.name() + "-" + node.container().getID().getIndex() + "-" + port + ".png";
                    Files.write(folder.resolve(name), node.png(port));
                }
            }
        }
    }

    private static BufferedImage halved(byte[] png) throws IOException {
        BufferedImage full = ImageIO.read(new ByteArrayInputStream(png));
        BufferedImage half = new BufferedImage(full.getWidth() / 2, full.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = half.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(full, 0, 0, half.getWidth(), half.getHeight(), null);
        graphics.dispose();
        return half;
    }
}
