package org.adaptiveplanewave.core.picture;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A ready-made picture for machines on which Java cannot draw text. It names the remedy, as does its warning. */
final class FallbackPicture {
    private FallbackPicture() {}

    static Optional<Picture> ifJavaCannotDraw() {
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            graphics.setFont(Typography.LABEL);
            graphics.getFontMetrics().stringWidth("η");
            graphics.drawString("η", 0, 0);
            graphics.dispose();
            return Optional.empty();
        } catch (AWTError e) {
            return Optional.of(picture("Java cannot reach the display. Start it with -Djava.awt.headless=true."));
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these Java throws depends on its version, and on whether fonts or native libraries are missing.
            return Optional.of(
                    picture(
                            "Java finds no fonts, or no library to draw them. Install them (on Debian or Ubuntu: fontconfig, fonts-dejavu-core and libharfbuzz0b) and restart."));
        }
    }

    private static Picture picture(String cause) {
        try (InputStream png = Objects.requireNonNull(FallbackPicture.class.getResourceAsStream("stand-in.png"))) {
            return new Picture(
                    png.readAllBytes(), List.of("No picture was drawn; the numbers are not affected. " + cause));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
