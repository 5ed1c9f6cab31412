package org.shorewatch.edge.site;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shorewatch.edge.device.Address;
import org.shorewatch.edge.device.CommandOutput;
import org.shorewatch.edge.device.Datagrams;
import org.shorewatch.edge.device.Pipes;
import org.shorewatch.edge.device.SerialLine;
import org.shorewatch.edge.feed.Source;

/** The keys that say where a receiver's bytes come from. */
final class Transports {
  /** The speed of IEC 61162-1. */
  private static final int BAUD = 4800;

  private Transports() {}

  /** {@code frameBytes} is the unit that a datagram holds whole, or {@link Datagrams#LINES}. */
  static Source<InputStream> read(Section section, String key, Path folder, int frameBytes)
      throws SiteFileException {
    Value value = section.get(key);
    switch (key) {
      case "tcp" -> {
        Address server = value.parsed(Address::parse);
        return () -> server.connect().getInputStream();
      }
      case "udp" -> {
        Address local = value.parsed(Address::parse);
        String network = local.isMulticast() ? section.get("interface").text() : null;
        return () -> Datagrams.listen(local, network, frameBytes);
      }
      case "serial" -> {
        String device = value.text();
        int baud = section.get("baud", BAUD, speed -> speed.whole(50, 4_000_000));
        return () -> SerialLine.open(device, baud);
      }
      case "command" -> {
        List<String> words = words(value);
        return () -> CommandOutput.start(words);
      }
      default -> {
        Path pipe = value.parsed(folder::resolve);
        return value.text().equals("-") ? Pipes::standardInput : () -> Pipes.named(pipe);
      }
    }
  }

  private static List<String> words(Value command) throws SiteFileException {
    if (!command.isList()) {
      if (command.text().chars().anyMatch(c -> "|<>;&\"'$".indexOf(c) >= 0)) {
        throw command.mistake(
            "is run without a shell; for quotes or pipes write a list, as in [sh, -c, 'a | b']");
      }
      return List.of(command.text().split("\\s+"));
    }
    List<String> words = new ArrayList<>();
    for (Value word : command.items()) {
      words.add(word.text());
    }
    return words;
  }
}
