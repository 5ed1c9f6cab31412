package org.shorewatch.modem.dsc;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** A demodulator and a combiner, and all that they gave. */
final class Receiver {
  static final Symbols ALERT =
      Symbols.of(112, 25, 58, 5, 99, 70, 107, 4, 52, 60, 13, 7, 12, 52, 109, 127);
  static final Symbols TEST =
      Symbols.of(
          120, 23, 50, 9, 59, 0, 108, 0, 23, 20, 1, 0, 118, 126, 126, 126, 126, 126, 126, 126, 122);
  static final Symbols POSITION = Symbols.of(100, 64, 90, 53, 80);

  final List<SoftBurst> bursts = new ArrayList<>();
  final DscDemodulator demodulator;

  private final Frequency frequency;

  Receiver(Mode mode, int sampleRate) {
    demodulator = new DscDemodulator(mode, sampleRate, OptionalDouble.empty(), bursts::add);
    frequency = mode == Mode.DSC_VHF ? Frequency.CHANNEL_70 : Frequency.ofKhz(2187.5);
  }

  static boolean[] bits(Symbols call, int dots) {
    return Framing.bits(call, Symbols.NONE, dots);
  }

  Receiver hear(float[]... pieces) {
    for (float[] audio : pieces) {
      demodulator.accept(audio, 0, audio.length);
    }
    return this;
  }

  /** The last revision of each call, once the stream has ended. */
  List<RecoveredCall> calls() {
    demodulator.flush();
    CallCombiner combiner = new CallCombiner();
    Map<String, RecoveredCall> calls = new LinkedHashMap<>();
    for (int i = 0; i < bursts.size(); i++) {
      SoftBurst heard = bursts.get(i);
      Instant at = Instant.EPOCH.plusNanos(Math.round(heard.startSeconds() * 1e9));
      combiner
          .accept(
              new Burst(
                  "burst-" + i,
                  "site",
                  frequency,
                  Origin.LIVE,
                  at,
                  heard.llrs(),
                  heard.snrDb(),
                  heard.frequencyErrorHz()))
          .forEach(call -> calls.put(call.id(), call));
    }
    return List.copyOf(calls.values());
  }

  List<Symbols> ok() {
    return calls().stream().filter(RecoveredCall::ok).map(RecoveredCall::symbols).toList();
  }
}
