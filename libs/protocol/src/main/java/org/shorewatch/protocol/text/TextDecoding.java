package org.shorewatch.protocol.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;

/**
 * Reads text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else
 * Windows-1252. Line endings are left as they are.
 */
public final class TextDecoding {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";

  /** UTF-32LE comes first because its mark begins with that of UTF-16LE. */
  private static final List<Charset> UNICODE =
      List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8);

  private static final int SAMPLE_BYTES = 4096;
  private static final double MOST_CONTROL_CHARACTERS = 0.05;

  /**
   * How to read a file.
   *
   * @param markBytes the length of the byte-order mark, which the reader must skip
   */
  public record Encoding(Charset charset, int markBytes) {}

  private TextDecoding() {}

  /** The whole of a file as text, without its byte-order mark. */
  public static String decode(byte[] bytes) {
    Encoding encoding = detect(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes).position(encoding.markBytes());
    if (!encoding.charset().equals(UTF_8)) {
      return encoding.charset().decode(in).toString();
    }
    // A byte that is not UTF-8 was most likely put there by an editor that writes Windows-1252.
    CharsetDecoder utf8 = UTF_8.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, text, true).isError()) {
      text.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return text.flip().toString();
  }

  /** False for audio, archives, workbooks and other binary files. */
  public static boolean isText(byte[] head) {
    String sample = decode(Arrays.copyOf(head, Math.min(head.length, SAMPLE_BYTES)));
    long controls =
        sample.chars().filter(c -> Character.isISOControl(c) && !Character.isWhitespace(c)).count();
    return controls <= MOST_CONTROL_CHARACTERS * sample.length();
  }

  /** The encoding of a file, or of one too long to hold, judged by its head. */
  public static Encoding detect(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(charset, mark.length);
      }
    }
    for (Charset charset : UNICODE) {
      if (!charset.equals(UTF_8) && mostlyAscii(bytes, charset)) {
        return new Encoding(charset, 0);
      }
    }
    return new Encoding(mostlyUtf8(bytes) ? UTF_8 : WINDOWS_1252, 0);
  }

  /** Text in a wide encoding shows as ASCII in that encoding and in no other. */
  private static boolean mostlyAscii(byte[] bytes, Charset charset) {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
    long ascii = sample.chars().filter(c -> c >= '\t' && c <= '~').count();
    return 3 * ascii > sample.length();
  }

  /** Other encodings seldom make a valid sequence by chance, so a few stray bytes do not count. */
  private static boolean mostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long malformed = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c > 0x7F).count() >= 2 * malformed;
  }
}
