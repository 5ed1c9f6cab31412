package org.shorewatch.edge.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.edge.Air;
import org.shorewatch.edge.Sent;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.navtex.reading.Transmission;
import org.shorewatch.protocol.radio.Origin;

class SelfTestsTest extends RunningSite {
  private static final String CALL = "112 99 99 99 99 90";
  private static final String MESSAGE = "ABCDEFGHIJ KLMNOPQRST UVWXYZ1234 567890?., -()'=/+";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "156525 | s16le, sample-rate: 8000 | " + CALL,
        "2187.5 | bits | " + CALL,
        "156525 | bits-lsb-first | " + CALL,
        "8414.5 | bits-msb-first, invert: true | " + CALL,
        "156525 | nmea, source-id: CV0001 | " + CALL,
        "518 | s16le, sample-rate: 8000 | " + MESSAGE,
        "490 | s16le, sample-rate: 8000, center-hz: 1000 | " + MESSAGE,
        "518 | bits-msb-first | " + MESSAGE,
        "4209.5 | nmea | " + MESSAGE
      })
  void everyKindOfReceiverSendsAMarkedTestThatIsNotTraffic(String khz, String format, String test)
      throws IOException {
    selfTestInterval = Duration.ofMinutes(5);
    try (ServerSocket server = server()) {
      start(
          "name: rx, frequency-khz: %s, tcp: '127.0.0.1:%d', format: %s"
              .formatted(khz, server.getLocalPort(), format));
      try (Socket radio = server.accept()) {
        if (format.startsWith("s16le")) {
          radio.getOutputStream().write(Air.pcm("s16", Air.noisy(Air.silence(25), 1)));
        }
        eventually(() -> assertThat(readable(test.equals(MESSAGE))).containsExactly(test));
      }
    }

    assertThat(sent.all(Object.class)).extracting("origin").containsOnly(Origin.SELF_TEST);
    assertThat(receiver().selfTested()).isTrue();
    assertThat(receiver().lastCallAt()).isNull();
  }

  private List<String> readable(boolean navtex) {
    List<String> read = new ArrayList<>();
    List<BitsRecord> bits = sent.all(BitsRecord.class);
    if (navtex) {
      var transmission = new Transmission();
      bits.forEach(some -> transmission.add(some.heardAt(), some.snrDb(), some.bits().llrs()));
      transmission.read().stream()
          .filter(heard -> heard.copy().complete() && !heard.open())
          .forEach(heard -> read.add(heard.copy().text()));
      sent.all(NavtexText.class).stream()
          .filter(NavtexText::complete)
          .forEach(text -> read.add(text.text()));
    } else {
      Sent.calls(bits).forEach(call -> read.add(call.symbols().slice(0, 6).toString()));
      sent.all(ReportedCallRecord.class).stream()
          .filter(ReportedCallRecord::intact)
          .forEach(call -> read.add(Symbols.fromList(call.symbols()).slice(0, 6).toString()));
    }
    return read;
  }
}
