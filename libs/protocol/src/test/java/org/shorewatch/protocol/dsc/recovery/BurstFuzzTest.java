package org.shorewatch.protocol.dsc.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Word;

/** Set JAZZER_FUZZ=1 to fuzz; otherwise only the empty input is tried. */
class BurstFuzzTest {
  private static final List<Symbols> CALLS = List.of(Sent.ALERT, Sent.RELAY, Sent.ROUTINE);

  @FuzzTest(maxDuration = "3m")
  void noBurstOrReportUpsetsTheCombiner(FuzzedDataProvider data) {
    Log log = new Log();
    for (int left = data.consumeInt(1, 6); left > 0; left--) {
      String site = "site-" + data.consumeInt(0, 2);
      double seconds =
          data.consumeBoolean() ? data.consumeInt(0, 40) * Log.ALERT_SECONDS : data.consumeInt();
      if (data.consumeInt(0, 7) == 7) {
        int[] symbols =
            Arrays.stream(data.consumeInts(40))
                .map(i -> Math.floorMod(i, Word.SYMBOLS + 1) - 1)
                .toArray();
        log.report(site, seconds, Symbols.of(symbols), data.consumeBoolean());
      } else {
        log.hear(site, seconds, spoiled(data));
      }
    }
    for (RecoveredCall call : log.calls()) {
      assertThat(call.confidence()).isBetween(0.0, 1.0);
      assertThat(call.receptions()).isNotEmpty();
    }
  }

  /** Random bytes would never pass the phasing, so a real call is spoiled instead. */
  private static Sent spoiled(FuzzedDataProvider data) {
    Sent sent =
        Sent.of(
            data.pickValue(CALLS),
            data.consumeBoolean() ? Sent.POSITION : Symbols.NONE,
            data.consumeInt(0, 300));
    float[] llrs = sent.llrs();
    for (int left = data.consumeInt(0, 40); left > 0; left--) {
      int from = data.consumeInt(0, llrs.length - 1);
      switch (data.consumeInt(0, 3)) {
        case 0 ->
            sent.replace(
                Math.min(from, llrs.length - Word.BITS) / Word.BITS, data.consumeInt(0, 127));
        case 1 -> llrs[from] = data.consumeFloat();
        case 2 ->
            Arrays.fill(llrs, from, data.consumeInt(from, llrs.length), data.consumeByte() / 8f);
        default -> sent.weak(data.consumeInt(1, 40) / 4.0, new Random(from));
      }
    }
    return data.consumeBoolean() ? sent.cutAfter(data.consumeInt(0, 300)) : sent;
  }
}
