package org.shorewatch.launcher.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * The index of a backup, which is a ZIP file: {@code contents.json}, then {@code tables/} in
 * PostgreSQL's COPY text, {@code topics/} in JSON Lines and {@code files/}.
 *
 * @param versions each schema's last migration, which the tables' columns follow
 * @param tables each after those that it refers to
 */
record Contents(
    int format,
    Instant takenAt,
    Map<String, String> versions,
    List<String> tables,
    List<String> topics,
    List<String> files) {
  static final int FORMAT = 1;
  static final String ENTRY = "contents.json";
}
