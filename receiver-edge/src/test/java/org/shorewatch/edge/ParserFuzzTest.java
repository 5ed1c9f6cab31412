package org.shorewatch.edge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.provider.MethodSource;
import org.shorewatch.edge.audio.AudioFiles;
import org.shorewatch.edge.audio.BadAudioException;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.nmea.DscSentences;
import org.shorewatch.protocol.nmea.Lines;
import org.shorewatch.protocol.nmea.Report;
import org.shorewatch.protocol.nmea.SentenceReader;

/** With JAZZER_FUZZ=1 set, Jazzer searches with one method at a time; otherwise a sample runs. */
class ParserFuzzTest {
  static List<byte[]> audioSeeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/audio"))) {
      for (Path file : files.toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          seeds.add(in.readNBytes(file.toString().endsWith(".wav") ? 200 : 8000));
        }
      }
    }
    return seeds;
  }

  static Stream<byte[]> sentenceSeeds() {
    return Stream.of(
            "$CDDSC,12,2359991230,12,05,00,1502700331,0829,,,S,E*6B\r\n$CDDSE,1,1,A,2359991230,00,64905380,02,C26*00",
            "UdPbC\0\\s:CT0001*00\\$CTFSI,,084145,w,0,R*00\n$CTDSC,02,0023299900,12,12,09,1502700331,0829,2359991230,05,R",
            "$CDDSC,20,2119990050,00,21,26,0541000755,0310,,,B,*00\n$CDDSC,16,2119990050,10,00,26,900016,,,,S,",
            "$CRNRX,002,001,07,EA42,1,120000,01,03,2026,40,1,A,A^2CB*00\n$CRNRX,002,002,07,,,,,,,,,,^0D^0A*00",
            "$NXNRX,EA42,001,002,4209,01,03,2026,120000,0.0,A, B*00")
        .map(text -> text.getBytes(ISO_8859_1));
  }

  @MethodSource("audioSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = ".+")
  @FuzzTest(maxDuration = "3m")
  void audioGivesFiniteSamplesOrANamedFault(byte[] file) throws IOException {
    try (SampleStream audio =
        AudioFiles.open(new ByteArrayInputStream(file == null ? new byte[0] : file))) {
      float[][] block = new float[audio.channels()][4096];
      for (int count = audio.read(block); count >= 0; count = audio.read(block)) {
        assertThat(count).isPositive();
        assertThat(block[0][count - 1]).isFinite();
      }
    } catch (BadAudioException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @MethodSource("sentenceSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = ".+")
  @FuzzTest(maxDuration = "3m")
  void sentencesGiveCallsThatCanBeReadAndWrittenAgain(byte[] bytes) {
    var reader = new SentenceReader(ParserFuzzTest::use);
    var lines = new Lines(line -> reader.accept(line, Instant.EPOCH));
    String text = bytes == null ? "" : new String(bytes, ISO_8859_1);
    // Once more with right checksums, which the fuzzer would seldom hit on by itself.
    (text + "\n" + withChecksums(text)).chars().forEach(c -> lines.accept((char) c));
    lines.flush();
    reader.flush();
  }

  @Test
  void seedsAsTheyAreAndWithRandomDamage() throws IOException {
    for (byte[] seed : audioSeeds()) {
      audioGivesFiniteSamplesOrANamedFault(seed);
    }
    Random random = new Random(7);
    for (int round = 0; round < 100; round++) {
      for (byte[] seed : audioSeeds()) {
        audioGivesFiniteSamplesOrANamedFault(damaged(seed, random));
      }
      sentenceSeeds()
          .forEach(seed -> sentencesGiveCallsThatCanBeReadAndWrittenAgain(damaged(seed, random)));
    }
  }

  private static byte[] damaged(byte[] seed, Random random) {
    byte[] bytes = seed.clone();
    for (int hit = 0; hit < 3; hit++) {
      bytes[random.nextInt(Math.min(bytes.length, 120))] = (byte) random.nextInt();
    }
    return bytes;
  }

  private static String withChecksums(String text) {
    return Pattern.compile("\\$([^$*]*)\\*00")
        .matcher(text)
        .replaceAll(
            sentence ->
                Matcher.quoteReplacement(
                    String.format(
                        "$%s*%02X",
                        sentence.group(1), sentence.group(1).chars().reduce(0, (a, b) -> a ^ b))));
  }

  private static void use(Report report) {
    if (report instanceof Report.Call call) {
      assertThat(CallParser.parse(call.symbols(), call.expansion()).summary()).isNotBlank();
      assertThat(DscSentences.write(call.symbols(), call.expansion())).isNotEmpty();
    }
  }
}
