package org.shorewatch.procedure.transmit;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Area;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.protocol.identity.MmsiKind;
import org.shorewatch.service.web.Refusal;

/** Reads the fields of a request, refusing a bad one by its name. */
final class Fields {
  private Fields() {}

  static <T> Optional<T> optional(String name, @Nullable String text, Function<String, T> reader) {
    return text == null || text.isBlank()
        ? Optional.empty()
        : Optional.of(read(name, text.strip(), reader));
  }

  static Mmsi mmsi(String text) {
    return new Mmsi(text.replace(" ", ""));
  }

  /** All ships unless the request names a station, a group or an area. */
  static Address address(CallRequest request) {
    Optional<Mmsi> to = optional("to", request.to(), Fields::mmsi);
    if (request.area() != null) {
      if (to.isPresent()) {
        throw Refusal.badParameter("area", "cannot be given together with 'to'");
      }
      return read("area", request.area(), a -> Area.of(a.north(), a.west(), a.height(), a.width()));
    }
    return to.<Address>map(
            mmsi ->
                mmsi.kind() == MmsiKind.SHIP_GROUP
                    ? new Address.Group(Identity.of(mmsi))
                    : new Address.Station(Identity.of(mmsi)))
        .orElse(Address.ALL_SHIPS);
  }

  static <F, T> T read(String name, F field, Function<F, T> reader) {
    try {
      return reader.apply(field);
    } catch (IllegalArgumentException e) {
      throw Refusal.badParameter(name, "is not valid: " + e.getMessage());
    }
  }
}
