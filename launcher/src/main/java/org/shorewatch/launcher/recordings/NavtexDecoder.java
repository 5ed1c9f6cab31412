package org.shorewatch.launcher.recordings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.audio.AudioFiles;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.recording.Recording;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.navtex.reading.Heard;
import org.shorewatch.protocol.navtex.reading.TextLog;
import org.shorewatch.protocol.navtex.reading.Transmission;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.text.TextDecoding;

/** NAVTEX audio, or another receiver's text log, to messages. */
final class NavtexDecoder implements Decoder {
  private static final int HEAD_BYTES = 4096;

  /** A file is read a minute at a time; someone is waiting for what standard input gives. */
  private static final int FILE_BATCH_BITS = 6000;

  private final AudioOptions audio;
  private final @Nullable Frequency frequency;
  private final MessageLog log;

  NavtexDecoder(AudioOptions audio, @Nullable Frequency frequency, boolean combine, Output output) {
    this.audio = audio;
    this.frequency = frequency;
    log = new MessageLog(output, combine);
  }

  @Override
  public void read(Input input) throws IOException {
    if (audio.describes(input)) {
      listen(input, audio.open(input, Mode.NAVTEX, frequency));
      return;
    }
    try (InputStream in = new BufferedInputStream(input.open())) {
      in.mark(HEAD_BYTES);
      byte[] head = in.readNBytes(HEAD_BYTES);
      in.reset();
      if (isLog(head)) {
        readLog(input, in, TextDecoding.detect(head));
      } else {
        listen(input, AudioFiles.open(in));
      }
    }
  }

  @Override
  public void finish() {
    log.finish();
  }

  /** Quiet eight-bit samples would pass for text. */
  private static boolean isLog(byte[] head) {
    return head.length > 0
        && !new String(head, ISO_8859_1).startsWith("WAVE", 8)
        && TextDecoding.isText(head);
  }

  private void readLog(Input input, InputStream in, TextDecoding.Encoding encoding)
      throws IOException {
    TextLog text =
        new TextLog(
            copy -> log.add(new MessageLog.Reading(input.name(), input.name(), 0, null, copy)));
    in.skipNBytes(encoding.markBytes());
    Reader reader = new InputStreamReader(in, encoding.charset());
    try {
      for (CharBuffer block = CharBuffer.allocate(HEAD_BYTES);
          reader.read(block) >= 0;
          block.clear()) {
        text.accept(block.flip());
      }
    } finally {
      text.finish();
    }
  }

  private void listen(Input input, SampleStream samples) throws IOException {
    Map<Integer, Transmission> sides = new TreeMap<>();
    try (samples) {
      Recording.demodulate(
          samples,
          Mode.NAVTEX,
          audio.centreHz(),
          (stretch, side) -> {
            Transmission transmission = sides.computeIfAbsent(side, first -> new Transmission());
            // Rounded as they are for Kafka, so that the service would read the same.
            float[] llrs = SoftBits.of(stretch.llrs()).llrs();
            transmission.add(
                Instant.ofEpochMilli(Math.round(stretch.startSeconds() * 1000)),
                stretch.snrDb(),
                llrs);
            if (transmission.isWorthReading()
                && (input.isStandardInput() || transmission.unreadBits() > FILE_BATCH_BITS)) {
              report(input, side, transmission.read());
            }
          });
    } finally {
      sides.forEach((side, transmission) -> report(input, side, transmission.finish()));
    }
  }

  private void report(Input input, int side, List<Heard> messages) {
    for (Heard heard : messages) {
      if (!heard.open()) {
        log.add(
            new MessageLog.Reading(
                input.name(),
                Recording.sideName(input.name(), side),
                heard.start().toEpochMilli() / 1000.0,
                heard.snrDb(),
                heard.copy()));
      }
    }
  }
}
