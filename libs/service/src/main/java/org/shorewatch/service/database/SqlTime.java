package org.shorewatch.service.database;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** The JDBC driver takes no {@link Instant}. */
public final class SqlTime {
  private SqlTime() {}

  public static OffsetDateTime of(Instant time) {
    return time.atOffset(ZoneOffset.UTC);
  }
}
