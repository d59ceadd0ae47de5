package org.adaptiveplanewave.core.wannier;

/**
 * What the outermost cells of a grid's block hold along one axis: the size of their hoppings, or their part of w^2.
 *
 * @param share the relative change that this makes to a result
 * @param halfway what the cells half-way to them hold
 * @param errorBar what the errors of the solves could put into any cell
 */
record OuterCells(double content, double share, double halfway, double errorBar) {
    /** This share counts as converged, where a limit or the error bars stand in the way of a smaller one. */
    static final double ENOUGH = 1e-5;

    /** The content still decays if it is below this part of that half-way. */
    private static final double DECAYING = 0.1;

    /** Error bars are cautious, so content that decays and matters is followed down to this part of them. */
    private static final double FAINTEST = 0.01;

    /** The share; or zero if it is due to the errors of the solves, which no finer grid would lower. */
    double unsettled() {
        boolean followed = content < DECAYING * halfway && share > ENOUGH;
        return content <= (followed ? FAINTEST : 1) * errorBar ? 0 : share;
    }
}
