package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** A call that carries distress information about one casualty. */
public sealed interface DistressCall extends Call {
  /** Null when the sender does not know who is in distress. */
  @Nullable Identity casualty();

  DistressInfo distress();

  @Override
  default Category category() {
    return Category.DISTRESS;
  }

  /** A station's own distress. */
  record Alert(Identity from, DistressInfo distress) implements DistressCall {
    @Override
    public Identity casualty() {
      return from;
    }
  }

  /** Stops the casualty's repeats. */
  record Acknowledgement(Identity from, @Nullable Identity casualty, DistressInfo distress)
      implements DistressCall {}

  /** A station's acknowledgement of its own alert, which withdraws it. */
  record Cancellation(Identity from, DistressInfo distress) implements DistressCall {
    @Override
    public Identity casualty() {
      return from;
    }
  }

  /** A station reporting a distress; a relay about itself cancels nothing. */
  record Relay(Address to, Identity from, @Nullable Identity casualty, DistressInfo distress)
      implements DistressCall {}

  record RelayAcknowledgement(
      Address to, Identity from, @Nullable Identity casualty, DistressInfo distress)
      implements DistressCall {}
}
