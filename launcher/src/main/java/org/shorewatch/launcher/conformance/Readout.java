package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.Uplink;
import org.shorewatch.edge.recording.Recording;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** What the equipment under test gave out, and how it compares with what was sent. */
final class Readout implements Uplink {
  /** Bit and symbol error rates. A missed call has half its bits wrong, and all its symbols. */
  record Errors(double bits, double symbols) {
    static final Errors NONE = new Errors(0, 0);

    Errors worse(Errors other) {
      return new Errors(Math.max(bits, other.bits), Math.max(symbols, other.symbols));
    }
  }

  private final List<BitsRecord> records = new ArrayList<>();

  static Readout of(Mode mode, SampleStream audio) throws IOException {
    Readout readout = new Readout();
    Recording.demodulate(
        audio,
        mode,
        OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ),
        (burst, side) -> readout.add(mode, burst));
    return readout;
  }

  static Frequency frequency(Mode mode) {
    return mode == Mode.DSC_VHF ? Frequency.CHANNEL_70 : Frequency.ofKhz(8414.5);
  }

  private void add(Mode mode, SoftBurst burst) {
    records.add(
        new BitsRecord(
            Integer.toString(records.size()),
            "bench",
            "bench",
            frequency(mode).khz(),
            Origin.SIMULATED,
            Instant.ofEpochMilli(Math.round(1000 * burst.startSeconds())),
            burst.snrDb(),
            burst.frequencyErrorHz(),
            SoftBits.of(burst.llrs())));
  }

  @Override
  public <T> void send(Topic<T> topic, T record) {
    if (record instanceof BitsRecord bits) {
      records.add(bits);
    }
  }

  List<BitsRecord> records() {
    return records;
  }

  /** Every revision of every call, when the bursts may help each other. */
  List<RecoveredCall> calls() {
    var combiner = new CallCombiner();
    return records.stream().flatMap(record -> combiner.accept(record.toBurst()).stream()).toList();
  }

  /** Each call is matched with the burst most like it, and that burst is decoded alone. */
  Errors errors(List<Symbols> sent) {
    List<float[]> unmatched =
        new ArrayList<>(records.stream().map(record -> record.bits().llrs()).toList());
    List<float[]> all = List.copyOf(unmatched);
    double wrongBits = 0;
    double wrongSymbols = 0;
    for (Symbols call : sent) {
      boolean[] bits = TestCalls.bits(TestCalls.words(call), 0);
      Optional<float[]> match =
          unmatched.stream()
              .min(Comparator.comparingDouble(llrs -> wrongShare(bits, llrs)))
              .filter(llrs -> isNearestTo(call, sent, llrs));
      match.ifPresent(unmatched::remove);
      wrongBits += match.map(llrs -> wrongShare(bits, llrs)).orElse(0.5);
      wrongSymbols +=
          match.map(llrs -> wrongShare(call, records.get(all.indexOf(llrs)))).orElse(1.0);
    }
    return new Errors(wrongBits / sent.size(), wrongSymbols / sent.size());
  }

  private static boolean isNearestTo(Symbols call, List<Symbols> sent, float[] llrs) {
    return sent.stream()
        .min(
            Comparator.comparingDouble(
                other -> wrongShare(TestCalls.bits(TestCalls.words(other), 0), llrs)))
        .orElseThrow()
        .equals(call);
  }

  private static double wrongShare(boolean[] bits, float[] llrs) {
    double wrong = 0;
    for (int i = 0; i < bits.length; i++) {
      wrong += i >= llrs.length || llrs[i] == 0 ? 0.5 : (llrs[i] > 0) == bits[i] ? 0 : 1;
    }
    return wrong / bits.length;
  }

  private static double wrongShare(Symbols sent, BitsRecord record) {
    Symbols read =
        new CallCombiner()
            .accept(record.toBurst()).stream()
                .map(RecoveredCall::symbols)
                .findFirst()
                .orElse(Symbols.NONE);
    return (double)
            IntStream.range(0, sent.size())
                .filter(i -> i >= read.size() || read.get(i) != sent.get(i))
                .count()
        / sent.size();
  }
}
