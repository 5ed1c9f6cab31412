package org.shorewatch.edge.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ObjIntConsumer;
import org.shorewatch.edge.audio.BadAudioException;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.Demodulator;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.radio.Mode;

/**
 * Demodulates a recording of one frequency. Each stereo side has its own demodulator, because
 * mixing would cancel sides in antiphase and add the noise of one to a call on the other.
 */
public final class Recording {
  private static final int BLOCK_SAMPLES = 4096;

  private Recording() {}

  /**
   * Gives each burst to {@code out} with its side, counted from 0.
   *
   * @throws IOException after everything that was readable has been given out
   */
  public static void demodulate(
      SampleStream audio, Mode mode, OptionalDouble centreHz, ObjIntConsumer<SoftBurst> out)
      throws IOException {
    demodulate(audio, mode, centreHz, (block, count) -> {}, out);
  }

  /** {@code blocks} sees the samples before the demodulators do. */
  static void demodulate(
      SampleStream audio,
      Mode mode,
      OptionalDouble centreHz,
      ObjIntConsumer<float[][]> blocks,
      ObjIntConsumer<SoftBurst> out)
      throws IOException {
    List<Demodulator> sides = demodulators(audio, mode, centreHz, out);
    float[][] block = new float[sides.size()][BLOCK_SAMPLES];
    boolean empty = true;
    try {
      for (int count = audio.read(block); count >= 0; count = audio.read(block)) {
        empty = false;
        blocks.accept(block, count);
        for (int side = 0; side < sides.size(); side++) {
          sides.get(side).accept(block[side], count);
        }
      }
    } finally {
      sides.forEach(Demodulator::flush);
    }
    if (empty) {
      throw new BadAudioException("it is empty: it holds no samples");
    }
  }

  /** What to call one side of a recording that is called {@code name}. */
  public static String sideName(String name, int side) {
    return switch (side) {
      case 0 -> name;
      case 1 -> name + " (right)";
      default -> name + " (track " + (side + 1) + ")";
    };
  }

  private static List<Demodulator> demodulators(
      SampleStream audio, Mode mode, OptionalDouble centreHz, ObjIntConsumer<SoftBurst> out)
      throws BadAudioException {
    Twins twins = new Twins(mode.baud());
    List<Demodulator> sides = new ArrayList<>();
    try {
      while (sides.size() < audio.channels()) {
        int side = sides.size();
        sides.add(
            Demodulator.of(
                mode,
                audio.rateHz(),
                centreHz,
                burst -> {
                  if (twins.isNew(burst, side)) {
                    out.accept(burst, side);
                  }
                }));
      }
    } catch (IllegalArgumentException e) {
      throw new BadAudioException(String.valueOf(e.getMessage()));
    }
    return sides;
  }
}
