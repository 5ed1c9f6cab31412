package org.shorewatch.procedure.incident;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;

/**
 * Sorts calls into one group for each casualty. They are placed in an order that their content
 * fixes, clearest first, so arrival order cannot matter and a vague call cannot join two groups.
 */
final class Grouping {
  static final Comparator<Casualty> CLEAREST_FIRST =
      Comparator.<Casualty, Boolean>comparing(call -> call.record().casualty() == null)
          .thenComparingLong(
              call -> call.record().symbols().stream().filter(Objects::isNull).count())
          .thenComparing(Casualty::isAnswer)
          .thenComparing(call -> call.record().heardAt())
          .thenComparing(call -> call.record().id());

  /** The calls of one casualty, and the incident that they belong to once that is settled. */
  static final class Group {
    final List<Casualty> calls = new ArrayList<>();
    @Nullable Incident incident;

    private boolean admits(Casualty call) {
      return incident == null || incident.admits(call);
    }
  }

  private final Set<Group> groups = new LinkedHashSet<>();
  private final Map<String, Group> byCall = new HashMap<>();
  private final Map<String, Set<Group>> byIdentity = new HashMap<>();
  private final List<Casualty> placed = new ArrayList<>();

  /** The calls that operators have pinned to {@code incidents} stay there, and attract others. */
  Grouping(List<Incident> incidents, Map<String, Casualty> calls) {
    for (Incident incident : incidents) {
      Group group = new Group();
      group.incident = incident;
      incident.handling().pinned.stream()
          .map(calls::get)
          .filter(Objects::nonNull)
          .forEach(call -> place(call, group));
    }
    List<Casualty> loose =
        calls.values().stream()
            .filter(call -> !byCall.containsKey(call.record().id()))
            .sorted(CLEAREST_FIRST)
            .toList();
    for (Casualty call : loose) {
      place(
          call,
          (call.record().casualty() == null ? byLikeness(call) : byName(call))
              .orElseGet(Group::new));
    }
  }

  Collection<Group> groups() {
    return groups;
  }

  Group groupOf(Casualty call) {
    return Objects.requireNonNull(byCall.get(call.record().id()));
  }

  private void place(Casualty call, Group group) {
    groups.add(group);
    group.calls.add(call);
    placed.add(call);
    byCall.put(call.record().id(), group);
    if (call.record().casualty() != null) {
      byIdentity.computeIfAbsent(identity(call), key -> new LinkedHashSet<>()).add(group);
    }
  }

  /** There are several only after a closure or a split. */
  private Optional<Group> byName(Casualty call) {
    Comparator<Casualty> nearest = nearestTo(call);
    return byIdentity.getOrDefault(identity(call), Set.of()).stream()
        .filter(group -> group.admits(call))
        .min(
            Comparator.comparing(
                group -> group.calls.stream().min(nearest).orElseThrow(), nearest));
  }

  /** Likeness to another vague call must not carry it to a casualty that it cannot be. */
  private Optional<Group> byLikeness(Casualty call) {
    return placed.stream()
        .sorted(nearestTo(call))
        .filter(other -> groupOf(other).admits(call) && call.sameAs(other))
        .filter(
            other ->
                other.record().casualty() != null
                    || groupOf(other).calls.stream().noneMatch(call::namesAnother))
        .findFirst()
        .map(this::groupOf);
  }

  private static Comparator<Casualty> nearestTo(Casualty call) {
    CallRecord ours = call.record();
    return Comparator.<Casualty, Duration>comparing(
            other -> Duration.between(ours.heardAt(), other.record().heardAt()).abs())
        .thenComparing(other -> other.record().id());
  }

  private static String identity(Casualty call) {
    return call.record().origin() + " " + call.record().casualty();
  }
}
