package org.shorewatch.protocol.dsc.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Ending;
import org.shorewatch.protocol.dsc.frame.Word;

class RecoveryPropertiesTest {
  @Property(tries = 300, seed = "493")
  void anyCallThatVerifiesComesOutWithItsExpansion(@ForAll long seed) {
    Random random = new Random(seed);
    Symbols call = freeCall(random);
    Symbols expansion =
        random.nextBoolean()
            ? Symbols.NONE
            : Symbols.of(
                IntStream.concat(
                        random.ints(1, 100, 107), random.ints(random.nextInt(1, 30), 0, 100))
                    .toArray());
    assertThat(Log.alone(Sent.of(call, expansion, random.nextInt(201))))
        .extracting(RecoveredCall::symbols, RecoveredCall::expansion, RecoveredCall::ok)
        .containsExactly(call, expansion, true);
  }

  @Property(tries = 300, seed = "338")
  void whateverAConventionalReceiverAcceptsIsOk(@ForAll long seed) {
    Random random = new Random(seed);
    Symbols call =
        List.of(Sent.ALERT, Sent.RELAY, Sent.ROUTINE, freeCall(random)).get(random.nextInt(4));
    Sent sent = Sent.of(call);
    double share = random.nextDouble();
    for (int index = 0; index <= call.size(); index++) {
      if (random.nextDouble() < share) {
        sent.garble(random.nextBoolean() ? Word.dx(index) : Word.rx(index));
      }
    }
    assertThat(Log.alone(sent))
        .extracting(RecoveredCall::symbols, RecoveredCall::ok)
        .containsExactly(call, true);
  }

  @Property(tries = 60, seed = "821")
  void aDamagedAlertOnlyEverImproves(@ForAll long seed) {
    Random random = new Random(seed);
    Log log = new Log();
    Symbols before = Symbols.NONE;
    for (int repeat = 0; repeat < 5; repeat++) {
      log.hear(
          "a",
          repeat * Log.ALERT_SECONDS,
          Sent.of(Sent.ALERT).lose(random.ints(5, 1, 15).toArray()));
      Symbols now = log.only().symbols();
      for (int i = 0; i < now.size(); i++) {
        assertThat(now.get(i))
            .isIn(Sent.ALERT.get(i), before.isEmpty() ? Symbols.UNKNOWN : before.get(i));
      }
      before = now;
    }
  }

  /** A known format and an end, with anything in between. */
  private static Symbols freeCall(Random random) {
    int[] symbols = random.ints(random.nextInt(8, 65), 0, Word.SYMBOLS).toArray();
    symbols[0] = List.of(102, 103, 112, 114, 116, 120, 123).get(random.nextInt(7));
    symbols[symbols.length - 1] = Ending.SYMBOLS.get(random.nextInt(3));
    return Symbols.of(symbols);
  }
}
