package org.shorewatch.simulator.navtex;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/**
 * A NAVTEX transmitter of a scenario.
 *
 * @param letter B1
 * @param own a fault in its slots raises an alarm
 */
public record NavtexPlan(
    String name,
    String letter,
    Position position,
    @Nullable Double khz,
    @Nullable Boolean own,
    List<Broadcast> broadcasts) {
  private static final double DAY_SECONDS = 86_400;

  public NavtexPlan {
    if (letter != null && !letter.matches("[A-Z]")) {
      throw new IllegalArgumentException("'letter' must be one of A to Z");
    }
    if (khz != null && Frequency.ofKhz(khz).mode() != Mode.NAVTEX) {
      throw new IllegalArgumentException("'khz' must be 518, 490 or 4209.5");
    }
  }

  public Frequency frequency() {
    return Frequency.ofKhz(Objects.requireNonNullElse(khz, 518.0));
  }

  /** The minutes of the day, in UTC, in which its repeating broadcasts begin. */
  public List<String> slots(Instant start) {
    return broadcasts.stream()
        .filter(broadcast -> broadcast.every() != null)
        .flatMapToDouble(
            broadcast ->
                DoubleStream.iterate(
                    broadcast.at().seconds(),
                    at -> at < broadcast.at().seconds() + DAY_SECONDS,
                    broadcast::after))
        .mapToObj(seconds -> LocalTime.ofInstant(start.plusSeconds((long) seconds), ZoneOffset.UTC))
        .map(time -> time.truncatedTo(ChronoUnit.MINUTES).toString())
        .toList();
  }
}
