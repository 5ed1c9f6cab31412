package org.shorewatch.launcher.recordings;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds back each call until no further copy can change it, and then prints it. */
final class CallLog {
  /** Stands in when a file does not say where it was heard. It is MF/HF, and is never printed. */
  static final Frequency NOT_KNOWN = Frequency.ofKhz(1605);

  /** Longer than the time from one MF/HF alert to its repeat. */
  private static final int SETTLED_SECONDS = 10;

  private final Output output;

  private final Map<String, RecoveredCall> held = new LinkedHashMap<>();
  private final Map<String, String> files = new HashMap<>();

  CallLog(Output output) {
    this.output = output;
  }

  /** Files have no time of day, so they are taken to begin at the epoch. */
  static Instant instant(double secondsIntoFile) {
    return Instant.EPOCH.plusNanos(Math.round(secondsIntoFile * 1e6) * 1000);
  }

  synchronized void siteIsFrom(String site, Input input) {
    files.put(site, input.name());
  }

  /** Standard input may never end, so its calls are printed once they have settled. */
  synchronized void hold(List<RecoveredCall> changed, boolean endless) {
    for (RecoveredCall call : changed) {
      held.put(call.id(), call);
      if (endless) {
        CompletableFuture.delayedExecutor(SETTLED_SECONDS, TimeUnit.SECONDS)
            .execute(() -> printIfUnchanged(call));
      }
    }
  }

  synchronized void printAll() {
    held.values().stream()
        .sorted(Comparator.comparing(RecoveredCall::firstHeardAt))
        .forEach(this::print);
    held.clear();
  }

  private synchronized void printIfUnchanged(RecoveredCall call) {
    if (held.remove(call.id(), call)) {
      print(call);
    }
  }

  private void print(RecoveredCall recovered) {
    CallRecord call = CallRecords.from(recovered);
    ObjectNode fields = Json.MAPPER.valueToTree(call);
    fields.remove(List.of("heardAt", "lastHeardAt"));
    if (recovered.frequency().equals(NOT_KNOWN)) {
      fields.putNull("frequencyKhz");
    }
    for (int i = 0; i < call.receptions().size(); i++) {
      JsonNode reception = fields.path("receptions").path(i);
      ((ObjectNode) reception)
          .put("time", Output.millis(seconds(call.receptions().get(i).heardAt())))
          .remove("heardAt");
    }
    String file = Objects.requireNonNull(files.get(call.receptions().get(0).site()));
    output.print(file, seconds(call.heardAt()), fields, text(call));
  }

  private static String text(CallRecord call) {
    int copies = call.receptions().size();
    String strongest =
        call.receptions().stream()
            .map(CallRecord.Reception::snrDb)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .map(snr -> String.format(Locale.ROOT, ", S/N %.0f dB", snr))
            .orElse("");
    return (call.status() == CallRecord.Status.OK ? "" : "DAMAGED  ")
        + call.summary()
        + " ["
        + (copies == 1 ? "1 copy" : copies + " copies")
        + strongest
        + "]"
        + call.notes().stream().map(note -> "\n    " + note).collect(Collectors.joining());
  }

  static double seconds(Instant heardAt) {
    return Duration.between(Instant.EPOCH, heardAt).toNanos() / 1e9;
  }
}
