package org.adaptiveplanewave.core.step.placement;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.lattice.KeyMap;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.special.Turns;

/** A function on the planes that are parallel to a face. Waves that differ only across the face are one wave on each. */
final class Planes {
    private final Face face;
    private final FourierSum function;

    /** The waves of a plane. */
    private final long[] keys;

    /** The frequencies across the face. */
    private final long[] across;

    /** For each of the function's waves, its position in those two lists. */
    private final int[] keyOf;

    private final int[] acrossOf;

    Planes(Face face, FourierSum function) {
        this.face = face;
        this.function = function;
        int axis = face.axis();
        long unit = Keys.of(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        KeyMap inPlane = new KeyMap(new long[0]);
        KeyMap frequencies = new KeyMap(new long[0]);
        keyOf = new int[function.keys().length];
        acrossOf = new int[keyOf.length];
        for (int i = 0; i < keyOf.length; i++) {
            int frequency = Keys.component(function.keys()[i], axis);
            keyOf[i] = inPlane.add(function.keys()[i] - frequency * unit);
            acrossOf[i] = frequencies.add(frequency);
        }
        keys = inPlane.keys();
        across = frequencies.keys();
    }

    /** The function's squared size at each of the face's points, moved to this fraction. */
    double[] density(double fraction, Work work) {
        double[] cos = new double[across.length];
        double[] sin = new double[across.length];
        for (int n = 0; n < across.length; n++) {
            cos[n] = Turns.cos(across[n] * fraction);
            sin[n] = Turns.sin(across[n] * fraction);
        }
        double[] re = new double[keys.length];
        double[] im = new double[keys.length];
        for (int i = 0; i < keyOf.length; i++) {
            re[keyOf[i]] += function.re()[i] * cos[acrossOf[i]] - function.im()[i] * sin[acrossOf[i]];
            im[keyOf[i]] += function.re()[i] * sin[acrossOf[i]] + function.im()[i] * cos[acrossOf[i]];
        }
        return face.density(new FourierSum(keys, re, im), work);
    }
}
