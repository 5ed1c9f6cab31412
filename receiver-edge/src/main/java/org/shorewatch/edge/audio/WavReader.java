package org.shorewatch.edge.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Reads RIFF, RIFX, RF64 and BW64 WAVE headers without seeking, so that pipes work too. */
final class WavReader {
  static final Set<String> SIGNATURES = Set.of("RIFF", "RIFX", "RF64", "BW64");

  private static final int INTEGER = 1;
  private static final int FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xfffe;
  private static final int BASIC_FORMAT_BYTES = 16;
  private static final int SUB_FORMAT_AT = 24;
  private static final int LONGEST_FIELDS_BYTES = 64;

  /** Programs that write to a pipe put about 2^31 or 2^32 where the length belongs. */
  private static final long PLACEHOLDER_MARGIN = 0x10000;

  private final InputStream in;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  private WavReader(InputStream in) {
    this.in = in;
  }

  static SampleStream open(InputStream in) throws IOException {
    return new WavReader(in).readUpToSamples();
  }

  private SampleStream readUpToSamples() throws IOException {
    if (tag().equals("RIFX")) {
      order = ByteOrder.BIG_ENDIAN;
    }
    bytes(4);
    if (!tag().equals("WAVE")) {
      throw new BadAudioException("not audio: it is a RIFF file, but not a WAV file");
    }
    PcmFormat format = null;
    long longLength = 0;
    while (true) {
      String chunk = tag();
      long length = Integer.toUnsignedLong(bytes(4).getInt());
      if (chunk.equals("data")) {
        if (format == null) {
          throw new BadAudioException("damaged WAV header: no format comes before the samples");
        }
        return new PcmStream(in, format, promisedBytes(length, longLength));
      }
      ByteBuffer fields = bytes((int) Math.min(length, LONGEST_FIELDS_BYTES));
      Bytes.skip(in, length + length % 2 - fields.limit());
      if (chunk.equals("fmt ")) {
        format = format(fields);
      } else if (chunk.equals("ds64") && fields.limit() >= 16) {
        longLength = fields.getLong(8);
      }
    }
  }

  private static long promisedBytes(long length, long longLength) {
    if (longLength > 0) {
      return longLength;
    }
    // A recorder that lost power leaves a length of zero before perfectly good samples.
    boolean unknown =
        length == 0
            || Math.abs(length - (1L << 31)) <= PLACEHOLDER_MARGIN
            || (1L << 32) - length <= PLACEHOLDER_MARGIN;
    return unknown ? PcmStream.UNTIL_THE_END : length;
  }

  private PcmFormat format(ByteBuffer fields) throws BadAudioException {
    if (fields.limit() < BASIC_FORMAT_BYTES) {
      throw new BadAudioException("damaged WAV header: its format is incomplete");
    }
    int code = Short.toUnsignedInt(fields.getShort(0));
    if (code == EXTENSIBLE && fields.limit() >= SUB_FORMAT_AT + 2) {
      code = Short.toUnsignedInt(fields.getShort(SUB_FORMAT_AT));
    }
    int channels = Short.toUnsignedInt(fields.getShort(2));
    int rateHz = fields.getInt(4);
    if (channels < 1 || channels > AudioFiles.MOST_CHANNELS || rateHz <= 0) {
      throw new BadAudioException(
          "damaged WAV header: it announces " + channels + " channels at " + rateHz + " Hz");
    }
    // 20 or 24 bits may sit in a wider container, whose size only the frame length gives.
    int sampleBytes =
        Math.max(
            Short.toUnsignedInt(fields.getShort(12)) / channels,
            (Short.toUnsignedInt(fields.getShort(14)) + 7) / 8);
    return new PcmFormat(encoding(code, sampleBytes), order, channels, rateHz);
  }

  private static Encoding encoding(int code, int bytes) throws BadAudioException {
    if (code == INTEGER && bytes >= 1 && bytes <= 4) {
      return new Encoding[] {Encoding.U8, Encoding.S16, Encoding.S24, Encoding.S32}[bytes - 1];
    }
    if (code == FLOAT && (bytes == 4 || bytes == 8)) {
      return bytes == 4 ? Encoding.F32 : Encoding.F64;
    }
    if ((code == A_LAW || code == MU_LAW) && bytes == 1) {
      return code == A_LAW ? Encoding.A_LAW : Encoding.MU_LAW;
    }
    throw new BadAudioException(
        String.format(
            "its WAV sample format (code 0x%04x) is not supported; convert it to 16-bit PCM",
            code));
  }

  private String tag() throws IOException {
    return new String(bytes(4).array(), ISO_8859_1);
  }

  private ByteBuffer bytes(int count) throws IOException {
    return ByteBuffer.wrap(Bytes.read(in, count)).order(order);
  }
}
