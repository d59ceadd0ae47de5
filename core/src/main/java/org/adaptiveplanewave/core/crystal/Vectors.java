package org.adaptiveplanewave.core.crystal;

import java.util.Arrays;

/** Arithmetic on vectors of up to three components. No argument is changed. */
public final class Vectors {
    private Vectors() {}

    /** The scalar product, over the components of the first vector. */
    public static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    /** The Euclidean length. */
    public static double length(double[] v) {
        return Math.sqrt(dot(v, v));
    }

    /** The cosine of the angle between two vectors. */
    public static double cosine(double[] u, double[] v) {
        return dot(u, v) / (length(u) * length(v));
    }

    /** u + factor v. */
    public static double[] add(double[] u, double factor, double[] v) {
        double[] sum = new double[u.length];
        Arrays.setAll(sum, i -> u[i] + factor * v[i]);
        return sum;
    }

    /** factor v. */
    public static double[] scale(double factor, double[] v) {
        return add(new double[v.length], factor, v);
    }

    /** The vector whose components stand at this position of each array. */
    public static double[] column(double[][] components, int position) {
        double[] vector = new double[components.length];
        Arrays.setAll(vector, i -> components[i][position]);
        return vector;
    }
}
