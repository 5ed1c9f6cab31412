package org.shorewatch.edge.feed;

import java.util.OptionalDouble;
import org.shorewatch.edge.receive.Receiver;

/** Where in a stream of samples a receiver finds its signal. */
public sealed interface Tap {
  Receiver receiver();

  /** One side of an audio stream, counted from 0. Without a centre the tones are sought. */
  record Side(Receiver receiver, int side, OptionalDouble centreHz) implements Tap {}

  /** A channel of an IQ stream, {@code offsetHz} above its centre. */
  record Iq(Receiver receiver, double offsetHz) implements Tap {}
}
