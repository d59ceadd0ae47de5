package org.adaptiveplanewave.core.step;

/** The headings that the band, gap and density tables add to {@link Columns}. They never change. */
public final class BandColumns {
    /** Bands: the position of the k-point in the sweep, from 1. */
    public static final String POINT = "Point";

    /** Bands: the length of the path so far, in inverse units of length. It stands still at a jump. */
    public static final String DISTANCE = "Distance";

    /** Bands: the name of the k-point, such as Γ or X; empty for most. */
    public static final String LABEL = "Label";

    /** Bands: the k-point's share of the Brillouin zone; missing on a path. */
    public static final String WEIGHT = "Weight";

    /** Bands: the position in the spectrum, from 1. */
    public static final String BAND = "Band";

    /** Bands and density of states. */
    public static final String ENERGY = "Energy";

    /** Gaps: the band below the gap. */
    public static final String BAND_BELOW = "Band below";

    /** Gaps: the band above the gap. */
    public static final String BAND_ABOVE = "Band above";

    /** Gaps: the width, over the k-points that were solved. */
    public static final String GAP = "Gap";

    /** Gaps: the highest energy of the band below. */
    public static final String GAP_FROM = "From energy";

    /** Gaps: the lowest energy of the band above. */
    public static final String GAP_TO = "To energy";

    /** Gaps: where the band below is highest, as a label or as fractions. */
    public static final String GAP_FROM_K = "From k";

    /** Gaps: where the band above is lowest, as a label or as fractions. */
    public static final String GAP_TO_K = "To k";

    /** Gaps: the least distance between the two bands at one k-point. */
    public static final String DIRECT_GAP = "Smallest direct gap";

    /** Density of states: states per cell and unit of energy, without spin. */
    public static final String DENSITY = "Density of states";

    /** Density of states: its integral up to this energy. */
    public static final String STATES_BELOW = "States below";

    /** Density of states: whether every band that reaches this energy was solved. */
    public static final String COMPLETE = "Complete";

    private BandColumns() {}

    /** The heading of component 0, 1 or 2 of k, in fractions of the reciprocal vectors: k1, k2 or k3. */
    public static String k(int axis) {
        return "k" + (axis + 1);
    }
}
