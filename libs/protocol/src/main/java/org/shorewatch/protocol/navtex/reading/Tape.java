package org.shorewatch.protocol.navtex.reading;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Stretches of soft bits laid end to end in the order of their times, with gaps left blank. */
final class Tape {
  static final int MILLIS_PER_BIT = 10;

  /** A longer wait between stretches is a gap, and not the jitter of a site's clock. */
  private static final int JITTER_BITS = 50;

  /**
   * @param used how many of the first bits belong to messages that are done with
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Stretch(Instant heardAt, double snrDb, float[] llrs, int used) {
    Instant end() {
      return heardAt.plusMillis((long) llrs.length * MILLIS_PER_BIT);
    }
  }

  /** By where each stretch's first bit is, or would be if it had not been used. */
  private final NavigableMap<Integer, Stretch> byPlace = new TreeMap<>();

  private final float[] bits;

  /** A stretch that is stamped early, as in a fast replay, simply follows on. */
  Tape(Iterable<Stretch> stretches) {
    int end = 0;
    Stretch previous = null;
    for (Stretch stretch : stretches) {
      if (previous == null) {
        end = -stretch.used();
      } else {
        long gap = Duration.between(previous.end(), stretch.heardAt()).toMillis() / MILLIS_PER_BIT;
        end += gap > JITTER_BITS ? (int) Math.min(gap, Transmission.LONGEST_GAP_BITS) : 0;
      }
      byPlace.put(end, stretch);
      end += stretch.llrs().length;
      previous = stretch;
    }
    bits = new float[end];
    byPlace.forEach(
        (place, stretch) -> {
          int from = Math.max(0, -place);
          System.arraycopy(stretch.llrs(), from, bits, place + from, stretch.llrs().length - from);
        });
  }

  float[] bits() {
    return bits;
  }

  Instant timeOf(int bit) {
    Map.Entry<Integer, Stretch> holder = Objects.requireNonNull(byPlace.floorEntry(bit));
    Map.Entry<Integer, Stretch> next = byPlace.higherEntry(bit);
    Instant time =
        holder.getValue().heardAt().plusMillis((long) (bit - holder.getKey()) * MILLIS_PER_BIT);
    return next != null && next.getValue().heardAt().isBefore(time)
        ? next.getValue().heardAt()
        : time;
  }

  /** To a tenth of a decibel; null if the stretches give none. */
  @Nullable Double snrDb(int from, int to) {
    OptionalDouble mean =
        byPlace
            .subMap(Objects.requireNonNull(byPlace.floorKey(from)), true, to, true)
            .values()
            .stream()
            .mapToDouble(Stretch::snrDb)
            .filter(Double::isFinite)
            .average();
    return mean.isPresent() ? Math.round(10 * mean.getAsDouble()) / 10.0 : null;
  }

  /** The stretches that hold the given bit and those after it, by their times. */
  NavigableMap<Instant, Stretch> from(int bit) {
    NavigableMap<Instant, Stretch> kept = new TreeMap<>();
    byPlace.forEach(
        (place, stretch) -> {
          if (place + stretch.llrs().length > bit || place.equals(byPlace.lastKey())) {
            int used = Math.max(0, Math.min(stretch.llrs().length, bit - place));
            kept.put(
                stretch.heardAt(),
                new Stretch(stretch.heardAt(), stretch.snrDb(), stretch.llrs(), used));
          }
        });
    return kept;
  }
}
