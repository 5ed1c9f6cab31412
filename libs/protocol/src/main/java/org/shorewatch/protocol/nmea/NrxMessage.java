package org.shorewatch.protocol.nmea;

import java.time.Instant;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sentences of one NAVTEX message, as far as they have come. */
final class NrxMessage {
  private final SortedMap<Integer, NrxPart> parts = new TreeMap<>();
  private final int count;
  private final Instant firstAt;
  private Instant lastAt;

  NrxMessage(int count, Instant at) {
    this.count = count;
    firstAt = at;
    lastAt = at;
  }

  /** False for a sentence that must begin another message under the same series. */
  boolean accepts(NrxPart part) {
    return part.count() == count && !parts.containsKey(part.index()) && part.index() != 1;
  }

  void add(NrxPart part, Instant at) {
    parts.put(part.index(), part);
    lastAt = at;
  }

  boolean hasAllParts() {
    return parts.size() == count;
  }

  Instant lastAt() {
    return lastAt;
  }

  Report.Text report() {
    StringBuilder text = new StringBuilder();
    for (int index = 1; index <= count; index++) {
      NrxPart part = parts.get(index);
      text.append(part == null ? "*" : part.text());
    }
    return new Report.Text(
        firstAt,
        first(NrxPart::frequency),
        first(NrxPart::id),
        NrxPart.unescape(text.toString()),
        hasAllParts() && parts.values().stream().allMatch(NrxPart::intact));
  }

  private <T> @Nullable T first(Function<NrxPart, @Nullable T> field) {
    return parts.values().stream().map(field).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
