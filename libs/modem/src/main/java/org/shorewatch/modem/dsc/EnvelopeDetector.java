package org.shorewatch.modem.dsc;

/**
 * Detects each bit by itself from the sizes of the two tones, which any transmitter and any path
 * allow. It learns the noise and each tone's strength as it goes, by expectation-maximisation.
 */
final class EnvelopeDetector {
  /** Below this signal-to-noise ratio of one bit, the estimates need a third round. */
  private static final float WEAK = 8;

  /** Bounds on the signal-to-noise ratio of one bit. */
  private static final float FAINTEST = 0.02f;

  private static final float STRONGEST = 1e4f;

  final Looks looks;
  final float[] priors;
  final float[] trust;

  /** By tone and bit, the signal's power over the noise. */
  final float[][] strengths = new float[2][];

  private final float[][] residues;
  private float noise;
  private Detection detection;

  EnvelopeDetector(Looks looks, float[] priors) {
    this.looks = looks;
    this.priors = priors;
    trust = Noise.trust(looks);
    residues = Noise.residues(looks);
    noise = Noise.first(residues, priors, trust);
    float[] ones = new float[looks.count];
    guessStrengths();
    detection = detect(ones);
    for (int round = 1; round < (detection.bitSnr() < WEAK ? 3 : 2); round++) {
      noise = noiseGiven(ones);
      learnStrengths(ones);
      detection = detect(ones);
    }
  }

  Detection detection() {
    return detection;
  }

  float noise() {
    return noise;
  }

  /** The noise again, from better decisions than its own. */
  float noiseGiven(float[] ones) {
    return Noise.refined(residues, ones, trust, noise);
  }

  private double bitSnr() {
    double sum = 0;
    double weight = Double.MIN_NORMAL;
    for (int bit = 0; bit < looks.count; bit++) {
      sum += trust[bit] * (strengths[0][bit] + strengths[1][bit]) / 2;
      weight += trust[bit];
    }
    return Math.max(FAINTEST, sum / weight);
  }

  /** Before any bit is known: whichever tone was sent, its power is in one filter or the other. */
  private void guessStrengths() {
    double angle = Math.PI * looks.tuning.index();
    float inBoth = (float) (1 + Math.pow(Math.sin(angle) / angle, 2));
    float[] sums = new float[looks.count];
    for (int bit = 0; bit < looks.count; bit++) {
      sums[bit] = trust[bit] * (trust[bit] * (relative(0, bit) + relative(1, bit)) - 2) / inBoth;
    }
    strengths[0] = bounded(Smoother.follow(trust, sums)[0]);
    strengths[1] = strengths[0];
  }

  private void learnStrengths(float[] ones) {
    for (int tone = 0; tone < 2; tone++) {
      float[] weights = new float[looks.count];
      float[] sums = new float[looks.count];
      for (int bit = 0; bit < looks.count; bit++) {
        weights[bit] = trust[bit] * (tone == 1 ? ones[bit] : 1 - ones[bit]);
        sums[bit] = weights[bit] * (trust[bit] * relative(tone, bit) - 1);
      }
      strengths[tone] = bounded(Smoother.follow(weights, sums)[0]);
    }
  }

  /** The Rice likelihood of each tone. Also fills in each bit's probability of being a 1. */
  private Detection detect(float[] ones) {
    float[] llrs = new float[looks.count];
    double evidence = 0;
    for (int bit = 0; bit < looks.count; bit++) {
      float zero = logLikelihood(0, bit);
      float one = logLikelihood(1, bit);
      float lean = priors[bit] / 2;
      llrs[bit] = one - zero;
      ones[bit] = Tables.probability(llrs[bit] + priors[bit]);
      evidence += Tables.logSum(one + lean, zero - lean);
    }
    return new Detection(llrs, evidence, bitSnr());
  }

  private float logLikelihood(int tone, int bit) {
    float strength = strengths[tone][bit];
    return Tables.logBessel(2 * trust[bit] * (float) Math.sqrt(strength * relative(tone, bit)))
        - trust[bit] * strength;
  }

  private float relative(int tone, int bit) {
    float ratio = looks.power(tone, bit) / noise;
    return ratio < 100 * STRONGEST ? ratio : 100 * STRONGEST;
  }

  private static float[] bounded(float[] strengths) {
    for (int bit = 0; bit < strengths.length; bit++) {
      strengths[bit] = strengths[bit] > FAINTEST ? strengths[bit] : FAINTEST;
    }
    return strengths;
  }
}
