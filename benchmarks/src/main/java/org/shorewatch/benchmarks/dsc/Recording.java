package org.shorewatch.benchmarks.dsc;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.shorewatch.modem.air.RadioPath;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Mode;

/** A temporary 16-bit WAV file of a busy channel: a hundred calls with short gaps. */
record Recording(Path file, Mode mode, int sampleRate, double seconds) implements AutoCloseable {
  private static final int CALLS = 100;
  private static final int BLOCK_BYTES = 1 << 15;
  private static final float LEVEL = 2000;

  static Recording ofCalls(Mode mode, double snrDb) throws IOException {
    int rate = mode == Mode.DSC_VHF ? 48_000 : 8000;
    SplittableRandom random = new SplittableRandom(1);
    Traffic traffic = new Traffic(mode, random);
    RadioPath path = new RadioPath(mode, rate, snrDb, random);
    ByteArrayOutputStream pcm = new ByteArrayOutputStream();
    for (int i = 0; i < CALLS; i++) {
      append(pcm, path.send(Framing.bits(traffic.any(), Symbols.NONE, 20)));
      append(pcm, path.idle(random.nextDouble(100, 200)));
    }
    Path file = Files.createTempFile("shorewatch-", ".wav");
    AudioFormat format = new AudioFormat(rate, Short.SIZE, 1, true, false);
    AudioInputStream audio =
        new AudioInputStream(
            new ByteArrayInputStream(pcm.toByteArray()), format, pcm.size() / Short.BYTES);
    AudioSystem.write(audio, AudioFileFormat.Type.WAVE, file.toFile());
    return new Recording(file, mode, rate, (double) audio.getFrameLength() / rate);
  }

  /** Reads the file in blocks. */
  void play(Consumer<float[]> listener) throws IOException {
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(file.toFile())) {
      byte[] bytes = new byte[BLOCK_BYTES];
      short[] shorts = new short[BLOCK_BYTES / Short.BYTES];
      for (int count; (count = audio.readNBytes(bytes, 0, bytes.length)) > 0; ) {
        ShortBuffer pcm = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        pcm.get(shorts);
        float[] samples = new float[count / Short.BYTES];
        for (int i = 0; i < samples.length; i++) {
          samples[i] = shorts[i] * (1f / Short.MAX_VALUE);
        }
        listener.accept(samples);
      }
    } catch (UnsupportedAudioFileException e) {
      throw new IOException(file + " is no longer the WAV file that was written", e);
    }
  }

  @Override
  public void close() throws IOException {
    Files.delete(file);
  }

  private static void append(ByteArrayOutputStream pcm, float[] samples) {
    ByteBuffer bytes =
        ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      bytes.putShort((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample * LEVEL)));
    }
    pcm.writeBytes(bytes.array());
  }
}
