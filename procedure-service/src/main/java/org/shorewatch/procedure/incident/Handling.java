package org.shorewatch.procedure.incident;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.incident.IncidentRecord.Outcome;

/** All of an incident that does not follow from its calls. It is stored as JSON. */
@JsonAutoDetect(fieldVisibility = Visibility.ANY)
final class Handling {
  int version;
  @Nullable String owner;
  @Nullable String mergedInto;

  /** Set while the incident is closed. */
  @Nullable Outcome outcome;

  /** The latest closure covered the calls heard up to then. */
  Instant closedThrough = Instant.EPOCH;

  /** The calls that an operator has put here, which grouping leaves alone. */
  Set<String> pinned = new TreeSet<>();

  Set<String> reminded = new TreeSet<>();
  List<Answer> sent = new ArrayList<>();
  List<Entry> entries = new ArrayList<>();

  /** A sentence to follow another, or nothing. */
  String lastChange() {
    return entries.stream()
        .filter(entry -> entry.kind() != Entry.Kind.NOTE && entry.kind() != Entry.Kind.TIMER)
        .reduce((earlier, later) -> later)
        .map(
            last ->
                " The last change: "
                    + last.text()
                    + (last.by() == null ? "." : " (" + last.by() + ")."))
        .orElse("");
  }

  void takeOver(Handling other) {
    owner = owner == null ? other.owner : owner;
    reminded.addAll(other.reminded);
    sent.addAll(other.sent);
    entries.addAll(other.entries);
  }
}
