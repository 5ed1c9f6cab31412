package org.shorewatch.launcher.recordings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.navtex.meaning.Meaning;
import org.shorewatch.protocol.navtex.merging.BestCopy;
import org.shorewatch.protocol.navtex.merging.Likeness;
import org.shorewatch.protocol.navtex.reading.Copy;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Prints NAVTEX messages: each as it comes, or with {@code --combine} the best copy of each. */
final class MessageLog {
  /** Bounds the cost of placing a copy whose header was missed. */
  private static final int MOST_TRIED = 100;

  /**
   * One site's copy.
   *
   * @param snrDb null when it is from a text, whose {@code seconds} mean nothing
   */
  record Reading(String file, String site, double seconds, @Nullable Double snrDb, Copy copy) {}

  private static final class Message {
    final List<Reading> readings = new ArrayList<>();
    Copy best;

    Message(Reading first) {
      readings.add(first);
      best = first.copy();
    }

    boolean takes(Reading reading) {
      boolean otherSite = readings.stream().noneMatch(old -> old.site().equals(reading.site()));
      if (!Likeness.sameMessage(best, reading.copy(), otherSite)) {
        return false;
      }
      readings.add(reading);
      // It only has to be good enough to recognise the rest by.
      if (readings.size() <= BestCopy.MOST_COPIES) {
        best = merged();
      }
      return true;
    }

    Copy merged() {
      return readings.size() == 1
          ? best
          : BestCopy.of(readings.stream().map(Reading::copy).toList());
    }
  }

  private final Output output;
  private final boolean combine;
  private final List<Reading> held = new ArrayList<>();

  MessageLog(Output output, boolean combine) {
    this.output = output;
    this.combine = combine;
  }

  void add(Reading reading) {
    if (combine) {
      held.add(reading);
    } else {
      print(new Message(reading));
    }
  }

  /** Prints what {@code --combine} has held back. */
  void finish() {
    // Copies with a header go first, so that the others have something to join.
    held.sort(Comparator.comparing((Reading reading) -> reading.copy().id() == null));
    List<Message> messages = new ArrayList<>();
    Map<String, List<Message>> byHeader = new HashMap<>();
    for (Reading reading : held) {
      List<Message> namesakes =
          byHeader.computeIfAbsent(reading.copy().header(), header -> new ArrayList<>());
      boolean joined =
          (reading.copy().id() == null ? messages : namesakes)
              .stream()
                  .filter(message -> Likeness.headersAgree(message.best, reading.copy()))
                  .sorted(
                      Comparator.comparingDouble(
                          m -> Math.abs(m.readings.get(0).seconds() - reading.seconds())))
                  .limit(MOST_TRIED)
                  .anyMatch(message -> message.takes(reading));
      if (!joined) {
        Message message = new Message(reading);
        messages.add(message);
        namesakes.add(message);
      }
    }
    messages.sort(Comparator.comparingDouble(message -> message.readings.get(0).seconds()));
    messages.forEach(this::print);
    held.clear();
  }

  private void print(Message message) {
    Copy copy = message.merged();
    Reading first = message.readings.get(0);
    // A text with no header is a warning as published, which has no NNNN to lack.
    boolean published = first.snrDb() == null && copy.header().equals(Copy.NO_HEADER);
    Meaning meaning =
        published ? Meaning.of(copy.text(), Instant.now()) : Meaning.of(copy, Instant.now());
    ObjectNode fields =
        Json.MAPPER
            .createObjectNode()
            .put("id", copy.id())
            .put("text", copy.text())
            .put("errorRate", copy.errorRate())
            .put("complete", copy.complete())
            .put("cut", copy.cut())
            .putPOJO("issuedAt", meaning.issuedAt())
            .putPOJO("expiresAt", meaning.expiresAt())
            .put("number", Objects.toString(meaning.number(), null))
            .putPOJO("cancels", meaning.cancels())
            .putPOJO("shapes", meaning.shapes());
    ArrayNode receptions = fields.putArray("receptions");
    for (Reading reading : message.readings) {
      receptions
          .addObject()
          .put("site", reading.site())
          .put("snrDb", reading.snrDb())
          .put("errorRate", reading.copy().errorRate())
          .put("complete", reading.copy().complete());
    }
    output.print(first.file(), first.seconds(), fields, heading(copy) + "\n" + copy.text() + "\n");
  }

  private static String heading(Copy copy) {
    return (copy.header().equals(Copy.NO_HEADER) ? "no header" : copy.header())
        + String.format(Locale.ROOT, ", %.1f%% lost", 100 * copy.errorRate())
        + (copy.cut() ? ", cut at " + Copy.LONGEST_TEXT + " characters" : "")
        + (copy.complete() || copy.cut() ? "" : ", no NNNN");
  }
}
