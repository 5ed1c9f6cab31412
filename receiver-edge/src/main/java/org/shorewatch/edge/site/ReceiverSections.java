package org.shorewatch.edge.site;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.shorewatch.edge.bits.HardBits;
import org.shorewatch.edge.bits.Packing;
import org.shorewatch.edge.device.Address;
import org.shorewatch.edge.device.Datagrams;
import org.shorewatch.edge.feed.AudioTap;
import org.shorewatch.edge.feed.ByteFeed;
import org.shorewatch.edge.feed.Feed;
import org.shorewatch.edge.feed.IqTap;
import org.shorewatch.edge.feed.SampleFeed;
import org.shorewatch.edge.feed.Sentences;
import org.shorewatch.edge.feed.Source;
import org.shorewatch.edge.feed.Tap;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.receive.Demodulator;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.scan.ScanPlan;
import org.shorewatch.edge.scan.ScanTap;
import org.shorewatch.modem.iq.Channeliser;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** The items of {@code receivers}: each one source, and the channels that it carries. */
final class ReceiverSections {
  private static final String SOURCES = "rtl-tcp sound-card file pipe command tcp udp serial";
  private static final String CHANNEL_KEYS = "name frequency-khz side center-hz";
  private static final String KEYS =
      CHANNEL_KEYS
          + " channels scan "
          + SOURCES
          + " format sample-rate stereo center-khz gain-db ppm direct-sampling baud interface source-id invert"
          + " dead-below-dbfs squelched silent-after-seconds";
  private static final Map<String, Packing> BITS =
      Map.of(
          "bits",
          Packing.ONE_A_BYTE,
          "bits-lsb-first",
          Packing.LSB_FIRST,
          "bits-msb-first",
          Packing.MSB_FIRST);

  /**
   * An SDR's noise may lie far below a sound card's, so only a converter at rest counts as dead.
   */
  private static final double DEAD_IQ_DBFS = -160;

  private final Site site;
  private final Path folder;
  private final Map<String, Integer> nameLines = new HashMap<>();

  ReceiverSections(Site site, Path folder) {
    this.site = site;
    this.folder = folder;
  }

  Feed<?> read(Value item) throws SiteFileException {
    Section section = new Section(item, KEYS);
    String source = section.which(SOURCES.split(" "));
    boolean carriesBytes = !List.of("rtl-tcp", "sound-card", "file").contains(source);
    String format = carriesBytes ? section.get("format").text().toLowerCase(Locale.ROOT) : "";
    Feed<?> feed =
        format.equals("nmea") || BITS.containsKey(format)
            ? bytes(section, source, format)
            : samples(section, source);
    section.requireAllUsed();
    return feed;
  }

  private Feed<?> bytes(Section section, String key, String format) throws SiteFileException {
    Receiver receiver = receiver(section, site.origin());
    Duration patience =
        Duration.ofSeconds(section.get("silent-after-seconds", 0, value -> value.whole(1, 86_400)));
    Packing packing = BITS.get(format);
    Source<InputStream> source =
        Transports.read(section, key, folder, packing == null ? Datagrams.LINES : 1);
    if (packing == null) {
      String sourceId = section.has("source-id") ? section.get("source-id").text() : null;
      return new ByteFeed(source, receiver, patience, new Sentences.Format(sourceId));
    }
    boolean inverted = section.get("invert", false, Value::flag);
    return new ByteFeed(source, receiver, patience, new HardBits.Format(packing, inverted));
  }

