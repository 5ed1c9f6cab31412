package org.shorewatch.modem.dsc;

import org.shorewatch.protocol.dsc.frame.Phasing;

/**
 * A place where a call may begin.
 *
 * @param step the slicer's step for the first phasing bit
 * @param score how well the phasing fits, in standard deviations of noise; at most 11.8
 * @param phased whether the phasing was found as a whole, so that it can serve as a reference
 */
record Candidate(Slicer slicer, long step, boolean inverted, double score, boolean phased) {
  /** +1 where the phasing has the lower tone, -1 for the upper, and 0 where nothing is known. */
  int expected(int bit) {
    int sign = phased && bit < Phasing.BITS ? Phasing.sign(bit) : 0;
    return inverted ? -sign : sign;
  }

  double start() {
    return Slicer.timeOf(step);
  }

  long bitsAfter(Candidate other) {
    return (step - other.step) / Slicer.STEPS_PER_BIT;
  }
}
