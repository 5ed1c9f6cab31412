package org.shorewatch.modem.navtex;

/**
 * About two seconds of a NAVTEX transmission. Each stretch follows on from the one before, with no
 * bit left out or repeated, for as long as the signal lasts.
 *
 * @param startSeconds when the first bit began, counted from the first sample
 * @param llrs ln(P(1) / P(0)) for each bit, a 1 being the lower tone
 * @param snrDb in 300 Hz
 * @param frequencyErrorHz from the stated centre, or else from 1700 Hz
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record SoftStretch(
    double startSeconds, float[] llrs, double snrDb, double frequencyErrorHz) {}
