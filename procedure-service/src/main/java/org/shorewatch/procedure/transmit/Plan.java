package org.shorewatch.procedure.transmit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Reading;

/** A composed call and where it would go out. */
record Plan(
    Call call,
    Expansion expansion,
    Transmitter transmitter,
    List<String> warnings,
    boolean pollFirst) {
  /** The words come from reading the symbols back, so they cannot differ from what is sent. */
  Draft draft(Act act, @Nullable Incident incident) {
    Symbols symbols = CallEncoder.encode(call);
    Reading reading = CallParser.parse(symbols, expansion.symbols());
    return new Draft(
        act.by(),
        act.at(),
        reading.type().apiName(),
        call.from().text(),
        call.to() instanceof Address.Station station ? station.identity().text() : null,
        reading.summary(),
        reading.details().stream().map(d -> new CallRecord.Detail(d.label(), d.value())).toList(),
        Stream.concat(warnings.stream(), reading.notes().stream()).toList(),
        transmitter.site(),
        transmitter.frequencyKhz(),
        transmitter.origin(),
        pollFirst,
        incident == null ? null : incident.id(),
        incident == null ? 0 : incident.version(),
        list(symbols),
        list(expansion.symbols()));
  }

  private static List<Integer> list(Symbols symbols) {
    return Arrays.stream(symbols.toArray()).boxed().toList();
  }
}
