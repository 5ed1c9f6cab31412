package org.shorewatch.modem.dsc;

import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * The soft bits of a burst, by whichever detector explains the signal better.
 *
 * @param offset where the tones' centre lies in the baseband, in cycles a bit
 * @param bitSnr the energy of a bit over the noise density
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Readout(float[] llrs, double offset, double bitSnr) {
  /** The prior of a phasing bit, which a strong signal can still overrule. */
  private static final float KNOWN_LLR = 7;

  /**
   * Real noise has clicks that Gaussian noise lacks. Beyond this a soft bit grows only by its log,
   * which also keeps the bits of a strong signal in order of trust within the range of the wire.
   */
  private static final float TRUSTED_LLR = 6;

  private static final float LARGEST_LLR = 15.875f;

  /** Cycles a bit by which the frequency may move once the bit times are known. */
  private static final double FINE_RANGE = 0.012;

  /** The furthest that the phase between the tones may move the bit times, in bits. */
  private static final double MOST_RETIMING = 0.2;

  /** With under one doubtful bit in a hundred, following the phase would add nothing. */
  private static final float DOUBTFUL_LLR = 4;

  private static final double FEW_DOUBTS = 0.01;
  private static final int FEW_UNSOUND_WORDS = 2;

  static Readout of(Baseband baseband, Lock lock, Timing rough, int bits) {
    Candidate candidate = lock.candidate();
    Tuning tuning = lock.tuning();
    Timing timing = rough;
    double skew = 0;
    Carrier carrier =
        Carrier.find(new Looks(baseband, timing, tuning, Carrier.BITS), candidate, FINE_RANGE);
    boolean coherent = candidate.phased() && carrier.isCoherent();
    if (coherent) {
      // Looking late by a fraction of a bit retards the lower tone by that fraction of the index.
      double late = -carrier.skew() / tuning.index();
      boolean retime = Math.abs(late) < MOST_RETIMING;
      tuning = tuning.moved(carrier.offset());
      timing = retime ? timing.later(-late * Baseband.SAMPLES_PER_BIT) : timing;
      skew = retime ? 0 : carrier.skew();
    }
    Looks looks = new Looks(baseband, timing, tuning, bits);
    EnvelopeDetector envelope = new EnvelopeDetector(looks, priors(candidate, bits));
    Detection best = envelope.detection();
    double offset = tuning.offset() + (coherent ? 0 : Carrier.drift(looks, best.llrs()));
    if (candidate.phased() && isDoubtful(best.llrs())) {
      Detection along = CoherentDetector.detect(envelope, skew);
      best = along.logEvidence() > best.logEvidence() ? along : best;
    }
    float[] llrs = best.llrs();
    for (int bit = 0; bit < bits; bit++) {
      float llr = looks.isHeard(bit) && !Float.isNaN(llrs[bit]) ? llrs[bit] : 0;
      llrs[bit] = tempered(candidate.inverted() ? -llr : llr);
    }
    return new Readout(llrs, offset, best.bitSnr());
  }

  private static float tempered(float llr) {
    float excess = Math.abs(llr) - TRUSTED_LLR;
    float knee = TRUSTED_LLR / 2;
    return excess <= 0
        ? llr
        : Math.copySign(
            Math.min(LARGEST_LLR, TRUSTED_LLR + knee * (float) Math.log(1 + excess / knee)), llr);
  }

  private static float[] priors(Candidate candidate, int bits) {
    float[] priors = new float[bits];
    for (int bit = 0; bit < Math.min(bits, Phasing.BITS); bit++) {
      priors[bit] = KNOWN_LLR * candidate.expected(bit);
    }
    return priors;
  }

  private static boolean isDoubtful(float[] llrs) {
    int doubtful = 0;
    for (float llr : llrs) {
      doubtful += Math.abs(llr) < DOUBTFUL_LLR ? 1 : 0;
    }
    int unsound = 0;
    for (int at = 0; at + Word.BITS <= llrs.length; at += Word.BITS) {
      unsound += Word.slice(llrs, at) == Symbols.UNKNOWN ? 1 : 0;
    }
    return doubtful > FEW_DOUBTS * llrs.length || unsound > FEW_UNSOUND_WORDS;
  }
}
