package org.shorewatch.protocol.dsc.call;

/**
 * What an alert says of a distress, and what its relays and acknowledgements repeat.
 *
 * @param mode how the casualty wants to communicate next
 */
public record DistressInfo(Nature nature, Coordinates coordinates, FixTime time, Telecommand mode) {
  /** Every symbol was received. */
  public boolean isKnown() {
    return nature.isKnown() && coordinates.isKnown() && time.isKnown() && mode.isKnown();
  }
}
