package org.shorewatch.edge.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;
import org.jspecify.annotations.Nullable;

/** FLAC, by jFLAC. */
final class FlacReader {
  /** The signature, a block header and the STREAMINFO block. */
  private static final int OPENING_BYTES = 42;

  private static final int BLOCK_HEADER_AT = 4;
  private static final int LAST_BLOCK = 0x80;

  private final FLACDecoder decoder;
  private final StreamInfo info;
  private long samples;

  private FlacReader(FLACDecoder decoder) throws IOException {
    this.decoder = decoder;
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
    var reader =
        new FlacReader(
            new FLACDecoder(new SequenceInputStream(new ByteArrayInputStream(opening), in)));
    return new FrameStream(
        "FLAC", reader.info.getSampleRate(), reader.info.getChannels(), reader::next, in);
  }

  private float @Nullable [][] next() throws IOException {
    Frame frame;
    try {
      frame = decoder.readNextFrame();
    } catch (EOFException e) {
      frame = null;
    }
    if (frame == null) {
      if (samples < info.getTotalSamples()) {
        throw BadAudioException.cutShort(
            (double) samples / info.getSampleRate(),
            (double) info.getTotalSamples() / info.getSampleRate());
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
