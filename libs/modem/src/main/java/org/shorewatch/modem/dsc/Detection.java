package org.shorewatch.modem.dsc;

/**
 * Soft bits by one model of the signal.
 *
 * @param llrs for the lower tone, each without its own prior
 * @param logEvidence how well the model explains the looks, against noise alone
 * @param bitSnr the mean energy of a bit over the noise density
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Detection(float[] llrs, double logEvidence, double bitSnr) {}
