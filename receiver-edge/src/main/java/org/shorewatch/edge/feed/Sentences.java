package org.shorewatch.edge.feed;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.TestSignal;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.messaging.Topics;
import org.shorewatch.protocol.nmea.Lines;
import org.shorewatch.protocol.nmea.Report;
import org.shorewatch.protocol.nmea.SentenceReader;
import org.shorewatch.protocol.radio.Frequency;

/** IEC 61162 sentences from a radio that decodes for itself, to calls and NAVTEX messages. */
public final class Sentences implements ByteFeed.Reader {
  private final Receiver receiver;
  private final Watch watch;
  private final @Nullable Pattern source;
  private final SentenceReader reader = new SentenceReader(this::send);
  private final Lines lines = new Lines(this::line);
  private Instant last = Instant.MIN;

  /** With a {@code sourceId}, only lines whose IEC 61162-450 TAG block names it are taken. */
  public record Format(@Nullable String sourceId) implements ByteFeed.Format {
    @Override
    public ByteFeed.Reader reader(Receiver receiver, Watch watch) {
      return new Sentences(receiver, watch, sourceId);
    }

    @Override
    public byte[] testSignal(Frequency frequency) {
      String tag = sourceId == null ? "" : "\\s:" + sourceId + "*00\\";
      return TestSignal.sentences(frequency).stream()
          .map(sentence -> tag + sentence + "\r\n")
          .collect(Collectors.joining())
          .getBytes(StandardCharsets.ISO_8859_1);
    }
  }

  private Sentences(Receiver receiver, Watch watch, @Nullable String sourceId) {
    this.receiver = receiver;
    this.watch = watch;
    source =
        sourceId == null ? null : Pattern.compile("[\\\\,]s:" + Pattern.quote(sourceId) + "[,*]");
  }

  @Override
  public void accept(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      lines.accept((char) (bytes[i] & 0xff));
    }
  }

  @Override
  public void paused() {
    lines.flush();
    reader.giveUpWaiting(watch.clock().instant());
  }

  @Override
  public void ended() {
    lines.flush();
    reader.flush();
  }

  private void line(String line) {
    if (source == null || source.matcher(line).find()) {
      // Two calls with one time at one site would be taken for the same copy.
      Instant now = watch.clock().instant().truncatedTo(ChronoUnit.MICROS);
      last = now.equals(last) ? now.plusNanos(1000) : now;
      reader.accept(line, last);
    }
  }

  private void send(Report report) {
    Channel channel = receiver.channel();
    if (report instanceof Report.Call call) {
      watch.uplink().send(Topics.DSC_REPORTED, channel.record(call));
    } else if (report instanceof Report.Text text) {
      watch.uplink().send(Topics.NAVTEX_TEXTS, channel.record(text));
    }
    receiver.heardCall(report.at());
  }
}
