package org.shorewatch.edge.spool;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One spooled record, as its file's name and size describe it.
 *
 * @param number rises with each record
 */
public record Entry(long number, Worth worth, String topic, long bytes) {
  private static final Pattern NAME =
      Pattern.compile("([0-9]{1,18})-(urgent|call|clip|noise)-([a-z.]+)\\.json");
  private static final int BLOCK_BYTES = 4096;

  static Optional<Entry> parse(String fileName, long bytes) {
    Matcher name = NAME.matcher(fileName);
    return name.matches()
        ? Optional.of(
            new Entry(
                Long.parseLong(name.group(1)),
                Worth.valueOf(name.group(2).toUpperCase(Locale.ROOT)),
                name.group(3).intern(),
                bytes))
        : Optional.empty();
  }

  String fileName() {
    return number + "-" + worth.name().toLowerCase(Locale.ROOT) + "-" + topic + ".json";
  }

  /** A file takes whole blocks. */
  long diskBytes() {
    return (bytes / BLOCK_BYTES + 1) * BLOCK_BYTES;
  }
}
