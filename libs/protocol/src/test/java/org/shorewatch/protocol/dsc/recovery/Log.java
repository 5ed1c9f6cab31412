package org.shorewatch.protocol.dsc.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** A combiner on 2187.5 kHz, and the latest revision of each call that it gave. */
final class Log {
  static final Frequency MF = Frequency.ofKhz(2187.5);
  static final double ALERT_SECONDS = 7.2;

  final CallCombiner combiner = new CallCombiner();

  private final Map<String, RecoveredCall> calls = new LinkedHashMap<>();
  private int next;

  static RecoveredCall alone(Sent sent) {
    Log log = new Log();
    log.hear("a", 0, sent);
    return log.only();
  }

  static Instant at(double seconds) {
    return Instant.parse("2026-07-12T08:00:00Z").plusMillis(Math.round(seconds * 1000));
  }

  Burst burst(String site, double seconds, Sent sent) {
    return new Burst("burst-" + next++, site, MF, Origin.LIVE, at(seconds), sent.llrs(), 3, -2);
  }

  List<RecoveredCall> hear(String site, double seconds, Sent sent) {
    return note(combiner.accept(burst(site, seconds, sent)));
  }

  List<RecoveredCall> report(String site, double seconds, Symbols symbols, boolean verified) {
    return note(
        combiner.accept(
            new ReportedCall(
                "report-" + next++,
                site,
                MF,
                Origin.LIVE,
                at(seconds),
                symbols,
                Symbols.NONE,
                verified)));
  }

  List<RecoveredCall> calls() {
    return List.copyOf(calls.values());
  }

  List<RecoveredCall> ok() {
    return calls.values().stream().filter(RecoveredCall::ok).toList();
  }

  RecoveredCall only() {
    assertThat(calls()).hasSize(1);
    return calls().get(0);
  }

  private List<RecoveredCall> note(List<RecoveredCall> changes) {
    for (RecoveredCall call : changes) {
      RecoveredCall before = calls.put(call.id(), call);
      assertThat(call.revision()).isEqualTo(before == null ? 1 : before.revision() + 1);
    }
    return changes;
  }
}
