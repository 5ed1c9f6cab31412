package org.shorewatch.edge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shorewatch.edge.receive.Uplink;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Origin;

/** An uplink that keeps what it is given. */
public final class Sent implements Uplink {
  private final List<Object> records = new CopyOnWriteArrayList<>();

  @Override
  public <T> void send(Topic<T> topic, T record) {
    records.add(record);
  }

  public <T> List<T> all(Class<T> type) {
    return records.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The bursts that are not self-tests. */
  public List<BitsRecord> bursts() {
    return all(BitsRecord.class).stream()
        .filter(bits -> bits.origin() != Origin.SELF_TEST)
        .toList();
  }

  /** What a decoder would verify in {@link #bursts}. */
  public List<Symbols> symbols() {
    return calls(bursts()).stream().map(RecoveredCall::symbols).toList();
  }

  public static List<RecoveredCall> calls(List<BitsRecord> bursts) {
    var combiner = new CallCombiner();
    Map<String, RecoveredCall> calls = new LinkedHashMap<>();
    for (BitsRecord bits : bursts) {

      combiner.accept(bits.toBurst()).forEach(call -> calls.put(call.id(), call));
    }
    return calls.values().stream().filter(RecoveredCall::ok).toList();
  }
}
