package org.shorewatch.launcher.recordings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.edge.audio.WavWriter;
import org.shorewatch.launcher.Run;
import org.shorewatch.messaging.Json;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.testing.TestData;
import tools.jackson.databind.JsonNode;

class DecodeCommandTest {
  private static final Symbols ALERT =
      Symbols.of(112, 23, 59, 99, 12, 30, 105, 15, 2, 70, 3, 31, 8, 29, 100, 127);

  @TempDir Path folder;

  /** Each copy begins on a whole second, from the first. */
  private static float[] alerts(int copies, int rateHz, long seed) {
    float[] call =
        FskModulator.modulate(
            Framing.bits(ALERT, Symbols.of(100, 64, 90, 53, 80), 20), Mode.DSC_VHF, rateHz, 1700);
    float[] audio = new float[(copies + 2) * rateHz];
    Random random = new Random(seed);
    for (int i = 0; i < audio.length; i++) {
      boolean keyed = i >= rateHz && i < (copies + 1) * rateHz && i % rateHz < call.length;
      audio[i] = (float) ((keyed ? 0.3 * call[i % rateHz] : 0) + 0.02 * random.nextGaussian());
    }
    return audio;
  }

  private Path wav(String name, int copies) throws IOException {
    return Files.write(
        folder.resolve(name), WavWriter.wav(alerts(copies, 8000, name.hashCode()), 8000));
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 44_100, 192_000})
  void repeatedAlertIsPrintedOnceInItsFinalState(int rateHz) throws IOException {
    Path file = Files.write(folder.resolve("a.wav"), WavWriter.wav(alerts(3, rateHz, 1), rateHz));

    Run run = Run.of("decode", "--mode", "dsc-vhf", "--json", file);

    assertThat(run.status()).isZero();
    assertThat(run.json()).hasSize(1);
    JsonNode call = run.json().get(0);
    assertThat(call.get("file").asString()).isEqualTo(file.toString());
    assertThat(call.get("time").asDouble()).isCloseTo(1.017, within(0.005));
    assertThat(call.get("status").asString() + " " + call.get("type").asString())
        .isEqualTo("ok distress-alert");
    assertThat(call.at("/position/lat").asDouble()).isCloseTo(50 + 27.649 / 60, within(1e-6));
    assertThat(call.get("receptions")).hasSize(3);
  }

  @Test
  void filesAreIndependentUnlessCombined() throws IOException {
    Path north = wav("north.wav", 1);
    Path south = wav("south.wav", 1);

    assertThat(Run.of("decode", "--mode", "dsc-vhf", "--json", north, south).json()).hasSize(2);
    assertThat(Run.of("decode", "--mode", "dsc-vhf", "--json", "--combine", north, south).json())
        .singleElement()
        .satisfies(
            call ->
                assertThat(call.findValuesAsString("site"))
                    .containsExactlyInAnyOrder(north.toString(), south.toString()));
  }

  @Test
  void badFilesAreNamedAndEverythingReadableIsStillDecoded() throws IOException {
    Path cut =
        Files.write(
            folder.resolve("cut.wav"),
            Arrays.copyOf(Files.readAllBytes(wav("whole.wav", 1)), 32_044));
    Path empty = Files.createFile(folder.resolve("empty.wav"));
    Path text = Files.writeString(folder.resolve("text.wav"), "Dear all,");
    Path slow = Files.write(folder.resolve("slow.wav"), WavWriter.wav(new float[100], 4000));
    Path bare = Files.write(folder.resolve("bare.wav"), WavWriter.wav(new float[0], 8000));

    Run run =
        Run.of(
            "decode",
            "--mode",
            "dsc-vhf",
            cut,
            empty,
            text,
            slow,
            bare,
            folder.resolve("none.wav"),
            folder,
            wav("good.wav", 2));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().replace(folder.toString(), "").lines())
        .containsExactly(
            "shorewatch: /cut.wav: cut short: it holds 2.00 s of the 3.00 s that its header announces",
            "shorewatch: /empty.wav: it is empty",
            "shorewatch: /text.wav: not audio: it is no WAV, MP3, FLAC or Ogg file",
            "shorewatch: /slow.wav: the sample rate is 4000 Hz, but audio must have 8 to 192 kHz",
            "shorewatch: /bare.wav: it is empty: it holds no samples",
            "shorewatch: /none.wav: no such file",
            "shorewatch: : it is a folder, not a file");
    assertThat(run.out().lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith(cut + " 1.02 s  Distress alert")
                    .contains("235999123", "[1 copy"),
            line -> assertThat(line).contains("good.wav", "[2 copies"));
  }

  @Test
  void readableFileWithoutACallIsNoError() throws IOException {
    assertThat(Run.of("decode", "--mode", "dsc-hf", wav("quiet.wav", 0)))
        .isEqualTo(new Run(0, "", ""));
  }

  @Test
  void rawSamplesComeFromStandardInput() {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(WavWriter.pcm(alerts(1, 22_050, 1))));
    try {
      assertThat(
              Run.of("decode", "--mode", "dsc-vhf", "--raw", "s16le", "--rate", 22_050, "-").out())
          .contains("235999123");
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void channelIsPickedOutOfRawIq() throws IOException {
    float[] audio = alerts(1, 96_000, 1);
    float[] iq = new float[2 * audio.length];
    for (int i = 0; i < audio.length; i++) {
      double phase = -2 * Math.PI * 25_000 * i / 96_000 + 2 * audio[i] / 0.3;
      iq[2 * i] = (float) Math.cos(phase) / 2;
      iq[2 * i + 1] = (float) Math.sin(phase) / 2;
    }
    Path file = Files.write(folder.resolve("iq"), WavWriter.pcm(iq));

    assertThat(
            Run.of(
                    "decode", "--mode", "dsc-vhf", "--raw", "cs16", "--rate", 96_000, "--iq",
                    156_550, file)
                .out())
        .contains("235999123");
    assertThat(
            Run.of(
                    "decode", "--mode", "dsc-vhf", "--raw", "cs16", "--rate", 96_000, "--iq",
                    156_800, file)
                .err())
        .contains("the channel reaches 285.0 kHz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          decode --mode ais x                        | --mode must be dsc-hf, dsc-vhf, navtex or nmea
          decode --mode dsc-hf --raw s16le x         | --raw needs --rate
          decode --mode dsc-hf --rate 8000 x         | they need --raw
          decode --mode dsc-hf --center -5 x         | --center must be an audio frequency
          decode --mode dsc-hf --frequency 518 x     | 518 kHz carries navtex
          replay --site a --frequency 156.525 x      | not MHz
          replay --data none --site a --frequency 518 x | No platform is running
          """)
  void impossibleOptionsGetOneLine(String command, String message) {
    Run run = Run.of((Object[]) command.split(" "));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void offAirMp3GivesTheSameRelayAsItsWav() throws IOException {
    Path wav = TestData.vhfClip("1784379689962");
    Path mp3 = Path.of(wav.toString().replace(".wav", ".mp3"));

    assertThat(Run.of("decode", "--mode", "dsc-vhf", "--json", wav, mp3).json())
        .extracting(
            call -> call.get("casualty").asString() + " " + call.get("positionText").asString())
        .containsExactly(
            "232010557 50°27.6490'N 003°31.5380'W", "232010557 50°27.6490'N 003°31.5380'W");
  }

  @Test
  void sentenceLogSavedOnWindowsGivesCallsAndMessages() throws IOException {
    String log =
        """
        Bridge log
        $CDDSC,12,2359991230,12,05,00,1502700331,0829,,,S,*00

        $CRNRX,001,001,07,EA42,2,120000,01,03,2026,11,0,A,BUOY ADRIFT*15
        """;
    Path file = Files.write(folder.resolve("log.txt"), log.replace("\n", "\r\n").getBytes(UTF_16));

    assertThat(Run.of("decode", "--mode", "nmea", "--json", file).json())
        .satisfiesExactlyInAnyOrder(
            call ->
                assertThat(call.path("status").asString() + " " + call.path("casualty").asString())
                    .isEqualTo("damaged 235999123"),
            message ->
                assertThat(message.get("id").asString() + " " + message.path("text").asString())
                    .isEqualTo("EA42 BUOY ADRIFT"));
  }

  @Test
  void filesWithoutSentencesAreNamed() throws IOException {
    Run run =
        Run.of(
            "decode",
            "--mode",
            "nmea",
            wav("a.wav", 0),
            Files.writeString(folder.resolve("b.txt"), "Dear all,"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.endsWith("it holds no NMEA sentence"));
  }

  @Test
  void sentencesThatOtherParsersGetWrongAreReadRight() throws IOException {
    JsonNode cases = Json.MAPPER.readTree(TestData.path("texts/nmea-dsc.json"));
    assertThat(cases).isNotEmpty();
    for (JsonNode known : cases) {
      Path file =
          Files.write(
              folder.resolve("case.txt"),
              known.get("sentences").valueStream().map(JsonNode::asString).toList());

      assertThat(Run.of("decode", "--mode", "nmea", "--json", file).json())
          .as(known.get("about").asString())
          .singleElement()
          .satisfies(
              call -> assertThat(call.get("status").asString()).isEqualTo("ok"),
              call ->
                  known
                      .get("expect")
                      .forEachEntry(
                          (field, value) ->
                              assertThat(value.equals(DecodeCommandTest::compare, call.get(field)))
                                  .as("%s in %s", field, call)
                                  .isTrue()));
    }
  }

  private static int compare(JsonNode a, JsonNode b) {
    if (a.isNumber() && b.isNumber()) {
      return Math.abs(a.asDouble() - b.asDouble()) < 1e-4 ? 0 : 1;
    }
    return a.equals(b) ? 0 : 1;
  }
}
