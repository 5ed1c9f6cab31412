package org.shorewatch.edge.site;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.shorewatch.edge.audio.AudioFiles;
import org.shorewatch.edge.audio.PacedStream;
import org.shorewatch.edge.audio.PcmFormat;
import org.shorewatch.edge.audio.PcmStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.audio.SigMf;
import org.shorewatch.edge.device.Address;
import org.shorewatch.edge.device.RtlTcp;
import org.shorewatch.edge.device.SoundCard;
import org.shorewatch.edge.feed.Source;
import org.shorewatch.modem.iq.Channeliser;

/**
 * A source of samples as a site file describes it.
 *
 * @param iqCentreHz the radio frequency at the centre of IQ; empty for audio
 */
record Samples(Source<SampleStream> source, int rateHz, int channels, OptionalDouble iqCentreHz) {
  private static final int SOUND_CARD_RATE_HZ = 48_000;
  private static final int RTL_RATE_HZ = 2_400_000;

  static Samples read(Section section, String key, Path folder) throws SiteFileException {
    return switch (key) {
      case "rtl-tcp" -> rtlTcp(section);
      case "sound-card" -> soundCard(section);
      case "file" -> file(section, folder);
      default -> raw(section, key, folder);
    };
  }

  private static Samples rtlTcp(Section section) throws SiteFileException {
    int rateHz = section.get("sample-rate", RTL_RATE_HZ, Samples::rate);
    if (!RtlTcp.supportsRate(rateHz)) {
      throw section
          .get("sample-rate")
          .mistake("must be 225001 to 300000, or 900001 to 3200000, for an RTL-SDR");
    }
    double centreHz = centreHz(section.get("center-khz"));
    var source =
        new RtlTcp(
            section.get("rtl-tcp").parsed(Address::parse),
            Math.round(centreHz),
            rateHz,
            section.get(
                "gain-db", OptionalDouble.empty(), gain -> OptionalDouble.of(gain.number(-10, 60))),
            section.get("ppm", 0, ppm -> ppm.whole(-1000, 1000)),
            section.get("direct-sampling", false, Value::flag));
    return new Samples(source, rateHz, 2, OptionalDouble.of(centreHz));
  }

  private static Samples soundCard(Section section) throws SiteFileException {
    var card =
        new SoundCard(
            section.get("sound-card").text(),
            section.get("sample-rate", SOUND_CARD_RATE_HZ, Samples::rate));
    OptionalDouble centreHz = optionalCentreHz(section, OptionalDouble.empty());
    int channels = centreHz.isPresent() ? 2 : channels(section);
    return new Samples(() -> card.capture(channels), card.rateHz(), channels, centreHz);
  }

  private static Samples raw(Section section, String key, Path folder) throws SiteFileException {
    String name = section.get("format").text();
    section.get("format").mustSatisfy(() -> PcmFormat.named(name, 1, 1));
    boolean iq = PcmFormat.isIq(name);
    PcmFormat format =
        PcmFormat.named(name, iq ? 2 : channels(section), rate(section.get("sample-rate")));
    Source<InputStream> bytes = Transports.read(section, key, folder, format.frameBytes());
    return new Samples(
        () -> new PcmStream(bytes.open(), format),
        format.rateHz(),
        format.channels(),
        iq ? OptionalDouble.of(centreHz(section.get("center-khz"))) : OptionalDouble.empty());
  }

  /** A recording plays once, in real time. */
  private static Samples file(Section section, Path folder) throws SiteFileException {
    Value name = section.get("file");
    Path file = name.parsed(folder::resolve);
    Samples samples;
    try {
      SigMf sigMf = SigMf.isNameOf(file) ? SigMf.describe(file) : null;
      Source<SampleStream> recording =
          sigMf != null ? sigMf::open : () -> AudioFiles.open(new FileInputStream(file.toFile()));
      try (SampleStream head = recording.open()) {
        OptionalDouble centreHz =
            sigMf != null && sigMf.complex() ? sigMf.centreHz() : OptionalDouble.empty();
        samples = new Samples(once(recording), head.rateHz(), head.channels(), centreHz);
      }
      if (sigMf != null
          && sigMf.complex()
          && sigMf.centreHz().isEmpty()
          && !section.has("center-khz")) {
        throw new IOException("it does not say where it was tuned; add center-khz");
      }
    } catch (IOException e) {
      throw name.mistake("cannot be played: " + e.getMessage());
    }
    return new Samples(
        samples.source,
        samples.rateHz,
        samples.channels,
        optionalCentreHz(section, samples.iqCentreHz));
  }

  private static Source<SampleStream> once(Source<SampleStream> recording) {
    AtomicBoolean played = new AtomicBoolean();
    return () -> {
      if (played.getAndSet(true)) {
        throw new IOException("the recording has ended");
      }
      return new PacedStream(recording.open());
    };
  }

  private static int channels(Section section) throws SiteFileException {
    return section.get("stereo", false, Value::flag) ? 2 : 1;
  }

  private static int rate(Value value) throws SiteFileException {
    return value.whole(Channeliser.LOWEST_RATE_HZ, Channeliser.HIGHEST_RATE_HZ);
  }

  private static OptionalDouble optionalCentreHz(Section section, OptionalDouble absent)
      throws SiteFileException {
    return section.get("center-khz", absent, value -> OptionalDouble.of(centreHz(value)));
  }

  private static double centreHz(Value value) throws SiteFileException {
    return 1000 * value.number(0, 2_000_000);
  }
}
