package org.shorewatch.edge.site;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.edge.Air.ALERT;
import static org.shorewatch.edge.Air.ROUTINE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shorewatch.edge.Air;
import org.shorewatch.edge.PseudoTerminal;
import org.shorewatch.edge.Sent;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.reading.Transmission;
import org.shorewatch.protocol.nmea.DscSentences;
import org.shorewatch.protocol.nmea.NrxSentences;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

class ByteSourcesTest extends RunningSite {
  private static final String MF = "name: mf, frequency-khz: 2187.5, ";
  private static final String SENTENCE = DscSentences.write(ALERT, Symbols.NONE).get(0);

  private List<ReportedCallRecord> reported() {
    return sent.all(ReportedCallRecord.class);
  }

  @Test
  void serialRadioGivesCallsOnTheFrequencyItReportsUntilItIsUnplugged() throws IOException {
    try (var terminal = new PseudoTerminal()) {
      start(MF + "serial: " + terminal.device() + ", baud: 38400, format: nmea");
      eventually(() -> assertThat(health().isWorking()).isTrue());

      terminal.write(
          (SENTENCE + "\r\n$CTFSI,,084145,w,0,R*7E\r\n" + SENTENCE.substring(0, 40))
              .getBytes(US_ASCII));

      eventually(
          () ->
              assertThat(reported())
                  .extracting(call -> call.frequencyKhz() + " " + call.intact())
                  .containsExactly("2187.5 true", "8414.5 false"));
    }
    assertThat(reported().get(0).symbols()).isEqualTo(ALERT.toList());
    eventually(() -> assertThat(health().isWorking()).isFalse());
  }

  @Test
  void radioThatFallsSilentIsReportedAndConnectedAgain() throws IOException {
    try (ServerSocket server = server()) {
      start(
          MF
              + "tcp: '127.0.0.1:"
              + server.getLocalPort()
              + "', format: nmea, silent-after-seconds: 1");
      try (Socket silent = server.accept()) {
        eventually(() -> assertThat(health().fault()).isEqualTo("no data for 1 s"));
        assertThat(silent.getInputStream().read()).isEqualTo(-1);
      }

      try (Socket talking = server.accept()) {
        String sentence =
            NrxSentences.write("EA42", Frequency.ofKhz(490), Instant.EPOCH, "BUOY ADRIFT", 0)
                .get(0);
        talking.getOutputStream().write((sentence + "\r\n").getBytes(US_ASCII));
      }
    }

    eventually(
        () ->
            assertThat(sent.all(NavtexText.class))
                .extracting(
                    text -> text.frequencyKhz() + " " + text.messageId() + " " + text.text())
                .containsExactly("490.0 EA42 BUOY ADRIFT"));
  }

  @Test
  void multicastGroupGivesTheCallsOfTheNamedSourceOnly() throws IOException {
    NetworkInterface loopback = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress());
    var group = new InetSocketAddress("239.192.0.6", FreePort.any());
    start(
        MF
            + "udp: '239.192.0.6:"
            + group.getPort()
            + "', interface: "
            + loopback.getName()
            + ", format: nmea, source-id: CT0002");
    eventually(() -> assertThat(health().isWorking()).isTrue());

    try (var channel = DatagramChannel.open(StandardProtocolFamily.INET)) {
      channel
          .setOption(StandardSocketOptions.IP_MULTICAST_IF, loopback)
          .setOption(StandardSocketOptions.IP_MULTICAST_TTL, 0);
      String other = DscSentences.write(Air.alert(2), Symbols.NONE).get(0);
      for (String line : List.of("\\s:CT0001,n:1*00\\" + other, "\\s:CT0002,n:1*00\\" + SENTENCE)) {
        channel.send(ByteBuffer.wrap(("UdPbC\0" + line).getBytes(US_ASCII)), group);
      }
    }

    eventually(
        () ->
            assertThat(reported())
                .extracting(ReportedCallRecord::symbols)
                .containsExactly(ALERT.toList()));
  }

  @Test
  void packedInvertedBitsWithErrorsAmidNoiseGiveTheCallAndItsExpansion() throws IOException {
    Symbols expansion = Symbols.of(100, 64, 90, 53, 80);
    boolean[] bits = Framing.bits(ALERT, expansion, 200);
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    BitSet stream = BitSet.valueOf(noise);
    for (int i = 0; i < bits.length; i++) {
      stream.set(5003 + i, bits[i] == (i % 97 == 0));
    }

    try (ServerSocket server = server()) {
      start(
          MF
              + "tcp: '127.0.0.1:"
              + server.getLocalPort()
              + "', format: bits-lsb-first, invert: true");
      try (Socket client = server.accept()) {
        client.getOutputStream().write(stream.toByteArray());
      }
      eventually(() -> assertThat(health().fault()).isEqualTo("the source has ended"));
    }

    assertThat(Sent.calls(sent.bursts()))
        .extracting(
            call ->
                call.symbols() + " + " + call.expansion() + ", copies: " + call.receptions().size())
        .containsExactly(ALERT + " + " + expansion + ", copies: 1");
  }

  @Test
  void navtexBitsGiveTheMessageAndTheNoiseAroundItStaysOffTheLink() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    random.ints(20_000, 0, 2).forEach(text::append);
    boolean[] bits = new Emission().message("EA42", "BUOY ADRIFT").bits();
    for (boolean bit : bits) {
      text.append(bit ? '1' : '0');
    }
    random.ints(20_000, 0, 2).forEach(text::append);

    try (ServerSocket server = server()) {
      start(
          "name: navtex, frequency-khz: 518, tcp: '127.0.0.1:"
              + server.getLocalPort()
              + "', format: bits");
      try (Socket client = server.accept()) {
        client.getOutputStream().write(text.toString().getBytes(US_ASCII));
      }
      eventually(() -> assertThat(health().fault()).isEqualTo("the source has ended"));
    }

    var transmission = new Transmission();
    // They came faster than a receiver gives them, so they are dated anew.
    int position = 0;
    for (BitsRecord stretch : sent.bursts()) {
      transmission.add(
          Instant.ofEpochMilli(10L * position), stretch.snrDb(), stretch.bits().llrs());
      position += stretch.bits().llrs().length;
    }
    assertThat(transmission.finish())
        .extracting(heard -> heard.copy().id() + " " + heard.copy().text())
        .containsExactly("EA42 BUOY ADRIFT");
    assertThat(position).isLessThan(bits.length + 2000);
  }

  @Test
  void bitsAsCharactersOnASerialLineGiveEachCallAsItEnds() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Symbols call : List.of(ALERT, ROUTINE)) {
      for (boolean bit : Air.bits(call, Mode.DSC_VHF)) {
        text.append(bit ? '1' : '0');
      }
      text.append("\r\n");
    }

    try (var terminal = new PseudoTerminal()) {
      start("name: vhf, frequency-khz: 156525, serial: " + terminal.device() + ", format: bits");
      eventually(() -> assertThat(health().isWorking()).isTrue());
      terminal.write(text.toString().getBytes(US_ASCII));

      eventually(() -> assertThat(sent.symbols()).containsExactly(ALERT, ROUTINE));
    }
  }
}
