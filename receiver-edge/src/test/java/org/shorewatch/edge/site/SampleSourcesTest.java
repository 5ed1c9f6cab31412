package org.shorewatch.edge.site;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.edge.Air.ALERT;
import static org.shorewatch.edge.Air.ROUTINE;
import static org.shorewatch.protocol.radio.Mode.DSC_HF;
import static org.shorewatch.protocol.radio.Mode.DSC_VHF;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.shorewatch.edge.Air;
import org.shorewatch.edge.FakeRigctld;
import org.shorewatch.edge.audio.WavWriter;
import org.shorewatch.edge.device.SoundCard;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.radio.Origin;

class SampleSourcesTest extends RunningSite {
  private static final String CHANNEL_70 = "name: vhf, frequency-khz: 156525, ";

  @Test
  void rtlTcpIsSetUpAgainOnEachConnection() throws IOException {
    try (ServerSocket server = server()) {
      start(
          CHANNEL_70
              + "rtl-tcp: '127.0.0.1:"
              + server.getLocalPort()
              + "', center-khz: 156575, sample-rate: 250000, gain-db: 29.7, ppm: -3");

      for (int ship = 1; ship <= 2; ship++) {
        try (Socket client = server.accept()) {
          // An R820T, which is tuner type 5 and has 29 gains.
          client
              .getOutputStream()
              .write(
                  ByteBuffer.allocate(12)
                      .put("RTL0".getBytes(US_ASCII))
                      .putInt(5)
                      .putInt(29)
                      .array());
          var in = new DataInputStream(client.getInputStream());
          List<String> commands = new ArrayList<>();
          while (commands.size() < 6) {
            commands.add(in.readByte() + " " + in.readInt());
          }
          assertThat(commands)
              .containsExactly("9 0", "2 250000", "5 -3", "1 156575000", "3 1", "4 297");
          client
              .getOutputStream()
              .write(Air.pcm("u8", Air.iq(Air.alert(ship), DSC_VHF, 250_000, -50_000)));
        }
      }

      eventually(() -> assertThat(sent.symbols()).containsExactly(Air.alert(1), Air.alert(2)));
    }
  }

  @Test
  void serverThatIsNotRtlTcpIsNamed() throws IOException {
    try (ServerSocket server = server()) {
      start(CHANNEL_70 + "rtl-tcp: '127.0.0.1:" + server.getLocalPort() + "', center-khz: 156575");
      try (Socket client = server.accept()) {
        client.getOutputStream().write("HTTP/1.1 400 Bad Request".getBytes(US_ASCII));

        eventually(
            () -> assertThat(health().fault()).endsWith("it does not greet as rtl_tcp does"));
      }
    }
  }

  @Test
  void oneIqStreamFromACommandFeedsSeveralChannelsAndItsExitIsExplained() throws IOException {
    float[][] both = Air.iq(ALERT, DSC_HF, 24_000, 5_000);
    float[][] other = Air.iq(ROUTINE, DSC_HF, 24_000, 5_500);
    for (int i = 0; i < both[0].length; i++) {
      other[0][i] += 0.05f * both[0][i];
      other[1][i] += 0.05f * both[1][i];
    }
    Path file = Files.write(folder.resolve("iq"), Air.pcm("f32", other));

    start(
        "command: [sh, -c, 'cat "
            + file
            + "; echo no device >&2; exit 3'], format: cf32, sample-rate: 24000, center-khz: 8409.5,"
            + " channels: [{name: distress, frequency-khz: 8414.5}, {name: calling, frequency-khz: 8415}]");

    eventually(() -> assertThat(health().fault()).isEqualTo("sh exited with status 3: no device"));
    assertThat(sent.symbols()).containsExactly(ALERT, ROUTINE);
    assertThat(sent.bursts()).extracting(BitsRecord::receiver).startsWith("distress", "calling");
  }

  @Test
  void eachSideOfANamedPipeIsItsOwnChannelAndThePipeIsOpenedAgain() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    start(
        "pipe: pipe, format: s16le, sample-rate: 8000, stereo: true, channels:"
            + " [{name: vhf, frequency-khz: 156525, side: left}, {name: mf, frequency-khz: 2187.5, side: right}]");

    Files.write(pipe, Air.pcm("s16", Air.audio(ROUTINE, DSC_VHF), Air.audio(ALERT, DSC_HF)));
    eventually(() -> assertThat(health().fault()).isEqualTo("the source has ended"));
    Files.write(pipe, Air.pcm("s16", Air.audio(Air.alert(2), DSC_VHF), Air.silence(1)));

