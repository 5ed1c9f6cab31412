package org.shorewatch.protocol.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
  private static final String TEXT = "name;position\r\nTórshavn – Radio;62°01'N\r\nBodø";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsUnmarkedText(String charset) {
    byte[] bytes = TEXT.getBytes(Charset.forName(charset));

    assertThat(TextDecoding.decode(bytes)).isEqualTo(TEXT);
    assertThat(TextDecoding.isText(bytes)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void dropsTheByteOrderMark(String charset) {
    assertThat(TextDecoding.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
        .isEqualTo(TEXT);
  }

  @Test
  void headThatEndsInMidCharacterIsStillUtf8() {
    byte[] bytes = TEXT.getBytes(UTF_8);

    assertThat(TextDecoding.detect(Arrays.copyOf(bytes, bytes.length - 1)).charset())
        .isEqualTo(UTF_8);
  }

  @Test
  void oneWindowsByteDoesNotSpoilTheRestOfAUtf8File() {
    byte[] bytes = (TEXT + "?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;

    assertThat(TextDecoding.decode(bytes)).isEqualTo(TEXT + "é");
  }

  @Test
  void emptyFileIsEmptyText() {
    assertThat(TextDecoding.decode(new byte[0])).isEmpty();
  }

  @Test
  void binaryFilesAreNotText() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);

    assertThat(TextDecoding.isText(noise)).isFalse();
    assertThat(TextDecoding.isText(new byte[2000])).isFalse();
  }
}
