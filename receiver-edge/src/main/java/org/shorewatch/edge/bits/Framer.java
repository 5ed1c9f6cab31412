package org.shorewatch.edge.bits;

/** Cuts a stream of bits, given as log-likelihoods, into the runs that are worth sending on. */
interface Framer {
  /** Takes a run, and the index in the stream of its first bit. */
  interface Sink {
    void accept(float[] llrs, long first);
  }

  void accept(float llr);

  /** The stream has broken off. */
  void flush();

  boolean signalPresent();
}
