package org.shorewatch.edge.audio;

import java.io.IOException;
import java.io.InputStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.BitstreamException;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** MP3, by JLayer. The format states no length, so a file that is cut short just ends. */
final class Mp3Reader {
  private final Bitstream frames;
  private final Decoder decoder = new Decoder();
  private @Nullable Header header;
  private int damagedFrames;

  private Mp3Reader(InputStream in) {
    frames = new Bitstream(in);
  }

  /** Eleven set bits, then a version, a layer, a bit rate and a sample rate that exist. */
  static boolean startsFrame(byte[] head) {
    return head.length >= 3
        && head[0] == (byte) 0xff
        && (head[1] & 0xe0) == 0xe0
        && (head[1] & 0x18) != 0x08
        && (head[1] & 0x06) == 0x02
        && (head[2] & 0xf0) != 0xf0
        && (head[2] & 0x0c) != 0x0c;
  }

  static SampleStream open(InputStream in) throws IOException {
    Mp3Reader reader = new Mp3Reader(in);
    Header first = reader.readHeader();
    if (first == null) {
      throw new BadAudioException("cut short or damaged: it holds no whole MP3 frame");
    }
    reader.header = first;
    int channels = first.mode() == Header.SINGLE_CHANNEL ? 1 : 2;
    return new FrameStream("MP3", first.frequency(), channels, reader::next, in);
  }

  private float @Nullable [][] next() throws IOException {
    Header frame = header != null ? header : readHeader();
    header = null;
    if (frame == null) {
      if (damagedFrames > 0) {
        throw new BadAudioException(
            "damaged: " + damagedFrames + " of its MP3 frames cannot be decoded");
      }
      return null;
    }
    try {
      return split((SampleBuffer) decoder.decodeFrame(frame, frames));
    } catch (DecoderException | IndexOutOfBoundsException e) {
      // Frames stand alone, so the calls after a damaged one can still be heard.
      damagedFrames++;
      return new float[1][0];
    } finally {
      frames.closeFrame();
    }
  }

  private static float[][] split(SampleBuffer decoded) {
    int channels = decoded.getChannelCount();
    float[][] samples = new float[channels][decoded.getBufferLength() / channels];
    for (int i = 0; i < samples[0].length * channels; i++) {
      samples[i % channels][i / channels] = decoded.getBuffer()[i] * 0x1p-15f;
    }
    return samples;
  }

  private @Nullable Header readHeader() throws BadAudioException {
    try {
      return frames.readFrame();
    } catch (BitstreamException e) {
      throw new BadAudioException("damaged: the rest of its MP3 data cannot be decoded");
    }
  }
}
