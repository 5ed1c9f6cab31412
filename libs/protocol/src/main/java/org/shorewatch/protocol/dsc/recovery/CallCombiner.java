package org.shorewatch.protocol.dsc.recovery;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** Turns bursts into calls, one call for all its copies. Deterministic; not thread-safe. */
public final class CallCombiner {
  private final List<RecoveredCall> calls = new ArrayList<>();

  /** Returns each call that is new or changed. */
  public List<RecoveredCall> accept(Burst burst) {
    float[] llrs = burst.llrs();
    int start = 0;
    double best = 0;
    for (int at = 0; at + Phasing.BITS <= llrs.length; at++) {
      double sum = 0;
      for (int i = 0; i < Phasing.BITS; i++) {
        sum += Phasing.sign(i) * Math.signum(llrs[at + i]);
      }
      if (sum > best) {
        best = sum;
        start = at;
      }
    }
    int[] call = read(llrs, start + 14 * Word.BITS);
    if (call.length < 8) {
      return List.of();
    }
    int[] extra = read(llrs, start + (2 * call.length + 20) * Word.BITS);
    return join(
        new Reception(
            burst.id(),
            burst.site(),
            burst.heardAt(),
            burst.snrDb(),
            burst.frequencyErrorHz(),
            List.of()),
        Symbols.of(call),
        Symbols.of(extra).slice(0, Math.max(0, extra.length - 1)),
        true,
        Recovery.DIVERSITY,
        burst.frequency(),
        burst.origin());
  }

  /** Returns each call that is new or changed. */
  public List<RecoveredCall> accept(ReportedCall call) {
    return join(
        new Reception(call.id(), call.site(), call.heardAt(), Double.NaN, Double.NaN, List.of()),
        call.symbols(),
        call.expansion(),
        call.verified(),
        Recovery.REPORTED,
        call.frequency(),
        call.origin());
  }

  private List<RecoveredCall> join(
      Reception copy,
      Symbols symbols,
      Symbols expansion,
      boolean ok,
      Recovery recovery,
      Frequency frequency,
      Origin origin) {
    RecoveredCall old =
        calls.stream()
            .filter(
                c ->
                    c.symbols().equals(symbols)
                        && c.frequency().equals(frequency)
                        && c.origin() == origin)
            .filter(c -> Duration.between(c.lastHeardAt(), copy.heardAt()).abs().toSeconds() < 120)
            .findFirst()
            .orElse(
                new RecoveredCall(
                    ContentId.of("call", copy.burstId()),
                    0,
                    symbols,
                    expansion,
                    ok,
                    ok ? 1 : 0,
                    recovery,
                    frequency,
                    origin,
                    List.of()));
    List<Reception> receptions = new ArrayList<>(old.receptions());
    if (receptions.stream()
        .noneMatch(r -> r.site().equals(copy.site()) && r.heardAt().equals(copy.heardAt()))) {
      receptions.add(copy);
      receptions.sort(Comparator.comparing(Reception::heardAt));
    } else if (expansion.isEmpty() || expansion.equals(old.expansion())) {
      return List.of();
    }
    RecoveredCall call =
        new RecoveredCall(
            old.id(),
            old.revision() + 1,
            symbols,
            expansion.isEmpty() ? old.expansion() : expansion,
            old.ok(),
            old.confidence(),
            old.recovery(),
            frequency,
            origin,
            List.copyOf(receptions));
    calls.remove(old);
    calls.add(call);
    if (calls.size() > 4096) {
      calls.remove(0);
    }
    return List.of(call);
  }

  /** The symbols up to the first end of sequence that a right error-check character follows. */
  private static int[] read(float[] llrs, int dx) {
    int[] symbols = new int[48];
    for (int k = 0; k < symbols.length; k++) {
      int first = Word.slice(llrs, dx + 2 * k * Word.BITS);
      symbols[k] = first >= 0 ? first : Word.slice(llrs, dx + (2 * k + 5) * Word.BITS);
      if (symbols[k] < 0) {
        break;
      }
      if (k > 1
          && Set.of(117, 122, 127).contains(symbols[k - 1])
          && Framing.errorCheck(symbols) == 0) {
        return Arrays.copyOf(symbols, k);
      }
    }
    return new int[0];
  }
}
