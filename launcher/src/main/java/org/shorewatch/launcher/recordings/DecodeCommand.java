package org.shorewatch.launcher.recordings;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "decode",
    description = "Print the calls or messages in recordings. Needs no platform.",
    sortOptions = false)
public final class DecodeCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--mode",
      required = true,
      paramLabel = "MODE",
      description = "dsc-hf, dsc-vhf, navtex or nmea.")
  String mode = "";

  @Option(
      names = "--combine",
      description = "The files are simultaneous recordings from different sites.")
  boolean combine;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Option(
      names = "--frequency",
      paramLabel = "KHZ",
      description = "Where the files were heard; it picks the channel out of IQ.")
  @Nullable Double frequencyKhz;

  @Mixin AudioOptions audio = new AudioOptions();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "WAV, MP3, FLAC, Ogg, SigMF or raw samples; - is standard input.")
  List<String> files = new ArrayList<>();

  @Override
  public Integer call() {
    audio.check();
    Decoder decoder = decoder(new Output(spec.commandLine().getOut(), json));
    int status =
        Input.readAll(
            files,
            spec.commandLine().getErr(),
            input -> {
              try {
                decoder.read(input);
              } finally {
                if (!combine) {
                  decoder.finish();
                }
              }
            });
    decoder.finish();
    return status;
  }

  private Decoder decoder(Output output) {
    return switch (mode) {
      case "dsc-hf" -> new DscDecoder(audio, Mode.DSC_HF, frequency(Mode.DSC_HF), combine, output);
      case "dsc-vhf" ->
          new DscDecoder(audio, Mode.DSC_VHF, frequency(Mode.DSC_VHF), combine, output);
      case "navtex" -> new NavtexDecoder(audio, frequency(Mode.NAVTEX), combine, output);
      case "nmea" ->
          new NmeaDecoder(
              frequencyKhz == null ? null : AudioOptions.frequency(frequencyKhz), combine, output);
      default ->
          throw new CannotProceed(
              "--mode must be dsc-hf, dsc-vhf, navtex or nmea, but it is '" + mode + "'.");
    };
  }

  private @Nullable Frequency frequency(Mode wanted) {
    Frequency frequency = frequencyKhz == null ? null : AudioOptions.frequency(frequencyKhz);
    if (frequency != null && frequency.mode() != wanted) {
      throw new CannotProceed(
          frequency + " carries " + Json.name(frequency.mode()) + ", but --mode is " + mode + ".");
    }
    return frequency;
  }
}
