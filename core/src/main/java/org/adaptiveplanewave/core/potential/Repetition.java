package org.adaptiveplanewave.core.potential;

/**
 * A function that repeats within its cell.
 *
 * @param counts how often it repeats along each lattice vector
 * @param once the function on the small cell, whose vectors are those of the cell divided by the counts
 */
@SuppressWarnings("ArrayRecordComponent")
public record Repetition(int[] counts, Potential once) {}
