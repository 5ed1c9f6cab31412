package org.shorewatch.messaging.call;

import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Area;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Reading;
import org.shorewatch.protocol.dsc.recovery.Reception;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;

/** Between the protocol's types and the record that Kafka and the API carry. */
public final class CallRecords {
  private CallRecords() {}

  public static CallRecord from(RecoveredCall recovered) {
    Reading reading = CallParser.parse(recovered.symbols(), recovered.expansion());
    Call call = reading.call();
    Address to = reading.addressee();
    DistressCall distress = call instanceof DistressCall found ? found : null;
    Identity casualty = distress == null ? null : distress.casualty();
    return new CallRecord(
        recovered.id(),
        recovered.revision(),
        recovered.ok() ? CallRecord.Status.OK : CallRecord.Status.DAMAGED,
        reading.type().apiName(),
        call instanceof Call.Acs ? "acs" : call.category().name(),
        digits(call.from()),
        digits(identity(to)),
        digits(casualty),
        reading.position(),
        call.from().text(),
        to == null ? null : to.text(),
        casualty == null ? null : casualty.text(),
        reading.positionText(),
        distress == null ? null : distress.distress().nature().text(),
        reading.fixTimeText(),
        area(reading.area()),
        reading.summary(),
        reading.details().stream().map(d -> new CallRecord.Detail(d.label(), d.value())).toList(),
        reading.notes(),
        recovered.symbols().toList(),
        recovered.expansion().toList(),
        Json.name(recovered.recovery()),
        recovered.confidence(),
        recovered.frequency().khz(),
        recovered.origin(),
        recovered.firstHeardAt(),
        recovered.lastHeardAt(),
        recovered.receptions().stream().map(CallRecords::reception).toList());
  }

  /** The typed call behind a record. */
  public static Reading reading(CallRecord call) {
    return CallParser.parse(Symbols.fromList(call.symbols()), Symbols.fromList(call.expansion()));
  }

  private static @Nullable Identity identity(@Nullable Address address) {
    if (address instanceof Address.Station station) {
      return station.identity();
    }
    return address instanceof Address.Group group ? group.identity() : null;
  }

  private static @Nullable String digits(@Nullable Identity identity) {
    return identity == null || identity.mmsi() == null ? null : identity.text();
  }

  private static CallRecord.@Nullable Area area(Area.@Nullable Bounds bounds) {
    return bounds == null
        ? null
        : new CallRecord.Area(bounds.north(), bounds.west(), bounds.south(), bounds.east());
  }

  private static CallRecord.Reception reception(Reception reception) {
    return new CallRecord.Reception(
        reception.burstId(),
        reception.site(),
        reception.heardAt(),
        measured(reception.snrDb()),
        measured(reception.frequencyErrorHz()),
        reception.wrongSymbols());
  }

  private static @Nullable Double measured(double value) {
    return Double.isFinite(value) ? Math.round(value * 10) / 10.0 : null;
  }
}
