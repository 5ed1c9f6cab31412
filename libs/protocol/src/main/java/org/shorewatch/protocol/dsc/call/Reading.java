package org.shorewatch.protocol.dsc.call;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;

/**
 * A call with its expansion.
 *
 * @param notes where it departs from the tables, in plain sentences
 */
public record Reading(Call call, Expansion expansion, List<String> notes) {
  /** One further field of a call, in plain words. */
  public record Detail(String label, String value) {}

  public CallType type() {
    return CallType.of(call);
  }

  /** Null for an alert, which has no address, and for a raw call whose address is not known. */
  public @Nullable Address addressee() {
    if (call instanceof Call.Raw raw) {
      return raw.addressee();
    }
    return call instanceof DistressCall.Alert ? null : call.to();
  }

  /** Refined by the expansion; null unless the call reports one and every digit is known. */
  public @Nullable Position position() {
    Fix fix = Fix.of(call);
    return fix == null
        ? null
        : fix.coordinates().position(expansion.find(Expansion.FinePosition.class));
  }

  /** With {@code ?} for each unknown digit; null when the call reports none. */
  public @Nullable String positionText() {
    Fix fix = Fix.of(call);
    return fix == null
        ? null
        : fix.coordinates().text(expansion.find(Expansion.FinePosition.class));
  }

  public @Nullable String fixTimeText() {
    Fix fix = Fix.of(call);
    return fix == null ? null : fix.time().text();
  }

  /** Refined by the expansion; null unless the call is to a readable area. */
  public Area.@Nullable Bounds area() {
    return addressee() instanceof Area area
        ? area.bounds(expansion.find(Expansion.FineArea.class))
        : null;
  }

  /** The call in one plain sentence. */
  public String summary() {
    return Summary.of(this);
  }

  /** What the summary leaves out. */
  public List<Detail> details() {
    return Details.of(this);
  }
}
