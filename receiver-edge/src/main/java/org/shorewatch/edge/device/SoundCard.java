package org.shorewatch.edge.device;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.shorewatch.edge.audio.PcmFormat;
import org.shorewatch.edge.audio.PcmStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.audio.WavWriter;

/** The one sound device whose name or description contains {@code name}, at 16 bits. */
public record SoundCard(String name, int rateHz) {

  public SampleStream capture(int channels) throws IOException {
    TargetDataLine line = line(TargetDataLine.class);
    AudioFormat format = format(channels);
    try {
      // A second of buffer outlasts any pause of the garbage collector or the disk.
      line.open(format, rateHz * format.getFrameSize());
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw unavailable(e);
    }
    line.start();
    var input =
        new BlockInput() {
          @Override
          public int read(byte[] into, int offset, int length) {
            int count = line.read(into, offset, length);
            return count > 0 ? count : -1;
          }

          @Override
          public void close() {
            line.close();
          }
        };
    return new PcmStream(input, PcmFormat.named("s16le", channels, rateHz));
  }

  /** Returns when the last sample has been played. */
  public void play(float[] audio) throws IOException {
    byte[] pcm = WavWriter.pcm(audio);
    try (SourceDataLine line = line(SourceDataLine.class)) {
      line.open(format(1));
      line.start();
      if (line.write(pcm, 0, pcm.length) < pcm.length) {
        throw new IOException("the sound device '" + name + "' stopped in mid-call");
      }
      line.drain();
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw unavailable(e);
    }
  }

  private <T extends DataLine> T line(Class<T> kind) throws IOException {
    Line.Info wanted = new Line.Info(kind);
    List<Mixer.Info> all =
        Arrays.stream(AudioSystem.getMixerInfo())
            .filter(info -> AudioSystem.getMixer(info).isLineSupported(wanted))
            .toList();
    List<Mixer.Info> named = all.stream().filter(this::matches).toList();
    if (named.size() != 1) {
      throw new IOException(
          (named.isEmpty() ? "no sound device matches '" : "several sound devices match '")
              + name
              + "'; there are "
              + (all.isEmpty() ? "none" : all.stream().map(Mixer.Info::getName).toList()));
    }
    try {
      return kind.cast(AudioSystem.getMixer(named.get(0)).getLine(wanted));
    } catch (LineUnavailableException e) {
      throw unavailable(e);
    }
  }

  private boolean matches(Mixer.Info info) {
    return (info.getName() + " " + info.getDescription())
        .toLowerCase(Locale.ROOT)
        .contains(name.toLowerCase(Locale.ROOT));
  }

  private AudioFormat format(int channels) {
    return new AudioFormat(rateHz, Short.SIZE, channels, true, false);
  }

  private IOException unavailable(Exception cause) {
    return new IOException(
        "the sound device '" + name + "' cannot be opened: " + cause.getMessage(), cause);
  }
}
