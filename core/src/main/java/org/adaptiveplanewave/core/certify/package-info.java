/**
 * Error bars, and the proof that no eigenvalue is missed. Start with {@link MissedEigenvalueCheck};
 * {@code docs/error-bars.md} has the derivation.
 *
 * <p>Ritz values bound the eigenvalues from above. Lower bounds need a {@link SpectralGap} above the wanted ones, which
 * {@link GapSearch} finds and {@link GapCertificate} proves; {@link LehmannBounds} then turns residuals into bounds.
 *
 * <p>Three sets of Ritz pairs occur. The <em>reported</em> pairs are the loop's result. The <em>scout</em> is the
 * search's own rough set, with more vectors. The <em>trial</em> is the set from which the lower bounds are computed. In
 * the usual case all three are the same.
 */
@NullMarked
package org.adaptiveplanewave.core.certify;

import org.jspecify.annotations.NullMarked;
