package org.shorewatch.modem.dsc;

/**
 * Detects all bits together, along the phase that a continuous transmitter carries from each to the
 * next. That is worth 3 to 4 dB. A first pass tracks the phase between the tones as it goes; what
 * it learns gives each tone's complex gain for the second.
 */
final class CoherentDetector {
  /** Chances of a slip for each bit: for a steady path, a fading one, and a poor transmitter. */
  private static final float[] SLIPS = {0.002f, 0.015f, 0.08f};

  private static final float FIRST_SLIP = 0.015f;
  private static final float SKEW_SPAN_BITS = 60;

  /**
   * A wrong path differs from the right one in two bits, 01 for 10, and each of them then carries
   * the whole of the evidence. The decoder adds bits up as if independent, so each gets half.
   */
  private static final float SHARED_EVIDENCE = 0.5f;

  private final EnvelopeDetector envelope;
  private final int bits;
  private final PhaseTrellis trellis;
  private final PhaseTrellis.Belief belief = new PhaseTrellis.Belief();

  /** By tone and bit, in units of the noise. */
  private final float[][] lookRe;

  private final float[][] lookIm;
  private final float[][] gainRe;
  private final float[][] gainIm;

  private final float[] pullRe = new float[2];
  private final float[] pullIm = new float[2];
  private final float[] base = new float[2];

  /** The envelope detector's noise over the noise that the first pass leaves. */
  private float quieter = 1;

  private CoherentDetector(EnvelopeDetector envelope) {
    this.envelope = envelope;
    Looks looks = envelope.looks;
    bits = looks.count;
    trellis = new PhaseTrellis(looks.tuning.index(), bits);
    lookRe = new float[2][bits];
    lookIm = new float[2][bits];
    gainRe = new float[2][bits];
    gainIm = new float[2][bits];
    float scale = (float) (1 / Math.sqrt(envelope.noise()));
    for (int tone = 0; tone < 2; tone++) {
      for (int bit = 0; bit < bits; bit++) {
        lookRe[tone][bit] = looks.re[tone][bit] * scale;
        lookIm[tone][bit] = looks.im[tone][bit] * scale;
      }
    }
  }

  /** The skew is that of {@link Carrier}. */
  static Detection detect(EnvelopeDetector envelope, double skew) {
    CoherentDetector detector = new CoherentDetector(envelope);
    detector.track(skew);
    detector.learnGains();
    return detector.decide();
  }

  private void track(double firstSkew) {
    double skew = firstSkew;
    double loopGain =
        1 / (2 * Math.PI * SKEW_SPAN_BITS * Math.max(1, envelope.detection().bitSnr()));
    for (int bit = 0; bit < bits; bit++) {
      for (int tone = 0; tone < 2; tone++) {
        float size = (float) Math.sqrt(envelope.strengths[tone][bit]);
        gainRe[tone][bit] = size * Tables.cos((tone - 0.5) * skew);
        gainIm[tone][bit] = size * Tables.sin((tone - 0.5) * skew);
      }
      observe(bit);
      trellis.soFar(bit, belief);
      trellis.advance(bit, FIRST_SLIP);
      skew += loopGain * (lead(1) - lead(0));
    }
  }

  /** The slope of the log-likelihood with a tone's phase. */
  private float lead(int tone) {
    return pullIm[tone] * belief.re[tone] - pullRe[tone] * belief.im[tone];
  }

  private void learnGains() {
    float[][] weights = new float[2][bits];
    float[] ones = new float[bits];
    trellis.smooth(
        FIRST_SLIP,
        belief,
        bit -> {
          ones[bit] = belief.mass[1];
          float trust = envelope.trust[bit];
          for (int tone = 0; tone < 2; tone++) {
            weights[tone][bit] = trust * belief.mass[tone];
            gainRe[tone][bit] =
                trust * (lookRe[tone][bit] * belief.re[tone] + lookIm[tone][bit] * belief.im[tone]);
            gainIm[tone][bit] =
                trust * (lookIm[tone][bit] * belief.re[tone] - lookRe[tone][bit] * belief.im[tone]);
          }
        });
    for (int tone = 0; tone < 2; tone++) {
      float[][] gain = Smoother.follow(weights[tone], gainRe[tone], gainIm[tone]);
      gainRe[tone] = gain[0];
      gainIm[tone] = gain[1];
    }
    quieter = envelope.noise() / envelope.noiseGiven(ones);
  }

  private Detection decide() {
    for (int bit = 0; bit < bits; bit++) {
      observe(bit);
    }
    float slip = SLIPS[0];
    double evidence = Double.NEGATIVE_INFINITY;
    for (float next : SLIPS) {
      double nextEvidence = trellis.run(next);
      if (nextEvidence < evidence) {
        trellis.run(slip);
        break;
      }
      slip = next;
      evidence = nextEvidence;
    }
    float[] llrs = new float[bits];
    trellis.smooth(
        slip,
        belief,
        bit -> {
          float llr = (float) Math.log(belief.mass[1] / belief.mass[0]) - envelope.priors[bit];
          llrs[bit] = SHARED_EVIDENCE * quieter * llr;
        });
    return new Detection(llrs, evidence, quieter * meanPower());
  }

  private double meanPower() {
    double sum = 0;
    double weight = Double.MIN_NORMAL;
    for (int tone = 0; tone < 2; tone++) {
      for (int bit = 0; bit < bits; bit++) {
        sum +=
            envelope.trust[bit]
                * (gainRe[tone][bit] * gainRe[tone][bit] + gainIm[tone][bit] * gainIm[tone][bit]);
        weight += envelope.trust[bit];
      }
    }
    return sum / weight;
  }

  private void observe(int bit) {
    float trust = envelope.trust[bit];
    for (int tone = 0; tone < 2; tone++) {
      float re = gainRe[tone][bit];
      float im = gainIm[tone][bit];
      pullRe[tone] = 2 * trust * (lookRe[tone][bit] * re + lookIm[tone][bit] * im);
      pullIm[tone] = 2 * trust * (lookIm[tone][bit] * re - lookRe[tone][bit] * im);
      base[tone] = (tone - 0.5f) * envelope.priors[bit] - trust * (re * re + im * im);
    }
    trellis.observe(bit, pullRe, pullIm, base);
  }
}
