package org.shorewatch.modem.dsc;

/**
 * One copy of a call, from its first phasing bit.
 *
 * @param llrs ln(P(1) / P(0)) for each bit
 * @param startSeconds when the first bit began, into the stream; negative if that was missed
 * @param snrDb in 300 Hz at 100 Bd, and in 2700 Hz on VHF
 * @param frequencyErrorHz how far the tones lie above the expected centre
 */
@SuppressWarnings("ArrayRecordComponent") // Bursts are never compared.
public record SoftBurst(float[] llrs, double startSeconds, double snrDb, double frequencyErrorHz) {}
