package org.shorewatch.launcher.recordings;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.audio.AudioFiles;
import org.shorewatch.edge.audio.IqAudio;
import org.shorewatch.edge.audio.PcmFormat;
import org.shorewatch.edge.audio.PcmStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.audio.SigMf;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import picocli.CommandLine.Option;

/** How {@code decode} and {@code replay} get audio out of their files. */
final class AudioOptions {
  @Option(
      names = {"--center", "--centre"},
      paramLabel = "HZ",
      description = "The audio frequency midway between the tones (default: find them).")
  @Nullable Double centreHz;

  @Option(
      names = "--raw",
      paramLabel = "FORMAT",
      description =
          "The files have no header: u8, s16le, s24le, s32le or f32le audio, or cu8, cs8, cs16 or cf32 IQ.")
  @Nullable String raw;

  @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate of raw files.")
  int rateHz;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "1 or 2, for raw audio (default: 1).")
  int channels = 1;

  @Option(
      names = "--iq",
      paramLabel = "KHZ",
      description = "The files hold IQ, centred on this radio frequency. SigMF says so itself.")
  @Nullable Double iqCentreKhz;

  /** Refuses options that no file could satisfy. */
  void check() {
    if (centreHz != null && !(centreHz > 0 && Double.isFinite(centreHz))) {
      throw new CannotProceed(
          "--center must be an audio frequency in Hz, but it is " + centreHz + ".");
    }
    if (raw == null && (rateHz != 0 || channels != 1)) {
      throw new CannotProceed("--rate and --channels describe raw files, so they need --raw.");
    }
    if (raw != null) {
      rawFormat(raw);
    }
  }

  static Frequency frequency(double khz) {
    if (!(khz >= 100 && khz <= 1_000_000)) {
      throw new CannotProceed(
          "--frequency is in kHz, such as 2187.5, 518 or 156525, but it is " + khz + ".");
    }
    if (khz < 400) {
      throw new CannotProceed("--frequency is in kHz, not MHz: channel 70 is 156525.");
    }
    return Frequency.ofKhz(khz);
  }

  OptionalDouble centreHz() {
    return centreHz == null ? OptionalDouble.empty() : OptionalDouble.of(centreHz);
  }

  /** Whether the options or the name say how to read it, so that its content need not. */
  boolean describes(Input input) {
    return raw != null || iqCentreKhz != null || SigMf.isNameOf(input.path());
  }

  /** IQ is tuned to {@code frequency}, or to its own centre when either is unknown. */
  SampleStream open(Input input, Mode mode, @Nullable Frequency frequency) throws IOException {
    OptionalDouble iqCentreHz =
        iqCentreKhz == null ? OptionalDouble.empty() : OptionalDouble.of(iqCentreKhz * 1000);
    boolean iq = iqCentreHz.isPresent();
    SampleStream samples;
    if (raw == null && SigMf.isNameOf(input.path())) {
      SigMf recording = SigMf.describe(input.path());
      iqCentreHz = iq ? iqCentreHz : recording.centreHz();
      iq = recording.complex();
      samples = recording.open();
    } else {
      iq |= raw != null && PcmFormat.isIq(raw);
      samples = samples(input.open());
    }
    double offsetHz =
        frequency == null ? 0 : frequency.hz() - iqCentreHz.orElse((double) frequency.hz());
    try {
      return iq ? IqAudio.tune(samples, mode, offsetHz) : samples;
    } catch (IOException e) {
      samples.close();
      throw e;
    }
  }

  private SampleStream samples(InputStream in) throws IOException {
    return raw == null ? AudioFiles.open(in) : new PcmStream(in, rawFormat(raw));
  }

  private PcmFormat rawFormat(String name) {
    if (rateHz <= 0 || channels < 1 || channels > 2) {
      throw new CannotProceed("--raw needs --rate in Hz, and --channels must be 1 or 2.");
    }
    try {
      return PcmFormat.named(name, channels, rateHz);
    } catch (IllegalArgumentException e) {
      throw new CannotProceed("--raw " + e.getMessage() + ".");
    }
  }
}
