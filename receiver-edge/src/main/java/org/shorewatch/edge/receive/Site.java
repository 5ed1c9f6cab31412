package org.shorewatch.edge.receive;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** A place with receivers; {@code origin} marks all that it hears. */
public record Site(
    String name, @Nullable Position position, @Nullable Double antennaHeightM, Origin origin) {

  public static final String NAME_RULE =
      "must have 1 to 64 characters, none of them a control character";

  /** Whether a site or a receiver may be called this. */
  public static boolean isName(String name) {
    return !name.isBlank() && name.matches("\\P{Cc}{1,64}");
  }

  public Receiver receiver(String receiverName, Frequency frequency) {
    return new Receiver(new Channel(name, receiverName, frequency, origin));
  }
}
