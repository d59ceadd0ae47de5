package org.adaptiveplanewave.core.io;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What stands in the place of a heading's unit, which need not be a unit that we know, nor a unit at all.
 *
 * @param text as the user wrote it; empty if the heading has nothing there
 */
public record WrittenUnit(String text) {
    /** No unit. */
    public static final WrittenUnit NONE = new WrittenUnit("");

    private static final Pattern ATOMIC = Pattern.compile("(?i)a\\.? ?u\\.?|atomic[ _]units?");

    /** A quotient, a power or a multiple, or the symbol of some unit with a prefix. */
    private static final Pattern LIKE_A_UNIT =
            Pattern.compile("(?:.*[ *·])?\\p{L}?(?:(?i:eV|cal|Hz|ergs?|Ry)|Ha|[JVKm])(?:\\s*[/^⁻−-].*)?");

    /** The unit of energy that it names. */
    public Optional<PhysicalUnit> energy() {
        return known(PhysicalUnit.HARTREE).filter(unit -> unit.measure() == PhysicalUnit.Measure.ENERGY);
    }

    /** The unit that it names, where "a.u." stands for the given one. */
    Optional<PhysicalUnit> known(PhysicalUnit atomic) {
        return ATOMIC.matcher(text).matches() ? Optional.of(atomic) : PhysicalUnit.named(text);
    }

    /** Whether it is a known unit of any kind. */
    public boolean isKnown() {
        return known(PhysicalUnit.BOHR).isPresent();
    }

    /** Whether it is surely meant as a unit, as "erg/g" is, unlike the remark "B3LYP". */
    public boolean looksLikeOne() {
        return isKnown() || LIKE_A_UNIT.matcher(text).matches();
    }
}
