package org.shorewatch.edge.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Tells an audio file's kind from its first bytes, whatever its name says. */
public final class AudioFiles {
  static final int MOST_CHANNELS = 32;
  private static final int SIGNATURE_BYTES = 4;
  private static final int TAG_HEADER_BYTES = 10;

  private AudioFiles() {}

  /** The result owns {@code file}, which is closed if there is no result. */
  public static SampleStream open(InputStream file) throws IOException {
    try {
      return recognise(new PushbackInputStream(file, SIGNATURE_BYTES));
    } catch (IOException | RuntimeException e) {
      file.close();
      if (e instanceof EOFException) {
        throw new BadAudioException("cut short: it ends within its header");
      }
      // The codec libraries trust their input, and fail in any way on damage.
      throw e instanceof IOException cause ? cause : new BadAudioException("its header is damaged");
    }
  }

  private static SampleStream recognise(PushbackInputStream in) throws IOException {
    byte[] head = peek(in);
    if (head.length == 0) {
      throw new BadAudioException("it is empty");
    }
    boolean tagged = false;
    for (; text(head).startsWith("ID3"); head = peek(in)) {
      skipTag(in);
      tagged = true;
    }
    if (WavReader.SIGNATURES.contains(text(head))) {
      return WavReader.open(in);
    }
    if (text(head).equals("fLaC")) {
      return FlacReader.open(in);
    }
    if (text(head).equals("OggS")) {
      return VorbisReader.open(in);
    }
    if (tagged || Mp3Reader.startsFrame(head)) {
      return Mp3Reader.open(in);
    }
    throw new BadAudioException("not audio: it is no WAV, MP3, FLAC or Ogg file");
  }

  /** An ID3v2 tag gives its length in four bytes of seven bits. */
  private static void skipTag(InputStream in) throws IOException {
    byte[] header = Bytes.read(in, TAG_HEADER_BYTES);
    long length = 0;
    for (int i = 6; i < TAG_HEADER_BYTES; i++) {
      length = (length << 7) | (header[i] & 0x7f);
    }
    Bytes.skip(in, length);
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(SIGNATURE_BYTES);
    in.unread(head);
    return head;
  }

  private static String text(byte[] head) {
    return new String(head, ISO_8859_1);
  }
}
