package org.shorewatch.edge.audio;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;
import org.jspecify.annotations.Nullable;

/** FLAC, by jFLAC. */
final class FlacReader {
  /** The signature, a block header and the STREAMINFO block. */
  private static final int OPENING_BYTES = 42;

  private static final int BLOCK_HEADER_AT = 4;
  private static final int LAST_BLOCK = 0x80;
  private static final int SAMPLE_COUNT_WORD_AT = 18;
  private static final long SAMPLE_COUNT_MASK = (1L << 36) - 1;

  /** On an ordinary end of file after a bad frame header, jFLAC looks for the next one for ever. */
  private static final class End extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final FLACDecoder decoder;
  private final StreamInfo info;
  private final long announcedSamples;
  private long samples;
  private int failedChecks;

  private FlacReader(FLACDecoder decoder, long announcedSamples) throws IOException {
    this.announcedSamples = announcedSamples;
    this.decoder = decoder;
    decoder.addFrameListener(
        new FrameListener() {
          @Override
          public void processMetadata(Metadata metadata) {}

          @Override
          public void processFrame(Frame frame) {}

          // Such a frame is given out as silence.
          @Override
          public void processError(String message) {
            failedChecks += message.contains("CRC") ? 1 : 0;
          }
        });
    try {
      info = decoder.readStreamInfo();
    } catch (IOException e) {
      throw new BadAudioException(
          "damaged FLAC header: it does not begin with the stream's format");
    }
  }

  static SampleStream open(InputStream in) throws IOException {
    byte[] opening = Bytes.read(in, OPENING_BYTES);
    // jFLAC would allocate whatever lengths the tags and pictures claim, so it never sees them.
    for (int flags = opening[BLOCK_HEADER_AT]; (flags & LAST_BLOCK) == 0; ) {
      int header = ByteBuffer.wrap(Bytes.read(in, 4)).getInt();
      flags = header >> 24;
      Bytes.skip(in, header & 0xffffff);
    }
    System.arraycopy(
        new byte[] {(byte) LAST_BLOCK, 0, 0, OPENING_BYTES - 8}, 0, opening, BLOCK_HEADER_AT, 4);
    // It also stops reading, but not looking, once it has decoded as many samples as are announced.
    long fields = ByteBuffer.wrap(opening).getLong(SAMPLE_COUNT_WORD_AT);
    ByteBuffer.wrap(opening).putLong(SAMPLE_COUNT_WORD_AT, fields & ~SAMPLE_COUNT_MASK);
    var bytes =
        new FilterInputStream(new SequenceInputStream(new ByteArrayInputStream(opening), in)) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0) {
              throw new End();
            }
            return count;
          }
        };
    var reader = new FlacReader(new FLACDecoder(bytes), fields & SAMPLE_COUNT_MASK);
    return new FrameStream(
        "FLAC", reader.info.getSampleRate(), reader.info.getChannels(), reader::next, in);
  }

  private float @Nullable [][] next() throws IOException {
    Frame frame;
    try {
      frame = decoder.readNextFrame();
    } catch (End e) {
      frame = null;
    } catch (IOException e) {
      // jFLAC marks a damaged frame only by its message. The frames after it can still be read.
      if (String.valueOf(e.getMessage()).contains("STREAM_DECODER")) {
        return new float[1][0];
      }
      throw new BadAudioException("the rest of its FLAC data cannot be read: " + e.getMessage());
    }
    if (frame == null) {
      if (failedChecks > 0) {
        throw new BadAudioException(
            "damaged: " + failedChecks + " of its FLAC frames fail their check");
      }
      if (samples < announcedSamples) {
        throw BadAudioException.cutShort(
            (double) samples / info.getSampleRate(),
            (double) announcedSamples / info.getSampleRate());
      }
      return null;
    }
    float scale = Math.scalb(1f, 1 - frame.header.bitsPerSample);
    float[][] decoded = new float[frame.header.channels][frame.header.blockSize];
    for (int channel = 0; channel < decoded.length; channel++) {
      int[] values = decoder.getChannelData()[channel].getOutput();
      for (int i = 0; i < decoded[channel].length; i++) {
        decoded[channel][i] = values[i] * scale;
      }
    }
    samples += frame.header.blockSize;
    return decoded;
  }
}
