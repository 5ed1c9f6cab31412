package org.shorewatch.procedure.register;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord.Detail;
import org.shorewatch.protocol.identity.Mmsi;

/**
 * What is known of the holder of an MMSI.
 *
 * @param register null, like all that follows, for a station that no register lists
 * @param others the register's further columns
 */
public record Station(
    String mmsi,
    String kind,
    @Nullable String flagState,
    @Nullable Register register,
    @Nullable String name,
    @Nullable String callSign,
    @Nullable String phone,
    @Nullable String email,
    List<Detail> others) {

  static Station unlisted(Mmsi mmsi) {
    return new Station(
        mmsi.digits(),
        mmsi.kind().text(),
        mmsi.flagState(),
        null,
        null,
        null,
        null,
        null,
        List.of());
  }
}
