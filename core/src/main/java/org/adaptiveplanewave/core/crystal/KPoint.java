package org.adaptiveplanewave.core.crystal;

/**
 * A Bloch vector in a sweep.
 *
 * @param fractions of the reciprocal vectors
 * @param label its name, or empty
 * @param distance the length of the path up to it
 * @param weight its share of the Brillouin zone; NaN on a path
 */
public record KPoint(double[] fractions, String label, double distance, double weight) {}
