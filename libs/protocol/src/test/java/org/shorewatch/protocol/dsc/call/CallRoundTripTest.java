package org.shorewatch.protocol.dsc.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.geo.Position;

class CallRoundTripTest {
  @Property(seed = "493", tries = 200)
  void everyTypeOfCallComesBackAsItWasSent(@ForAll Random random) {
    RandomCalls calls = new RandomCalls(random);
    for (CallType type : CallType.values()) {
      Call call = calls.call(type);
      Expansion expansion = calls.expansion();
      Reading reading = CallParser.parse(CallEncoder.encode(call), expansion.symbols());
      assertThat(reading.call()).isEqualTo(call);
      assertThat(reading.expansion()).isEqualTo(expansion);
      assertThat(reading.type()).isEqualTo(type);
      assertThat(reading.notes()).hasSize(type == CallType.UNRECOGNISED ? 1 : 0);
    }
  }

  @Property(seed = "821", tries = 500)
  void aPositionSurvivesToATenThousandthOfAMinute(@ForAll Random random) {
    Position position = new RandomCalls(random).position();
    Position read = Coordinates.of(position).position(Expansion.FinePosition.of(position));
    assertThat(read.distanceNm(position)).isLessThan(0.0001);
  }

  @Property(seed = "338", tries = 2000)
  void lostSymbolsNeverHideADistressCallOrChangeADigit(
      @ForAll CallType type, @ForAll Random random) {
    Call sent = new RandomCalls(random).call(type);
    int[] symbols = CallEncoder.encode(sent).toArray();
    random.ints(random.nextInt(12), 1, symbols.length).forEach(i -> symbols[i] = Symbols.UNKNOWN);
    Reading reading = CallParser.parse(Symbols.of(symbols));
    assertThat(sent.from().text()).matches(reading.call().from().text().replace("?", "."));
    assertThat(reading.call() instanceof DistressCall).isEqualTo(sent instanceof DistressCall);
    if (reading.position() != null) {
      assertThat(reading.position())
          .isEqualTo(CallParser.parse(CallEncoder.encode(sent)).position());
    }
  }
}
