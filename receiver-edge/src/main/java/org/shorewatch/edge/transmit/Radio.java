package org.shorewatch.edge.transmit;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.shorewatch.protocol.radio.Frequency;

/**
 * A real transmitter: audio to an output while the radio is keyed.
 *
 * @param level the audio's peak, as a fraction of full scale
 * @param keyDelay how long the radio needs from keying to full power
 */
public record Radio(
    Set<Frequency> frequencies,
    Output output,
    int rateHz,
    Keying keying,
    double level,
    Duration keyDelay)
    implements Transmitter {
  /**
   * Beyond the call's own length. A jammed output must not leave a carrier on a distress channel.
   */
  private static final Duration GRACE = Duration.ofSeconds(3);

  /** A sound device or a file. */
  public interface Output {
    void play(float[] audio) throws IOException;
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public boolean covers(Frequency frequency) {
    return frequencies.contains(frequency);
  }

  @Override
  public void send(Frequency frequency, float[] audio) throws IOException {
    float[] scaled = new float[audio.length];
    for (int i = 0; i < audio.length; i++) {
      scaled[i] = (float) (audio[i] * level);
    }
    long lengthNanos = Math.round(audio.length * 1e9 / rateHz);
    try (Closeable keyed = keying.key(frequency)) {
      Thread.sleep(keyDelay.toMillis());
      long ends = System.nanoTime() + lengthNanos;
      play(scaled, lengthNanos + GRACE.toNanos());
      // A file or a pipe takes the audio faster than it is played.
      TimeUnit.NANOSECONDS.sleep(ends - System.nanoTime());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the site was stopped in mid-call");
    }
  }

  @Override
  public void release() throws IOException {
    keying.release();
  }

  private void play(float[] audio, long limitNanos) throws IOException, InterruptedException {
    var playing =
        new FutureTask<>(
            () -> {
              output.play(audio);
              return true;
            });
    Thread player = new Thread(playing, "transmit audio");
    player.setDaemon(true);
    player.start();
    try {
      playing.get(limitNanos, TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (TimeoutException e) {
      throw new IOException("its audio output is jammed", e);
    } finally {
      // An output that comes free later must not play a call that has been reported as failed.
      playing.cancel(true);
    }
  }
}
