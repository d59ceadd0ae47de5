package org.adaptiveplanewave.core.problem;

/**
 * A number that shapes a preset or a material. A named constant of the same name overrides it.
 *
 * @param name its name as a constant, in lower case
 * @param value the default
 * @param positive whether it must be above zero
 * @param meaning what it stands for, as a phrase
 */
public record Parameter(String name, double value, boolean positive, String meaning) {}
