package org.adaptiveplanewave.core.adapt;

/**
 * What Mark hands to Refine: the indices to add. There are none only when the loop is over.
 *
 * @param keys at k = 0 each stands for G and -G
 * @param etaBefore eta without them
 * @param etaExpected about eta with them, which sets how far the next solve goes; NaN asks it to search afresh
 * @param reachedTheta false if the listed indicators were too few for the share that was asked for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Marked(long[] keys, double etaBefore, double etaExpected, boolean reachedTheta) {}
