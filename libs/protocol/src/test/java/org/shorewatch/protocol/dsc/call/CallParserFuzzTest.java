package org.shorewatch.protocol.dsc.call;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shorewatch.protocol.dsc.Symbols;

/** Runs its seeds as a plain test; with JAZZER_FUZZ=1 Jazzer searches on from them. */
class CallParserFuzzTest {
  @MethodSource("seeds")
  @FuzzTest(maxDuration = "60s")
  void anySymbolsCanBeReadAndDescribed(byte[] call, byte[] expansion) {
    Symbols symbols = symbols(call);
    Reading reading = CallParser.parse(symbols, symbols(expansion));
    assertThat(reading.summary()).isNotBlank();
    assertThat(reading.details()).allSatisfy(detail -> assertThat(detail.value()).isNotEmpty());
    assertThat(reading.position() == null || reading.positionText() != null).isTrue();
    assertThat(reading.area() == null || reading.area().south() >= -90).isTrue();
    if (symbols.isComplete() && reading.notes().isEmpty()) {
      assertThat(CallEncoder.encode(reading.call())).isEqualTo(symbols);
    }
  }

  static Stream<Arguments> seeds() {
    RandomCalls calls = new RandomCalls(new Random(1));
    return Arrays.stream(CallType.values())
        .map(
            type ->
                Arguments.of(
                    bytes(CallEncoder.encode(calls.call(type))),
                    bytes(calls.expansion().symbols())));
  }

  private static Symbols symbols(byte[] bytes) {
    return bytes == null
        ? Symbols.NONE
        : Symbols.of(
            IntStream.range(0, bytes.length)
                .map(i -> Math.max(Symbols.UNKNOWN, bytes[i]))
                .toArray());
  }

  private static byte[] bytes(Symbols symbols) {
    byte[] bytes = new byte[symbols.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) symbols.get(i);
    }
    return bytes;
  }
}
