package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Mode;

/** What the decoder makes of calls that lack a part, or are wrongly composed. */
final class DamageChecks {
  private static final Symbols ALERT = TestCalls.symbols(TestCalls.KINDS.get(0));
  private static final Mode MODE = Mode.DSC_HF;
  private static final String RIGHT = "read right";

  /** The word that holds the DX copy of the symbol after the two format specifiers. */
  private static final int FIRST_FIELD = 16;

  /** The RX copy of a symbol follows its DX copy by this many words. */
  private static final int DIVERSITY = 5;

  private DamageChecks() {}

  static List<Check> all() {
    int words = TestCalls.words(ALERT).length;
    return List.of(
        new Check(
            "EN 300 338-1 8.1 b",
            "Phasing without a dot pattern",
            RIGHT,
            effort -> readRight(TestCalls.bits(TestCalls.words(ALERT), 0))),
        new Check(
            "IEC 61097-3 4.3",
            "Phasing on two DX words and one RX word",
            RIGHT,
            effort ->
                readRight(
                    garbled(
                        IntStream.range(0, FIRST_FIELD)
                            .filter(word -> !List.of(8, 10, 11, 12, 14).contains(word))))),
        new Check(
            "EN 300 338-1 8.1 e, i",
            "Time diversity: every other symbol lost in DX, the rest in RX",
            RIGHT,
            effort ->
                readRight(
                    garbled(
                        IntStream.range(0, 14).map(k -> FIRST_FIELD + 2 * k + k % 2 * DIVERSITY)))),
        new Check(
            "EN 300 338-1 8.1 l",
            "Two repeats of an alert, each without three symbols",
            RIGHT,
            effort -> readRight(garbled(bothCopies(1, 2, 3)), garbled(bothCopies(7, 8, 9)))),
        new Check(
            "EN 300 338-1 8.1 m, n",
            "A call whose expansion is garbled",
            RIGHT,
            effort ->
                readRight(
                    garbled(
                        Arrays.copyOf(TestCalls.words(ALERT), words + 18),
                        IntStream.range(words, words + 18)))),
        new Check(
            "EN 300 338-1 8.2.1",
            "An alert without three symbols of its position",
            "shown, with those unknown",
            effort ->
                judge(
                    call ->
                        !call.ok()
                            && call.symbols()
                                .toString()
                                .equals(ALERT.toString().replace("2 70 3", "? ? ?")),
                    garbled(bothCopies(7, 8, 9)))),
        new Check(
            "IEC 61097-3 5.2.1.2",
            "An alert with a wrong error-check character",
            "shown as damaged",
            effort ->
                judge(
                    call -> !call.ok() && call.symbols().get(0) == ALERT.get(0),
                    wrongCheck(words))));
  }

  private static IntStream bothCopies(int... fields) {
    return IntStream.of(fields)
        .flatMap(k -> IntStream.of(FIRST_FIELD + 2 * k, FIRST_FIELD + 2 * k + DIVERSITY));
  }

  private static boolean[] garbled(IntStream lost) {
    return garbled(TestCalls.words(ALERT), lost);
  }

  /** A lost word is all of the higher tone, which fails its check. */
  private static boolean[] garbled(int[] words, IntStream lost) {
    int dots = 200;
    boolean[] bits = TestCalls.bits(words, dots);
    lost.forEach(
        word ->
            Arrays.fill(
                bits,
                dots + word * TestCalls.WORD_BITS,
                dots + (word + 1) * TestCalls.WORD_BITS,
                false));
    return bits;
  }

  private static boolean[] wrongCheck(int count) {
    int[] words = TestCalls.words(ALERT);
    words[count - 1] ^= 0x15;
    words[count - 1 - DIVERSITY] ^= 0x15;
    return TestCalls.bits(words, 200);
  }

  private static Measurement readRight(boolean[]... copies) throws IOException {
    return judge(call -> call.ok() && call.symbols().equals(ALERT), copies);
  }

  private static Measurement judge(Predicate<RecoveredCall> wanted, boolean[]... copies)
      throws IOException {
    List<Transmission> transmissions =
        IntStream.range(0, copies.length)
            .mapToObj(i -> new Transmission(copies[i], i == 0 ? 1 : 0, Bench.NOMINAL_DBFS, 0))
            .toList();
    List<RecoveredCall> calls =
        Readout.of(MODE, Generator.audio(MODE, transmissions, Bench.NOMINAL_DBFS - 20)).calls();
    if (calls.isEmpty()) {
      return Measurement.of(false, "no call");
    }
    RecoveredCall last = calls.get(calls.size() - 1);
    long unknown =
        Arrays.stream(last.symbols().toArray()).filter(symbol -> symbol == Symbols.UNKNOWN).count();
    return Measurement.of(
        wanted.test(last), "%s, %d unknown", last.ok() ? "ok" : "damaged", unknown);
  }
}
