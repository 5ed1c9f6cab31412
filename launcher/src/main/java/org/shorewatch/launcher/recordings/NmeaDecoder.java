package org.shorewatch.launcher.recordings;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.ReportedCall;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.navtex.reading.TextLog;
import org.shorewatch.protocol.nmea.Lines;
import org.shorewatch.protocol.nmea.Report;
import org.shorewatch.protocol.nmea.SentenceReader;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.protocol.text.TextDecoding;

/** Logs of IEC 61162 sentences, to calls and NAVTEX messages. */
final class NmeaDecoder implements Decoder {
  private static final int BLOCK = 4096;

  /** A log has no clock, so each line is dated as if the log were sent at 4800 baud. */
  private static final double CHARACTERS_A_SECOND = 480;

  private final Frequency frequency;
  private final CallLog calls;
  private final MessageLog messages;
  private CallCombiner combiner = new CallCombiner();
  private long characters;
  private boolean foundSentence;

  NmeaDecoder(@Nullable Frequency frequency, boolean combine, Output output) {
    this.frequency = Objects.requireNonNullElse(frequency, CallLog.NOT_KNOWN);
    calls = new CallLog(output);
    messages = new MessageLog(output, combine);
  }

  @Override
  public void read(Input input) throws IOException {
    characters = 0;
    foundSentence = false;
    var sentences = new SentenceReader(report -> heard(input, report));
    var lines = new Lines(line -> take(sentences, line));
    try (var bytes = new PushbackInputStream(input.open(), BLOCK)) {
      Reader text = text(bytes);
      char[] block = new char[BLOCK];
      for (int count = text.read(block); count >= 0; count = text.read(block)) {
        for (int i = 0; i < count; i++) {
          lines.accept(block[i]);
        }
      }
    } finally {
      lines.flush();
      sentences.flush();
    }
    if (!foundSentence) {
      throw new IOException("it holds no NMEA sentence");
    }
  }

  @Override
  public void finish() {
    messages.finish();
    calls.printAll();
    combiner = new CallCombiner();
  }

  /** The encoding is judged by one read, because a live pipe may never fill a block. */
  private static Reader text(PushbackInputStream bytes) throws IOException {
    byte[] head = new byte[BLOCK];
    int count = bytes.read(head);
    if (count < 0) {
      throw new IOException("it is empty");
    }
    TextDecoding.Encoding encoding = TextDecoding.detect(Arrays.copyOf(head, count));
    bytes.unread(head, encoding.markBytes(), count - encoding.markBytes());
    return new InputStreamReader(bytes, encoding.charset());
  }

  private void take(SentenceReader sentences, String line) {
    if (sentences.accept(line, CallLog.instant(characters / CHARACTERS_A_SECOND))) {
      foundSentence = true;
    }
    characters += line.length() + "\r\n".length();
  }

  private void heard(Input input, Report report) {
    foundSentence = true;
    String site = input.name();
    if (report instanceof Report.Call call) {
      var reported =
          new ReportedCall(
              ContentId.of(site, call),
              site,
              Objects.requireNonNullElse(call.frequency(), frequency),
              Origin.REPLAYED,
              call.at(),
              call.symbols(),
              call.expansion(),
              call.intact());
      calls.siteIsFrom(site, input);
      calls.hold(combiner.accept(reported), input.isStandardInput());
    } else if (report instanceof Report.Text text) {
      TextLog.reported(text.id(), text.text(), text.complete())
          .forEach(
              copy ->
                  messages.add(
                      new MessageLog.Reading(site, site, CallLog.seconds(text.at()), null, copy)));
    }
  }
}
