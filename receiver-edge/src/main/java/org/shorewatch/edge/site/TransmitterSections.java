package org.shorewatch.edge.site;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shorewatch.edge.audio.WavWriter;
import org.shorewatch.edge.device.Address;
import org.shorewatch.edge.device.SoundCard;
import org.shorewatch.edge.receive.Demodulator;
import org.shorewatch.edge.transmit.Keying;
import org.shorewatch.edge.transmit.Radio;
import org.shorewatch.edge.transmit.Transmitter;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** The items of {@code transmitters}. */
final class TransmitterSections {
  private static final String KEYS =
      "frequencies-khz sound-card file rts rigctld sample-rate level key-delay-ms";

  private TransmitterSections() {}

  static List<Transmitter> read(Value list, Path folder) throws SiteFileException {
    List<Transmitter> transmitters = new ArrayList<>();
    Set<Frequency> taken = new HashSet<>();
    for (Value item : list.items()) {
      Section section = new Section(item, KEYS);
      int rateHz =
          section.get(
              "sample-rate",
              48_000,
              value -> value.whole(Demodulator.LOWEST_RATE_HZ, Demodulator.HIGHEST_RATE_HZ));
      transmitters.add(
          new Radio(
              frequencies(section, taken),
              output(section, rateHz, folder),
              rateHz,
              keying(section),
              section.get("level", 0.5, value -> value.number(0.01, 1)),
              Duration.ofMillis(section.get("key-delay-ms", 100, value -> value.whole(0, 2000)))));
    }
    return transmitters;
  }

  private static Set<Frequency> frequencies(Section section, Set<Frequency> taken)
      throws SiteFileException {
    Set<Frequency> frequencies = new HashSet<>();
    for (Value item : section.get("frequencies-khz").items()) {
      Frequency frequency = ReceiverSections.frequency(item);
      if (frequency.mode() == Mode.NAVTEX) {
        throw item.mistake("is a NAVTEX frequency, and the edge sends only DSC");
      }
      if (!taken.add(frequency)) {
        throw item.mistake("already has a transmitter");
      }
      frequencies.add(frequency);
    }
    if (frequencies.size() > 1 && !section.has("rigctld")) {
      throw section
          .get("frequencies-khz")
          .mistake("may list several frequencies only with rigctld, which tunes the radio");
    }
    return frequencies;
  }

  private static Radio.Output output(Section section, int rateHz, Path folder)
      throws SiteFileException {
    if (section.which("sound-card", "file").equals("sound-card")) {
      return new SoundCard(section.get("sound-card").text(), rateHz)::play;
    }
    Path file = section.get("file").parsed(folder::resolve);
    // Unlike Files.write, a channel can be interrupted, so a pipe that comes free late gets
    // nothing.
    return audio -> {
      try (FileChannel channel = FileChannel.open(file, CREATE, WRITE, TRUNCATE_EXISTING)) {
        Channels.newOutputStream(channel).write(WavWriter.wav(audio, rateHz));
      }
    };
  }

  private static Keying keying(Section section) throws SiteFileException {
    if (!section.has("rts") && !section.has("rigctld")) {
      return Keying.NONE;
    }
    return section.which("rts", "rigctld").equals("rts")
        ? Keying.rts(section.get("rts").text())
        : Keying.rigctld(section.get("rigctld").parsed(Address::parse));
  }
}