    eventually(() -> assertThat(sent.symbols()).containsExactly(ROUTINE, ALERT, Air.alert(2)));
    assertThat(sent.bursts())
        .extracting(BitsRecord::frequencyKhz)
        .containsExactly(156_525.0, 2187.5, 156_525.0);
  }

  /** ALSA itself, with files for the card: see alsa.conf. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void eachSideOfASoundCardIsItsOwnChannelAndWhatIsPlayedReachesIt() throws IOException {
    float[] alert = Air.audio(ALERT, DSC_HF);
    Files.write(Path.of("target/heard.raw"), Air.pcm("s16", Air.audio(ROUTINE, DSC_VHF), alert));

    start(
        "sound-card: default, sample-rate: 8000, stereo: true, channels:"
            + " [{name: vhf, frequency-khz: 156525, side: left}, {name: mf, frequency-khz: 2187.5, side: right}]");
    eventually(() -> assertThat(sent.symbols()).containsExactly(ROUTINE, ALERT));
    stop();
    new SoundCard("default", Air.RATE_HZ).play(alert);

    assertThat(sent.bursts()).extracting(BitsRecord::receiver).startsWith("vhf", "mf");
    assertThat(Files.readAllBytes(Path.of("target/played.raw"))).startsWith(WavWriter.pcm(alert));
  }

  @Test
  void ordinaryFileIsNotTakenForALivePipe() throws IOException {
    Files.write(folder.resolve("old.raw"), Air.pcm("s16", Air.audio(ALERT, DSC_VHF)));

    start(CHANNEL_70 + "pipe: old.raw, format: s16le, sample-rate: 8000");

    eventually(() -> assertThat(health().fault()).contains("is an ordinary file"));
    assertThat(sent.bursts()).isEmpty();
  }

  @Test
  void udpAudioSurvivesAStrayByte() throws IOException {
    int port = FreePort.any();
    start(CHANNEL_70 + "udp: '127.0.0.1:" + port + "', format: s16le, sample-rate: 8000");
    byte[] audio = Air.pcm("s16", Air.audio(ALERT, DSC_VHF));

    try (var socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      socket.connect(InetAddress.getLoopbackAddress(), port);
      eventually(() -> assertThat(isTaken(port)).isTrue());
      socket.send(new DatagramPacket(audio, 1));
      for (int from = 0; from < audio.length; from += 1024) {
        socket.send(new DatagramPacket(audio, from, Math.min(1024, audio.length - from)));
      }
    }

    eventually(() -> assertThat(sent.symbols()).containsExactly(ALERT));
    assertThat(health().isWorking()).isTrue();
  }

  private static boolean isTaken(int port) {
    try (var probe = new DatagramSocket(port, InetAddress.getLoopbackAddress())) {
      return !probe.isBound();
    } catch (IOException e) {
      return true;
    }
  }

  @Test
  void sigMfRecordingPlaysOnceMarkedAsReplayed() throws IOException {
    Files.write(
        folder.resolve("take.sigmf-data"), Air.pcm("s16", Air.iq(ALERT, DSC_VHF, 48_000, 10_000)));
    Files.writeString(
        folder.resolve("take.sigmf-meta"),
        """
        {"global": {"core:datatype": "ci16_le", "core:sample_rate": 48000.0},
         "captures": [{"core:sample_start": 0, "core:frequency": 156.515e6}]}""");

    start(CHANNEL_70 + "file: take.sigmf-meta");

    eventually(() -> assertThat(health().fault()).isEqualTo("the recording has ended"));
    assertThat(sent.symbols()).containsExactly(ALERT);
    assertThat(sent.bursts()).extracting(BitsRecord::origin).containsExactly(Origin.REPLAYED);
  }

  @Test
  void scannerStopsOnTheDotsReportsThatFrequencyAndResumes() throws IOException {
    try (var rig = new FakeRigctld();
        ServerSocket server = server()) {
      start(
          "name: scan, tcp: '127.0.0.1:"
              + server.getLocalPort()
              + "', format: s16le, sample-rate: 8000,"
              + " scan: {rigctld: '"
              + rig.address()
              + "', frequencies-khz: [2187.5, 4207.5, 6312, 8414.5]}");
      try (Socket client = server.accept()) {
        // The dots begin at 0.5 s, when the scan has just moved to its third frequency.
        client
            .getOutputStream()
            .write(
                Air.pcm("s16", Air.join(Air.audio(ALERT, DSC_HF), Air.noisy(Air.silence(2.5), 1))));

        eventually(
            () ->
                assertThat(rig.commands)
                    .startsWith("F 2185800", "F 4205800", "F 6310300", "F 8412800", "F 2185800"));
      }
    }
    assertThat(sent.symbols()).containsExactly(ALERT);
    assertThat(sent.bursts()).extracting(BitsRecord::receiver).containsExactly("scan 6312 kHz");
  }
}
