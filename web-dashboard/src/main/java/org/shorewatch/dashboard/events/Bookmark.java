package org.shorewatch.dashboard.events;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An event id, such as {@code 1769868300_a0.17_c2.905}: a time, and the last offset sent from each
 * partition. Offsets are Kafka's, so any instance can resume from it.
 */
record Bookmark(Instant at, Map<String, Long> offsets) {
  private static final Pattern TIME = Pattern.compile("\\d{1,12}(?=_|$)");
  private static final Pattern PLACE = Pattern.compile("_([a-z]\\d{1,5})\\.(\\d{1,18})");

  /** An id that cannot be read counts as very old, so the client is told to fetch everything. */
  static Bookmark parse(String id) {
    Matcher time = TIME.matcher(id);
    Map<String, Long> offsets = new TreeMap<>();
    if (!time.lookingAt()) {
      return new Bookmark(Instant.MIN, offsets);
    }
    PLACE
        .matcher(id)
        .results()
        .forEach(place -> offsets.put(place.group(1), Long.parseLong(place.group(2))));
    return new Bookmark(Instant.ofEpochSecond(Long.parseLong(time.group())), offsets);
  }

  String text() {
    return offsets.entrySet().stream()
        .filter(place -> place.getValue() != Track.START)
        .map(place -> "_" + place.getKey() + "." + place.getValue())
        .collect(Collectors.joining("", Long.toString(at.getEpochSecond()), ""));
  }
}
