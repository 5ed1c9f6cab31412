package org.shorewatch.protocol.dsc.recovery;

/** The most that was needed to read a call, from the least to the most. */
public enum Recovery {
  /** Every word of one copy arrived intact. */
  CLEAN,
  /** The DX and RX words of one copy filled each other's gaps, as in any receiver. */
  DIVERSITY,
  /** One copy was enough, by likelihoods under the error-check character. */
  SOFT,
  /** Several copies from one site were added up. */
  REPEATS,
  /** Copies from several sites were added up. */
  SITES,
  /** A radio decoded it. */
  REPORTED
}
