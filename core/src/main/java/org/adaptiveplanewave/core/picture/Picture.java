package org.adaptiveplanewave.core.picture;

import java.util.List;

/**
 * A finished picture.
 *
 * @param png the bytes of a PNG file
 * @param warnings what the user should know, such as that the picture is a stand-in because there are no fonts
 */
public record Picture(byte[] png, List<String> warnings) {}
