package org.adaptiveplanewave.core.picture;

import java.awt.Color;

/** Colours that stay distinct under the common kinds of colour blindness. */
final class Palette {
    static final Color INK = new Color(0x222222);
    static final Color GREY = new Color(0x8c8c8c);
    static final Color FAINT = new Color(0xe8e8e8);

    /** Okabe and Ito's set, with its yellow and black replaced by two of Paul Tol's, to suit lines on white. */
    private static final int[] LINES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255};

    /** Viridis, by van der Walt and Smith: lightness rises with the value. */
    static final Palette SEQUENTIAL =
            new Palette(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);

    /** ColorBrewer's blue to red, by Cynthia Brewer: zero is white. */
    static final Palette DIVERGING =
            new Palette(0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b);

    /** The upper half of {@link #DIVERGING}, for densities. */
    static final Palette POSITIVE = new Palette(0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b, 0x67001f);

    private final int[] stops;

    private Palette(int... stops) {
        this.stops = stops;
    }

    static Color line(int number) {
        return new Color(LINES[number % LINES.length]);
    }

    static Color translucent(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    /** The opaque ARGB colour at a fraction of the scale, which is clamped to [0, 1]. */
    int argb(double fraction) {
        double position = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        double weight = position - below;
        int argb = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel =
                    (1 - weight) * (stops[below] >> shift & 0xff) + weight * (stops[below + 1] >> shift & 0xff);
            argb |= (int) Math.round(channel) << shift;
        }
        return argb;
    }
}
