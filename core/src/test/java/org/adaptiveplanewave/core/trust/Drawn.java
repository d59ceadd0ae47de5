package org.adaptiveplanewave.core.trust;

/** A problem and its answer. With {@code starved}, the basis limit is meant to stop it early. */
record Drawn(Run run, Model.Reference reference, boolean starved) {}
