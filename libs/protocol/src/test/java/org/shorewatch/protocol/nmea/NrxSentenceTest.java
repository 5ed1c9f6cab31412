package org.shorewatch.protocol.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.protocol.nmea.DscSentenceTest.checked;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.shorewatch.protocol.radio.Frequency;

class NrxSentenceTest {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final String FIRST =
      checked("CRNRX,003,001,07,EA42,1,120000,01,03,2026,40,1,A,BUOY ADRIFT^2C 5^2A-");
  private static final String SECOND =
      checked("CRNRX,003,002,07,,,,,,,,,,10N.^0D^0AWIDE BER_^0D^0ATH ");
  private static final String THIRD = checked("CRNRX,003,003,07,,,,,,,,,,REQUESTED");

  private final List<Report> reports = new ArrayList<>();
  private final SentenceReader reader = new SentenceReader(reports::add);

  private void read(String... lines) {
    List.of(lines).forEach(line -> reader.accept(line, NOON));
  }

  @Test
  void iecSentencesJoinIntoOneMessage() {
    read(FIRST, SECOND, THIRD);

    assertThat(reports)
        .containsExactly(
            new Report.Text(
                NOON,
                Frequency.ofKhz(490),
                "EA42",
                "BUOY ADRIFT, 5*-10N.\r\nWIDE BERTH REQUESTED",
                true));
  }

  @Test
  void furunoSentencesAreLinesAndMayHoldBareCommas() {
    read(
        checked("NXNRX,EA42,001,002,4209,01,03,2026,120000,0.0,BUOY ADRIFT, UNLIT"),
        checked("NXNRX,EA42,002,002,4209,01,03,2026,120000,0.0,KEEP CL*AR"));

    assertThat(reports)
        .containsExactly(
            new Report.Text(
                NOON,
                Frequency.ofKhz(4209.5),
                "EA42",
                "BUOY ADRIFT, UNLIT\r\nKEEP CL*AR\r\n",
                true));
  }

  @Test
  void messageThatLacksASentenceIsGivenUpAsIncomplete() {
    read(FIRST, THIRD);
    reader.giveUpWaiting(NOON.plusSeconds(29));
    assertThat(reports).isEmpty();

    reader.giveUpWaiting(NOON.plusSeconds(31));

    assertThat(reports)
        .containsExactly(
            new Report.Text(
                NOON, Frequency.ofKhz(490), "EA42", "BUOY ADRIFT, 5*-*REQUESTED", false));
  }

  @Test
  void newFirstSentenceEndsTheMessageBeforeItAndABadChecksumMarksItsOwn() {
    read(SECOND, THIRD, FIRST, SECOND.replace("WIDE", "WIDF"), THIRD);

    assertThat(reports)
        .extracting(report -> ((Report.Text) report).id() + " " + ((Report.Text) report).complete())
        .containsExactly("null false", "EA42 false");
  }

  @Test
  void firstSentenceWrittenCarriesTheHeader() {
    assertThat(NrxSentences.write("EA42", Frequency.ofKhz(518), NOON, "A*B\nC", 107))
        .containsExactly(checked("CRNRX,001,001,07,EA42,2,120000,01,03,2026,6,1,A,A^2AB^0D^0AC"));
  }

  @Property(seed = "61162", tries = 100)
  void anyTextComesBackFromSentencesOfLawfulLength(
      @ForAll @CharRange(from = ' ', to = '^') @StringLength(max = 400) String text) {
    List<Report> read = new ArrayList<>();
    var sentences = new SentenceReader(read::add);

    for (String line : NrxSentences.write("EA42", Frequency.ofKhz(518), NOON, text, 1)) {
      assertThat(line).hasSizeLessThanOrEqualTo(80);
      sentences.accept(line, NOON);
    }

    assertThat(read)
        .containsExactly(new Report.Text(NOON, Frequency.ofKhz(518), "EA42", text, true));
  }
}
