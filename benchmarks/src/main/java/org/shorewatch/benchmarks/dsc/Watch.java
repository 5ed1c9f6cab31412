package org.shorewatch.benchmarks.dsc;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.shorewatch.modem.dsc.DscDemodulator;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** Samples to calls by the product's own path: a demodulator for each site, and one combiner. */
final class Watch {
  private final CallCombiner combiner = new CallCombiner();
  private final List<DscDemodulator> sites = new ArrayList<>();
  private final Map<String, RecoveredCall> calls = new LinkedHashMap<>();
  private long bursts;

  Watch(Mode mode, int sampleRate, int siteCount, OptionalDouble centreHz) {
    Frequency frequency = mode == Mode.DSC_VHF ? Frequency.CHANNEL_70 : Frequency.ofKhz(2187.5);
    for (int i = 0; i < siteCount; i++) {
      String site = "site-" + i;
      sites.add(
          new DscDemodulator(mode, sampleRate, centreHz, burst -> take(site, frequency, burst)));
    }
  }

  void hear(int site, float[] audio) {
    sites.get(site).accept(audio, 0, audio.length);
  }

  void flush() {
    sites.forEach(DscDemodulator::flush);
  }

  long bursts() {
    return bursts;
  }

  /** The latest revision of each call that changed since this was last asked. */
  List<RecoveredCall> takeCalls() {
    List<RecoveredCall> taken = List.copyOf(calls.values());
    calls.clear();
    return taken;
  }

  private void take(String site, Frequency frequency, SoftBurst heard) {
    Instant at = Instant.EPOCH.plusNanos(Math.round(heard.startSeconds() * 1e9));
    Burst burst =
        new Burst(
            "burst-" + bursts++,
            site,
            frequency,
            Origin.SIMULATED,
            at,
            heard.llrs(),
            heard.snrDb(),
            heard.frequencyErrorHz());
    combiner.accept(burst).forEach(call -> calls.put(call.id(), call));
  }
}
