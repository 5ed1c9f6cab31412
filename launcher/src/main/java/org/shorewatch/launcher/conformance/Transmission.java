package org.shorewatch.launcher.conformance;

/**
 * One keying of the signal generator.
 *
 * @param bits true is the lower tone
 * @param gapSeconds the silence before it
 * @param levelDb in dBFS for audio, and in dBµV for IQ
 * @param offsetHz how far the tones, or the carrier, lie above nominal
 */
@SuppressWarnings("ArrayRecordComponent") // Transmissions are never compared.
record Transmission(boolean[] bits, double gapSeconds, double levelDb, double offsetHz) {}
