package org.shorewatch.navtex.archive;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Refusal;

/** A checked filter as SQL. */
final class MessageQuery {
  private static final int LONGEST_SEARCH = 200;

  private final StringBuilder conditions = new StringBuilder();
  private final Map<String, Object> parameters = new HashMap<>();

  MessageQuery(MessageFilter filter, Instant now) {
    if (filter.q() != null && !filter.q().isBlank()) {
      require("words @@ to_tsquery('simple', ?)", search(filter.q()));
    }
    String header = letter("station", filter.station()) + letter("subject", filter.subject());
    if (!header.equals("__")) {
      require("header like ?", header + "%");
    }
    if (filter.frequencyKhz() != null) {
      require("frequency_hz = ?", Math.round(filter.frequencyKhz() * 1000));
    }
    if (filter.origin() != null) {
      require("origin = ?", Json.name(filter.origin()));
    }
    if (filter.shown() != null) {
      require("shown = ?", filter.shown());
    }
    if (filter.inForce() != null) {
      require(
          filter.inForce() ? "in_force_until > ?" : "(in_force_until > ?) is not true",
          SqlTime.of(now));
    }
    if (filter.since() != null) {
      require("last_heard_at >= ?", SqlTime.of(filter.since()));
    }
    if (filter.until() != null) {
      require("last_heard_at < ?", SqlTime.of(filter.until()));
    }
  }

  /** PostgreSQL would take BALTIC.FLENSBURG for a host name, and 321/26 for a path. */
  static String words(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }

  MessageQuery chartedOnly() {
    require("charted = ?", true);
    return this;
  }

  /** Each begins with "and". */
  String conditions() {
    return conditions.toString();
  }

  Map<String, Object> parameters() {
    return parameters;
  }

  private void require(String condition, Object value) {
    String name = "p" + parameters.size();
    parameters.put(name, value);
    conditions.append(" and ").append(condition.replace("?", ":" + name));
  }

  private static String search(String typed) {
    if (typed.length() > LONGEST_SEARCH) {
      throw Refusal.badParameter("q", "must be at most " + LONGEST_SEARCH + " characters");
    }
    return Stream.of(typed.split("\\s+", -1))
        .map(MessageQuery::words)
        .filter(term -> !term.isEmpty())
        .map(term -> term.replace(" ", " <-> ") + ":*")
        .collect(joining(" & "));
  }

  private static String letter(String name, @Nullable String given) {
    if (given == null || given.isBlank()) {
      return "_";
    }
    if (!given.strip().matches("[A-Za-z]")) {
      throw Refusal.badParameter(name, "must be one letter from A to Z");
    }
    return given.strip().toUpperCase(Locale.ROOT);
  }
}
