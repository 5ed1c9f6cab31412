package org.shorewatch.protocol.dsc.call;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;

/** Collects the symbols of fields in sending order. */
final class SymbolWriter {
  private final IntStream.Builder symbols = IntStream.builder();

  SymbolWriter add(int... more) {
    Arrays.stream(more).forEach(symbols);
    return this;
  }

  SymbolWriter add(Code code) {
    return add(code.symbol());
  }

  SymbolWriter digits(String digits) {
    return add(Digits.symbols(digits).toArray());
  }

  SymbolWriter digitsOrNone(@Nullable String digits, int length) {
    return digits == null ? none(length) : digits(digits);
  }

  SymbolWriter none(int length) {
    return add(IntStream.generate(() -> Formats.NO_INFORMATION).limit(length).toArray());
  }

  Symbols symbols() {
    return Symbols.of(symbols.build().toArray());
  }
}