  private Feed<?> samples(Section section, String key) throws SiteFileException {
    Samples samples = Samples.read(section, key, folder);
    Origin origin =
        key.equals("file") && site.origin() == Origin.LIVE ? Origin.REPLAYED : site.origin();
    boolean iq = samples.iqCentreHz().isPresent();
    if (!iq) {
      section
          .get(section.has("sample-rate") ? "sample-rate" : key)
          .mustSatisfy(() -> Demodulator.requireRate(samples.rateHz()));
    }
    List<Tap> taps = new ArrayList<>();
    if (section.has("scan") && !iq) {
      taps.add(scan(section, samples, origin));
    } else if (section.has("channels")) {
      for (Value item : section.get("channels").items()) {
        Section channel = new Section(item, CHANNEL_KEYS);
        taps.add(tap(channel, samples, origin));
        channel.requireAllUsed();
      }
    } else {
      taps.add(tap(section, samples, origin));
    }
    double deadBelowDbfs =
        section.get("squelched", false, Value::flag)
            ? Double.NEGATIVE_INFINITY
            : section.get(
                "dead-below-dbfs",
                iq ? DEAD_IQ_DBFS : SampleFeed.DEAD_AUDIO_DBFS,
                value -> value.number(-190, 0));
    return new SampleFeed(samples.source(), taps, deadBelowDbfs);
  }

  private Tap tap(Section channel, Samples samples, Origin origin) throws SiteFileException {
    Receiver receiver = receiver(channel, origin);
    Mode mode = receiver.channel().mode();
    if (samples.iqCentreHz().isPresent()) {
      double offsetHz = receiver.channel().frequency().hz() - samples.iqCentreHz().getAsDouble();
      channel
          .get("frequency-khz")
          .mustSatisfy(() -> Channeliser.requireFit(mode, samples.rateHz(), offsetHz));
      return new IqTap(receiver, offsetHz);
    }
    return new AudioTap(receiver, side(channel, samples), centreHz(channel, mode, samples));
  }

  private Tap scan(Section section, Samples samples, Origin origin) throws SiteFileException {
    Section scan = new Section(section.get("scan"), "rigctld frequencies-khz settle-ms");
    List<Receiver> receivers = new ArrayList<>();
    for (Value item : scan.get("frequencies-khz").items()) {
      Frequency frequency = frequency(item);
      if (frequency.mode() != Mode.DSC_HF) {
        throw item.mistake(
            "must be an MF/HF DSC frequency, since no other call has dots long enough to scan for");
      }
      receivers.add(
          receiver(item, SiteFile.name(section.get("name")) + " " + frequency, frequency, origin));
    }
    Duration settle =
        scan.get("settle-ms", ScanPlan.SETTLE, value -> Duration.ofMillis(value.whole(0, 1000)));
    section.get("scan").mustSatisfy(() -> ScanPlan.requireFeasible(receivers.size(), settle));
    var plan =
        new ScanPlan(
            receivers,
            centreHz(section, Mode.DSC_HF, samples).orElse(Mode.NOMINAL_CENTRE_HZ),
            settle);
    return new ScanTap(plan, scan.get("rigctld").parsed(Address::parse), side(section, samples));
  }

  private static int side(Section channel, Samples samples) throws SiteFileException {
    if (samples.channels() == 1 && channel.has("side")) {
      throw channel.get("side").mistake("needs a stereo source; add 'stereo: true'");
    }
    return samples.channels() == 1 || channel.get("side").oneOf("left", "right").equals("left")
        ? 0
        : 1;
  }

  private static OptionalDouble centreHz(Section channel, Mode mode, Samples samples)
      throws SiteFileException {
    OptionalDouble centreHz =
        channel.get(
            "center-hz",
            OptionalDouble.empty(),
            value -> OptionalDouble.of(value.number(100, 96_000)));

    if (centreHz.isPresent()) {
      channel
          .get("center-hz")
          .mustSatisfy(() -> Demodulator.requireFit(mode, samples.rateHz(), centreHz));
    }
    return centreHz;
  }

  private Receiver receiver(Section channel, Origin origin) throws SiteFileException {
    Value name = channel.get("name");
    return receiver(name, SiteFile.name(name), frequency(channel.get("frequency-khz")), origin);
  }

  private Receiver receiver(Value at, String name, Frequency frequency, Origin origin)
      throws SiteFileException {
    Integer earlier = nameLines.putIfAbsent(name, at.line());
    if (earlier != null) {
      throw at.mistake("repeats the receiver '" + name + "' of line " + earlier);
    }
    return new Receiver(new Channel(site.name(), name, frequency, origin));
  }

  static Frequency frequency(Value khz) throws SiteFileException {
    return Frequency.ofKhz(khz.number(400, 1_000_000));
  }
}
