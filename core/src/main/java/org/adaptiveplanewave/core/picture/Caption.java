package org.adaptiveplanewave.core.picture;

/** The words on a picture. A unit is empty when the problem is dimensionless. */
record Caption(String title, String note, String energy, String length) {
    /** The unit of wave vectors. */
    String inverseLength() {
        return length.isEmpty() ? "" : length + "⁻¹";
    }
}
