package org.shorewatch.decoder.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.messaging.SelfTestPassed;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.messaging.kafka.UnusableRecord;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.dsc.recovery.ReportedCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * Feeds the combiner, and holds its results until they are known to be published. The combiner
 * ignores a redelivered burst, so a result dropped after a failed send would be lost for good.
 */
final class Decoding {
  private final CallCombiner combiner = new CallCombiner();
  private final Map<String, CallRecord> unpublished = new LinkedHashMap<>();
  private final List<SelfTestPassed> selfTests = new ArrayList<>();

  /**
   * Takes a {@link BitsRecord} or a {@link ReportedCallRecord}; returns the calls that it changed.
   */
  List<CallRecord> accept(Record heard) {
    List<RecoveredCall> changed;
    try {
      changed =
          heard instanceof BitsRecord bits
              ? acceptBits(bits)
              : acceptReported((ReportedCallRecord) heard);
    } catch (IllegalArgumentException e) {
      throw new UnusableRecord("it is malformed: " + e.getMessage());
    }
    List<CallRecord> records = changed.stream().map(CallRecords::from).toList();
    records.forEach(call -> unpublished.put(call.id(), call));
    return records;
  }

  List<CallRecord> unpublishedCalls() {
    return List.copyOf(unpublished.values());
  }

  List<SelfTestPassed> unpublishedSelfTests() {
    return List.copyOf(selfTests);
  }

  void markPublished() {
    unpublished.clear();
    selfTests.clear();
  }

  private List<RecoveredCall> acceptBits(BitsRecord bits) {
    Burst burst = bits.toBurst();
    if (bits.origin() != Origin.SELF_TEST) {
      return combiner.accept(burst);
    }
    // Alone, so that a healthy receiver's copy cannot carry a failing one's.
    if (new CallCombiner().accept(burst).stream().anyMatch(RecoveredCall::ok)) {
      selfTests.add(
          new SelfTestPassed(bits.site(), bits.receiver(), bits.frequencyKhz(), bits.heardAt()));
    }
    return List.of();
  }

  private List<RecoveredCall> acceptReported(ReportedCallRecord call) {
    if (call.origin() == Origin.SELF_TEST) {
      if (call.intact()) {
        selfTests.add(
            new SelfTestPassed(call.site(), call.receiver(), call.frequencyKhz(), call.heardAt()));
      }
      return List.of();
    }
    return combiner.accept(
        new ReportedCall(
            call.id(),
            call.site(),
            Frequency.ofKhz(call.frequencyKhz()),
            call.origin(),
            call.heardAt(),
            Symbols.fromList(call.symbols()),
            Symbols.fromList(call.expansion()),
            call.intact()));
  }
}
