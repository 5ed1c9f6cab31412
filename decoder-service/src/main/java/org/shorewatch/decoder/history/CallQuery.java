package org.shorewatch.decoder.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Refusal;

/**
 * A checked filter as SQL. A filter with alternatives becomes a union with one branch for each,
 * because an index gives page order for one value only.
 */
final class CallQuery {
  private static final int MOST_ALTERNATIVES = 40;

  private final List<String> conditions = new ArrayList<>();
  private final List<List<String>> choices = new ArrayList<>();
  private final Map<String, Object> parameters = new HashMap<>();
  private final @Nullable Instant until;
  private final @Nullable String since;
  private final @Nullable String site;

  CallQuery(CallFilter filter) {
    until = filter.until();
    since = filter.since() == null ? null : bind(SqlTime.of(filter.since()));
    if (isGiven(filter.mmsi())) {
      String mmsi = bind(mmsi("mmsi", filter.mmsi()));
      choices.add(
          Stream.of("sender", "addressee", "casualty").map(role -> role + " = " + mmsi).toList());
    }
    requireMmsi("from", "sender", filter.from());
    requireMmsi("to", "addressee", filter.to());
    requireMmsi("casualty", "casualty", filter.casualty());
    requireAny("type", filter.type());
    requireAny("category", filter.category());
    if (filter.frequencyKhz() != null) {
      require("frequency_hz =", frequency(filter.frequencyKhz()).hz());
    }
    if (filter.status() != null) {
      require("status =", Json.name(filter.status()));
    }
    if (filter.origin() != null) {
      require("origin =", Json.name(filter.origin()));
    }
    if (filter.area() != null && !filter.area().isEmpty()) {
      requireArea(filter.area());
    }
    site = isGiven(filter.site()) ? bind(Objects.requireNonNull(filter.site())) : null;
  }

  /** One upper bound only: given two, PostgreSQL may walk the index from the later. */
  Cursor start(Cursor after) {
    return until == null || after.at().isBefore(until) ? after : new Cursor(until, "");
  }

  /** Takes {@code :afterAt}, {@code :afterId} and {@code :rows} beside {@link #parameters}. */
  String sql() {
    List<String> all = new ArrayList<>(conditions);
    choices.stream().skip(1).forEach(choice -> all.add("(" + String.join(" or ", choice) + ")"));
    List<String> tables = new ArrayList<>();
    if (site == null || !conditions.isEmpty() || !choices.isEmpty()) {
      tables.add("calls");
    }
    if (site != null) {
      tables.add("call_sites");
      all.add("site = " + site);
    }
    // On each table, so that two indexes can be merged from the start of the page.
    for (String table : tables) {
      all.add("(%1$s.heard_at, %1$s.id) < (:afterAt, :afterId)".formatted(table));
      if (since != null) {
        all.add(table + ".heard_at >= " + since);
      }
    }
    String select =
        "(select heard_at, id from "
            + String.join(" join ", tables)
            + (tables.size() > 1 ? " using (heard_at, id)" : "")
            + " where "
            + String.join(" and ", all)
            + " and ";
    String branches =
        (choices.isEmpty() ? List.of("true") : choices.get(0))
            .stream()
                .map(alternative -> select + alternative + " order by 1 desc, 2 desc limit :rows)")
                .collect(Collectors.joining(" union "));
    return "select record from (select * from ("
        + branches
        + ") found order by 1 desc, 2 desc limit :rows) page"
        + " join calls using (id) order by page.heard_at desc, id desc";
  }

  /**
   * To run first, in the same transaction. A plan that was kept from a common value would search
   * the whole table for a rare one; and the planner takes the join with a site to be so small that
   * it would sort all of it.
   */
  String planning() {
    return "set local plan_cache_mode = force_custom_plan; set local jit = off; set local max_parallel_workers_per_gather = 0"
        + (site == null ? "" : "; set local enable_sort = off");
  }

  Map<String, Object> parameters() {
    return parameters;
  }

  private void require(String comparison, Object value) {
    conditions.add(comparison + " " + bind(value));
  }

  private String bind(Object value) {
    String name = "p" + parameters.size();
    parameters.put(name, value);
    return ":" + name;
  }

  private void requireMmsi(String parameter, String column, @Nullable String value) {
    if (isGiven(value)) {
      require(column + " =", mmsi(parameter, value));
    }
  }

  private void requireAny(String name, @Nullable List<String> values) {
    List<String> given =
        values == null
            ? List.of()
            : values.stream()
                .filter(CallQuery::isGiven)
                .map(value -> value.strip().toLowerCase(Locale.ROOT))
                .toList();
    if (given.size() > MOST_ALTERNATIVES
        || !given.stream().allMatch(value -> value.matches("[a-z0-9-]{1,40}"))) {
      throw Refusal.badParameter(
          name,
          "must be up to " + MOST_ALTERNATIVES + " names as calls spell them, separated by commas");
    }
    if (!given.isEmpty()) {
      choices.add(given.stream().map(value -> name + " = " + bind(value)).toList());
    }
  }

  private void requireArea(List<Double> edges) {
    if (edges.size() != 4
        || edges.stream().anyMatch(Objects::isNull)
        || !(Math.abs(edges.get(0)) <= 180
            && Math.abs(edges.get(2)) <= 180
            && -90 <= edges.get(1)
            && edges.get(1) <= edges.get(3)
            && edges.get(3) <= 90)) {
      throw Refusal.badParameter(
          "area", "must be west,south,east,north in degrees, such as -6,49,-2,51");
    }
    conditions.add("lat between " + bind(edges.get(1)) + " and " + bind(edges.get(3)));
    String joint = edges.get(0) <= edges.get(2) ? " and " : " or ";
    conditions.add("(lon >= " + bind(edges.get(0)) + joint + "lon <= " + bind(edges.get(2)) + ")");
  }

  private static boolean isGiven(@Nullable String value) {
    return value != null && !value.isBlank();
  }

  private static String mmsi(String parameter, @Nullable String value) {
    String digits = value == null ? "" : value.replace(" ", "");
    if (!digits.matches("[0-9]{9}")) {
      throw Refusal.badParameter(parameter, "must be nine digits, leading zeros included");
    }
    return digits;
  }

  private static Frequency frequency(double khz) {
    if (!(khz >= 1 && khz < 1e7)) {
      throw Refusal.badParameter("frequencyKhz", "must be a frequency in kHz, such as 2187.5");
    }
    return Frequency.ofKhz(khz);
  }
}
