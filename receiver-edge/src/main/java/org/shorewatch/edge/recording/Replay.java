package org.shorewatch.edge.recording;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.BurstTimes;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.receive.ClipRecorder;
import org.shorewatch.edge.receive.Uplink;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/**
 * Feeds recordings to the platform as replayed traffic, as fast as they can be demodulated.
 *
 * <p>Each burst is dated to the moment that it is demodulated. Keeping a recording's own spacing
 * would put its end in the future, or its start before what was replayed, or done, a moment ago.
 */
public final class Replay {
  private static final String RECEIVER = "replay";

  private record Side(Channel channel, BurstTimes times, ClipRecorder clips, NavtexPauses pauses) {}

  private final String site;
  private final Frequency frequency;
  private final Uplink uplink;
  private final Clock clock;
  private Instant last = Instant.MIN;

  public Replay(String site, Frequency frequency, Uplink uplink, Clock clock) {
    this.site = site;
    this.frequency = frequency;
    this.uplink = uplink;
    this.clock = clock;
  }

  /** Whatever was readable has been sent when this throws. */
  public void play(SampleStream audio, OptionalDouble centreHz) throws IOException {
    List<Side> sides = new ArrayList<>();
    try {
      Recording.demodulate(
          audio,
          frequency.mode(),
          centreHz,
          (block, count) -> {
            for (int side = 0; side < block.length; side++) {
              if (side == sides.size()) {
                sides.add(side(side, audio.rateHz()));
              }
              sides.get(side).clips().accept(block[side], count);
            }
          },
          (burst, side) -> send(sides.get(side), burst));
    } finally {
      sides.forEach(side -> side.clips().flush());
      sides.forEach(side -> side.pauses().atEnd().ifPresent(pause -> publish(side, pause)));
    }
  }

  private Side side(int side, int rateHz) {
    var channel = new Channel(site, Recording.sideName(RECEIVER, side), frequency, Origin.REPLAYED);
    return new Side(
        channel,
        new BurstTimes(seconds -> laterThanLast()),
        new ClipRecorder(channel, rateHz, uplink),
        new NavtexPauses());
  }

  private void send(Side side, SoftBurst burst) {
    if (frequency.mode() == Mode.NAVTEX) {
      side.pauses().before(burst).ifPresent(pause -> publish(side, pause));
      publish(side, burst);
    } else {
      side.clips().consider(burst, publish(side, burst));
    }
  }

  private BitsRecord publish(Side side, SoftBurst burst) {
    BitsRecord record = side.channel().record(burst, side.times().heardAt(burst.startSeconds()));
    uplink.send(side.channel().topic(), record);
    return record;
  }

  /** Whole milliseconds apart, so that the order holds wherever times are rounded. */
  private Instant laterThanLast() {
    Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
    while (now.equals(last)) {
      LockSupport.parkNanos(100_000);
      now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
    last = now;
    return now;
  }
}
