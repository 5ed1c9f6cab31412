package org.shorewatch.modem.dsc;

/**
 * Soft bits by one model of the signal.
 *
 * @param llrs for the lower tone, each without its own prior
 * @param logEvidence how well the model explains the looks, against noise alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Detection(float[] llrs, double logEvidence) {}
