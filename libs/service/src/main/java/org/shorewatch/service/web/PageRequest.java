package org.shorewatch.service.web;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code cursor} and {@code limit} parameters of a list. */
public record PageRequest(Cursor after, int limit) {
  public static final int DEFAULT_LIMIT = 100;
  public static final int MAX_LIMIT = 500;

  public static PageRequest of(@Nullable String cursor, @Nullable Integer limit) {
    if (limit != null && (limit < 1 || limit > MAX_LIMIT)) {
      throw Refusal.badParameter("limit", "must be 1 to " + MAX_LIMIT);
    }
    return new PageRequest(Cursor.parse(cursor), limit == null ? DEFAULT_LIMIT : limit);
  }

  /** How many rows to ask for: the extra one shows whether another page follows. */
  public int rowsToFetch() {
    return limit + 1;
  }

  public <T> Page<T> page(List<T> rows, Function<T, Cursor> place) {
    if (rows.size() <= limit) {
      return new Page<>(rows, null);
    }
    return new Page<>(List.copyOf(rows.subList(0, limit)), place.apply(rows.get(limit - 1)).text());
  }
}
