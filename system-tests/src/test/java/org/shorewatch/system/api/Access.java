package org.shorewatch.system.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.springframework.core.io.ClassPathResource;

/** Who may use a route. */
enum Access {
  ANYONE("Needs no login."),
  VIEWER("Any role."),
  OPERATOR("Needs the operator role."),
  TRANSMITTER("Needs the operator role and the right to transmit."),
  ADMINISTRATOR("Needs the administrator role.");

  static final String TABLE = "route-access.txt";

  final String inWords;

  Access(String inWords) {
    this.inWords = inWords;
  }

  /** By the name of each route. */
  static Map<String, Access> table() throws IOException {
    Map<String, Access> table = new TreeMap<>();
    new ClassPathResource(TABLE)
        .getContentAsString(UTF_8)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split("\\s+"))
        .forEach(row -> table.put(row[1] + " " + row[2], valueOf(row[0].toUpperCase(Locale.ROOT))));
    return table;
  }

  boolean admits(Caller caller) {
    return switch (this) {
      case ANYONE, VIEWER -> true;
      case OPERATOR -> caller.role() != Role.VIEWER;
      case TRANSMITTER -> caller.role() != Role.VIEWER && caller.mayTransmit();
      case ADMINISTRATOR -> caller.role() == Role.ADMINISTRATOR;
    };
  }
}
