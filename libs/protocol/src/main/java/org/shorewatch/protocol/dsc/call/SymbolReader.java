package org.shorewatch.protocol.dsc.call;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** Reads fields in sending order. Past the end, every symbol is unknown. */
final class SymbolReader {
  private final Symbols symbols;
  private int next;

  SymbolReader(Symbols symbols) {
    this.symbols = symbols;
  }

  /** True if some symbol says "no information" and the others are unreadable or say the same. */
  static boolean isNone(Symbols field) {
    int[] known = Arrays.stream(field.toArray()).filter(s -> s != Symbols.UNKNOWN).toArray();
    return known.length > 0 && Arrays.stream(known).allMatch(s -> s == Formats.NO_INFORMATION);
  }

  int peek(int ahead) {
    return next + ahead < symbols.size() ? symbols.get(next + ahead) : Symbols.UNKNOWN;
  }

  int symbol() {
    return take(1).get(0);
  }

  Symbols take(int count) {
    Symbols taken = Symbols.of(IntStream.range(0, count).map(this::peek).toArray());
    next += count;
    return taken;
  }

  String digits(int symbolCount) {
    return Digits.of(take(symbolCount));
  }

  Identity identity() {
    return new Identity(digits(5));
  }

  Coordinates coordinates() {
    Symbols field = take(5);
    return isNone(field) ? Coordinates.NONE : new Coordinates(Digits.of(field));
  }

  FixTime time() {
    Symbols field = take(2);
    return isNone(field) ? FixTime.NONE : new FixTime(Digits.of(field));
  }

  int remaining() {
    return Math.max(0, symbols.size() - next);
  }

  Symbols rest() {
    return take(remaining());
  }
}
