package org.shorewatch.modem.dsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Mode;

class RealRecordingsTest {
  @Test
  void twoCoastStationsOnHf() throws Exception {
    assertThat(hear(recordings().resolve("dsc-hf/two-coast-stations.wav"), Mode.DSC_HF).ok())
        .extracting(Symbols::toString)
        .containsExactly(
            "120 0 23 20 0 10 100 0 50 30 0 10 109 126 8 29 10 8 29 10 117",
            "120 0 50 30 0 10 100 0 23 20 0 10 109 126 8 29 10 8 29 10 122");
  }

  @Test
  void everyListedCallOnChannel70AndNoOther() throws Exception {
    Path folder = recordings().resolve("dsc-vhf");
    List<String> lines = Files.readAllLines(folder.resolve("calls.json"));
    int found = 0;
    for (String line : lines.stream().filter(text -> text.contains(".wav")).toList()) {
      for (Symbols call :
          hear(folder.resolve(line.substring(1, line.indexOf('"', 1))), Mode.DSC_VHF).ok()) {
        assertThat(line).contains(call.toList().toString());
        found++;
      }
    }
    assertThat(found).isGreaterThanOrEqualTo(230);
  }

  private static Path recordings() {
    String data = System.getenv("SHOREWATCH_TEST_DATA");
    assumeTrue(data != null, "SHOREWATCH_TEST_DATA is not set, so there are no real recordings");
    return Path.of(data, "recordings");
  }

  private static Receiver hear(Path file, Mode mode)
      throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
      ShortBuffer pcm =
          ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      float[] audio = new float[pcm.limit()];
      IntStream.range(0, audio.length).forEach(i -> audio[i] = pcm.get(i));
      return new Receiver(mode, (int) in.getFormat().getSampleRate()).hear(audio);
    }
  }
}
