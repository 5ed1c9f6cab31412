package org.shorewatch.protocol.dsc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable run of DSC symbols, 0 to 127, any of which may be {@link #UNKNOWN}. */
public final class Symbols {
  public static final int UNKNOWN = -1;
  public static final Symbols NONE = of();

  private final int[] values;

  private Symbols(int[] values) {
    for (int value : values) {
      if (value < UNKNOWN || value > 127) {
        throw new IllegalArgumentException("A DSC symbol is 0 to 127, but this is " + value);
      }
    }
    this.values = values;
  }

  public static Symbols of(int... values) {
    return new Symbols(values.clone());
  }

  /** The inverse of {@link #toList}. */
  public static Symbols fromList(List<? extends @Nullable Integer> values) {
    return new Symbols(
        values.stream().mapToInt(value -> value == null ? UNKNOWN : value).toArray());
  }

  public int size() {
    return values.length;
  }

  public boolean isEmpty() {
    return values.length == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public Symbols slice(int from, int to) {
    return new Symbols(Arrays.stream(values, from, to).toArray());
  }

  public boolean isComplete() {
    return Arrays.stream(values).noneMatch(value -> value == UNKNOWN);
  }

  public int[] toArray() {
    return values.clone();
  }

  /** The form that records and the API use: null where a symbol is unknown. */
  public List<@Nullable Integer> toList() {
    return Arrays.stream(values)
        .<@Nullable Integer>mapToObj(value -> value == UNKNOWN ? null : value)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbols symbols && Arrays.equals(values, symbols.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.stream(values)
        .mapToObj(value -> value == UNKNOWN ? "?" : Integer.toString(value))
        .collect(Collectors.joining(" "));
  }
}
