package org.shorewatch.edge.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample file is 0.25 s at 8 kHz: 1000 Hz on the left and, if stereo, 500 Hz on the right. */
class AudioFilesTest {
  private final List<Float> left = new ArrayList<>();
  private final List<Float> right = new ArrayList<>();

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = AudioFilesTest.class.getResourceAsStream("/audio/" + name)) {
      return in.readAllBytes();
    }
  }

  /** Reads as from a pipe, a few bytes at a time. Returns the fault, or null. */
  private String read(byte[] file) throws IOException {
    var pipe =
        new ByteArrayInputStream(file) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 7));
          }
        };
    try (SampleStream audio = AudioFiles.open(pipe)) {
      assertThat(audio.rateHz()).isEqualTo(8000);
      float[][] block = new float[audio.channels()][100];
      for (int count = audio.read(block); count >= 0; count = audio.read(block)) {
        for (int i = 0; i < count; i++) {
          left.add(block[0][i]);
          right.add(block[block.length - 1][i]);
        }
      }
      return null;
    } catch (BadAudioException e) {
      return e.getMessage();
    }
  }

  private static double amplitude(List<Float> samples, double hz) {
    double re = 0;
    double im = 0;
    for (int n = 1200; n < 2000; n++) {
      re += samples.get(n) * Math.cos(2 * Math.PI * hz * n / 8000);
      im += samples.get(n) * Math.sin(2 * Math.PI * hz * n / 8000);
    }
    return Math.hypot(re, im) / 400;
  }

  @ParameterizedTest
  @CsvSource({
    "u8.wav, 1000",
    "s16-stereo.wav, 500",
    "s16-big-endian.wav, 1000",
    "s24-stereo.wav, 500",
    "s32.wav, 1000",
    "f32.wav, 1000",
    "f64.wav, 1000",
    "a-law.wav, 1000",
    "mu-law.wav, 1000",
    "s16.flac, 1000",
    "s24-stereo.flac, 500",
    "stereo.ogg, 500",
    "tagged-stereo.mp3, 500"
  })
  void filesThatOtherProgramsWroteGiveTheirTones(String name, double rightHz) throws IOException {
    assertThat(read(sample(name))).isNull();

    assertThat(amplitude(left, 1000)).isCloseTo(0.5, within(0.04));
    assertThat(amplitude(right, rightHz)).isCloseTo(0.5, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x7ffff000, 0x80000000})
  void lengthThatWasNeverFilledInMeansToTheEnd(int length) throws IOException {
    byte[] wav = WavWriter.wav(new float[500], 8000);
    ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putInt(40, length);

    assertThat(read(wav)).isNull();
    assertThat(left).hasSize(500);
  }

  @Test
  void rf64TakesItsLengthFromDs64AndOtherChunksAreNotSamples() throws IOException {
    byte[] plain = WavWriter.wav(new float[] {0.5f, -0.5f}, 8000);
    ByteBuffer wav = ByteBuffer.allocate(108).order(ByteOrder.LITTLE_ENDIAN);
    wav.put("RF64....WAVEds64".getBytes(ISO_8859_1))
        .putInt(28)
        .putLong(100)
        .putLong(4)
        .putLong(2)
        .putInt(0);
    wav.put("odd ".getBytes(ISO_8859_1))
        .putInt(3)
        .putInt(0)
        .put(plain, 12, 28)
        .putInt(-1)
        .put(plain, 44, 4);
    wav.put("LIST".getBytes(ISO_8859_1)).putInt(4).putInt(-1);

    assertThat(read(wav.array())).isNull();
    assertThat(left).hasSize(2);
    assertThat(left.get(1)).isCloseTo(-0.5f, within(1e-3f));
  }

  @Test
  void floatsThatAreNotNumbersBecomeSilence() throws IOException {
    byte[] wav = sample("f32.wav");
    ByteBuffer.wrap(wav)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putFloat(wav.length - 8, Float.NaN)
        .putFloat(wav.length - 4, Float.POSITIVE_INFINITY);

    assertThat(read(wav)).isNull();
    assertThat(left).endsWith(0f, 0f);
  }

  @Test
  void fileThatIsCutShortGivesWhatItHoldsAndThenSaysSo() throws IOException {
    byte[] wav = Arrays.copyOf(WavWriter.wav(new float[16_000], 8000), 44 + 8001);

    assertThat(read(wav))
        .isEqualTo("cut short: it holds 0.50 s of the 2.00 s that its header announces");
    assertThat(left).hasSize(4000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u8.wav     | 0   | it is empty
          u8.wav     | 30  | cut short: it ends within its header
          u8.wav     | 3   | not audio: it is no WAV, MP3, FLAC or Ogg file
          s16.flac   | 20  | cut short: it ends within its header
          s16.flac   | -10 | cut short: it holds 0.00 s of the 0.25 s that its header announces
          stereo.ogg | -10 | cut short: it ends before its last Ogg page
          """)
  void faultIsNamed(String name, int length, String fault) throws IOException {
    byte[] file = sample(name);

    assertThat(read(Arrays.copyOf(file, length < 0 ? file.length + length : length)))
        .isEqualTo(fault);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void flacThatEndsOnABadFrameHeaderDoesNotHang() throws IOException {
    byte[] flac = Arrays.copyOf(sample("s16.flac"), 44);
    flac[4] |= (byte) 0x80;
    flac[42] = (byte) 0xff;
    flac[43] = (byte) 0xfa;

    assertThat(read(flac)).startsWith("cut short");
  }

  @Test
  void flacIsReadToItsEndWhateverLengthItAnnounces() throws IOException {
    byte[] flac = sample("s16.flac");
    ByteBuffer.wrap(flac).putInt(22, 1);
    byte[] twice = ByteBuffer.allocate(2 * flac.length).put(flac).put(flac).array();

    assertThat(read(twice)).isNull();
    assertThat(left).hasSize(4000);
  }

  @Test
  void damageToAnyByteOfAFlacFrameIsPassedOverAndReported() throws IOException {
    byte[] flac = sample("s16.flac");
    int frame = new String(flac, ISO_8859_1).indexOf("\u00ff\u00f8", 42);
    for (int at = frame; at < frame + 20; at++) {
      byte[] damaged = flac.clone();
      damaged[at] ^= (byte) 0x80;

      assertThat(read(damaged)).as("byte %d", at).isNotBlank().doesNotContain("STREAM_DECODER");
    }
  }

  @Test
  void compressedWavSaysWhatToDo() throws IOException {
    byte[] wav = sample("u8.wav");
    wav[20] = 0x11;

    assertThat(read(wav))
        .isEqualTo(
            "its WAV sample format (code 0x0011) is not supported; convert it to 16-bit PCM");
  }
}
