package org.shorewatch.benchmarks.dsc;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.shorewatch.modem.dsp.Downconverter;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Ending;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;
import org.shorewatch.protocol.radio.Mode;

/**
 * The yardstick: a matched filter for each tone, hard bits, and the DX/RX and error-check rules of
 * EN 300 338-1 §8.1. It tries eight bit timings and is told the centre, which flatters it.
 */
final class PlainDecoder {
  private static final int STEPS = 8;
  private static final int MOST_SYMBOLS = 34;

  private PlainDecoder() {}

  static Set<Symbols> decode(float[] audio, Mode mode, int sampleRate) {
    float[] upper =
        energies(audio, mode, sampleRate, Mode.NOMINAL_CENTRE_HZ + mode.shiftHz() / 2.0);
    float[] lower =
        energies(audio, mode, sampleRate, Mode.NOMINAL_CENTRE_HZ - mode.shiftHz() / 2.0);
    Set<Symbols> calls = new HashSet<>();
    for (int timing = 0; timing < STEPS; timing++) {
      int[] symbols = new int[lower.length / STEPS];
      int word = 0;
      for (int bit = 0; bit < symbols.length; bit++) {
        word =
            word >> 1
                | (lower[bit * STEPS + timing] > upper[bit * STEPS + timing]
                    ? 1 << (Word.BITS - 1)
                    : 0);
        symbols[bit] = Word.symbol(word);
      }
      for (int first = 0; first + Phasing.BITS < symbols.length; first++) {
        if (isPhased(symbols, first)) {
          read(symbols, first).ifPresent(calls::add);
        }
      }
    }
    return calls;
  }

  /** The tone's energy over the last bit, eight times a bit. */
  private static float[] energies(float[] audio, Mode mode, int sampleRate, double hz) {
    int rate = STEPS * mode.baud();
    float[] energies = new float[(int) ((long) audio.length * rate / sampleRate) + 1];
    float[][] last = new float[2][STEPS];
    int[] count = {0};
    new Downconverter(
            sampleRate,
            rate,
            hz,
            1.5 * mode.baud(),
            2.0 / mode.baud(),
            (re, im) -> {
              last[0][count[0] % STEPS] = re;
              last[1][count[0] % STEPS] = im;
              for (float[] part : last) {
                float sum = 0;
                for (float value : part) {
                  sum += value;
                }
                energies[count[0]] += sum * sum;
              }
              count[0]++;
            })
        .accept(audio, 0, audio.length);
    return energies;
  }

  private static boolean isPhased(int[] symbols, int first) {
    int[] found = new int[2];
    for (int word = 0; word < Phasing.WORDS; word++) {
      found[word % 2] +=
          Phasing.symbol(word) >= 0 && at(symbols, first, word) == Phasing.symbol(word) ? 1 : 0;
    }
    return found[1] > 0 && found[0] + found[1] >= 3;
  }

  private static Optional<Symbols> read(int[] symbols, int first) {
    int[] call = new int[MOST_SYMBOLS];
    for (int i = 0; i < call.length; i++) {
      call[i] = symbol(symbols, first, i);
      call[i] = call[i] < 0 && i == 0 ? symbol(symbols, first, -1) : call[i];
      if (call[i] < 0) {
        break;
      }
      if (i > 8 && Ending.SYMBOLS.contains(call[i - 1]) && Framing.errorCheck(call) == 0) {
        return Optional.of(Symbols.of(call).slice(0, i));
      }
    }
    return Optional.empty();
  }

  private static int symbol(int[] symbols, int first, int index) {
    int dx = at(symbols, first, Word.dx(index));
    int rx = at(symbols, first, Word.rx(index));
    return dx >= 0 && rx >= 0 && dx != rx ? Symbols.UNKNOWN : Math.max(dx, rx);
  }

  private static int at(int[] symbols, int first, int word) {
    int bit = first + word * Word.BITS;
    return bit < symbols.length ? symbols[bit] : Symbols.UNKNOWN;
  }
}
