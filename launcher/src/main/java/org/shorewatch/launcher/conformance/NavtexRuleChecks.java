package org.shorewatch.launcher.conformance;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.code.Framing;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.rules.Filter;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.protocol.navtex.rules.Ruling;

/**
 * What a NAVTEX receiver presents and stores: bits through decoder and rules, on a virtual clock.
 */
final class NavtexRuleChecks {
  /** Letters only, so that each mutilated signal is one lost character. */
  private static final String TEXT = "ABCDEFGHIJ KLMNOPQRST UVWXYZ ".repeat(4).strip();

  /** Phasing and the header line, in DX slots. */
  private static final int TEXT_START = 86;

  private static final float SURE = 8;

  private final Map<String, Instant> store = new HashMap<>();
  private Filter filter = Filter.NONE;
  private Instant now = Instant.EPOCH;

  private NavtexRuleChecks() {}

  static List<Check> all() {
    return List.of(
        check(
            "5.2.2",
            "NAVTEX station excluded (subject D aside)",
            "none shown or stored",
            receiver -> receiver.excluding(new Filter(List.of("J"), List.of()), "ABCEFL")),
        check(
            "5.2.3",
            "NAVTEX subjects excluded",
            "none shown or stored",
            receiver ->
                receiver.excluding(new Filter(List.of(), List.of("C", "E", "F", "Z")), "CEFZ")),
        check(
            "5.2.8, 5.2.9",
            "NAVTEX identities stored: 110 messages",
            "repeats shown after 73 h, not after 59 h",
            NavtexRuleChecks::storage),
        check(
            "5.2.10",
            "NAVTEX with under 4 % errors",
            "35 shown, 35 stored",
            receiver -> receiver.damaged(30, 35, 35)),
        check(
            "5.2.11",
            "NAVTEX with 4 to 33 % errors",
            "35 shown, 0 stored",
            receiver -> receiver.damaged(5, 35, 0)),
        check(
            "5.2.12",
            "NAVTEX with over 33 % errors",
            "0 shown, 0 stored",
            receiver -> receiver.damaged(2, 0, 0)));
  }

  private static Check check(
      String clauses, String test, String limit, Function<NavtexRuleChecks, Measurement> method) {
    return new Check(
        "IEC 61097-6 " + clauses, test, limit, effort -> method.apply(new NavtexRuleChecks()));
  }

  private Measurement excluding(Filter exclusions, String subjects) {
    filter = exclusions;
    int shown = send(25, subjects, 0);
    int stored = store.size();
    filter = Filter.NONE;
    int otherwise = send(25, subjects, 0);
    return Measurement.of(
        shown + stored == 0 && otherwise == 25,
        "%d shown, %d stored; %d of 25 shown when not excluded",
        shown,
        stored,
        otherwise);
  }

  private Measurement storage() {
    int first = send(110, "AB", 0);
    now = now.plus(Duration.ofHours(59));
    int early = send(110, "AB", 0);
    now = now.plus(Duration.ofHours(14));
    int late = send(110, "AB", 0);
    return Measurement.of(
        first == 110 && early == 0 && late == 110,
        "%d shown; %d after 59 h; %d after 73 h",
        first,
        early,
        late);
  }

  private Measurement damaged(int period, int toShow, int toStore) {
    int shown = send(35, "A", period);
    return Measurement.of(
        shown == toShow && store.size() == toStore,
        "%d shown, %d stored, with 1 character in %d lost",
        shown,
        store.size(),
        period);
  }

  /** Returns how many were shown. A period of 0 loses no character. */
  private int send(int count, String subjects, int lossPeriod) {
    int shown = 0;
    for (int n = 0; n < count; n++) {
      String id = "J" + subjects.charAt(n % subjects.length()) + (10 + n / subjects.length());
      var printer = new NavtexPrinter();
      printer.add(0, llrs(id, lossPeriod));
      for (Copy copy : printer.copies()) {
        now = now.plusSeconds(30);
        Ruling ruling = Ruling.on(copy, filter, store.get(copy.header()), now);
        store.compute(copy.header(), (header, old) -> ruling.storedAt());
        shown += ruling.presentation() == Presentation.SHOWN ? 1 : 0;
      }
    }
    return shown;
  }

  private static float[] llrs(String id, int lossPeriod) {
    boolean[] bits = new Emission().message(id, TEXT).bits();
    float[] llrs = new float[bits.length];
    IntStream.range(0, bits.length).forEach(i -> llrs[i] = bits[i] ? SURE : -SURE);
    for (int at = lossPeriod - 1; lossPeriod > 0 && at < TEXT.length(); at += lossPeriod) {
      // One wrong bit in each copy makes both invalid.
      int dx = (TEXT_START + at) * Framing.PAIR_BITS;
      llrs[dx] = -llrs[dx];
      llrs[dx + Framing.REPETITION_BITS] = -llrs[dx + Framing.REPETITION_BITS];
    }
    return llrs;
  }
}
