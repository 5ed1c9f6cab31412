package org.shorewatch.protocol.nmea;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;

/** Turns one radio's DSC, DSE, NRX and FSI sentences into calls and messages. Not thread-safe. */
public final class SentenceReader {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int MOST_OPEN = 16;

  /** A call that a DSE may still add to. Radios name either its sender or its casualty there. */
  private record Open(Report.Call call, String sender, String casualty) {}

  private final Consumer<Report> out;
  private final Deque<Open> calls = new ArrayDeque<>();
  private final Map<String, NrxMessage> messages = new LinkedHashMap<>();
  private @Nullable Frequency tunedTo;

  public SentenceReader(Consumer<Report> out) {
    this.out = out;
  }

  /** Returns whether the line held a sentence of any kind with a right checksum. */
  public boolean accept(String line, Instant now) {
    giveUpWaiting(now);
    List<Sentence> sentences = Sentence.findAll(line);
    for (Sentence sentence : sentences) {
      switch (isGarbledCall(sentence) ? "DSC" : sentence.type()) {
        case "DSC" -> DscReading.of(sentence).ifPresent(read -> call(sentence, read, now));
        case "DSE" -> expansion(sentence);
        case "NRX" -> NrxPart.of(sentence).ifPresent(part -> text(part, now));
        case "FSI" -> tuning(sentence);
        default -> {}
      }
    }
    return sentences.stream().anyMatch(Sentence::intact);
  }

  /** Reports, as incomplete, the messages whose remaining sentences are overdue. */
  public void giveUpWaiting(Instant now) {
    Instant overdue = now.minus(PATIENCE);
    calls.removeIf(open -> open.call().at().isBefore(overdue));
    release(message -> message.lastAt().isBefore(overdue));
  }

  /** Reports whatever the end of the stream cut short. */
  public void flush() {
    release(message -> true);
  }

  /** Noise may have hit the type of a sentence that otherwise looks like a distress call. */
  private static boolean isGarbledCall(Sentence sentence) {
    return !sentence.intact()
        && sentence.field(2).matches("[0-9]{10}")
        && (sentence.field(1).equals("12") || sentence.field(3).equals("12"));
  }

  private void call(Sentence sentence, DscReading.Result read, Instant now) {
    var call = new Report.Call(now, tunedTo, read.symbols(), Symbols.NONE, read.intact());
    if (calls.size() == MOST_OPEN) {
      calls.removeLast();
    }
    calls.addFirst(
        new Open(
            call, DscReading.identity(sentence.field(2)), DscReading.identity(sentence.field(8))));
    out.accept(call);
  }

  // A damaged expansion is left out: the call's own position is coarser, but right.
  private void expansion(Sentence sentence) {
    String station = DscReading.identity(sentence.field(4));
    Symbols more = Expansion.read(sentence);
    Open open =
        calls.stream()
            .filter(call -> station.equals(call.sender()) || station.equals(call.casualty()))
            .findFirst()
            .orElse(null);
    if (open == null || station.isEmpty() || more.isEmpty() || !sentence.intact()) {
      return;
    }
    Report.Call call = open.call();
    int[] before = sentence.number(2) > 1 ? call.expansion().toArray() : new int[0];
    Symbols all =
        Symbols.of(IntStream.concat(IntStream.of(before), IntStream.of(more.toArray())).toArray());
    var expanded = new Report.Call(call.at(), call.frequency(), call.symbols(), all, call.intact());
    calls.remove(open);
    calls.addFirst(new Open(expanded, open.sender(), open.casualty()));
    out.accept(expanded);
  }

  private void text(NrxPart part, Instant now) {
    NrxMessage earlier = messages.get(part.series());
    if (earlier != null && !earlier.accepts(part)) {
      release(earlier::equals);
    }
    messages
        .computeIfAbsent(part.series(), series -> new NrxMessage(part.count(), now))
        .add(part, now);
    if (messages.size() > MOST_OPEN) {
      release(messages.values().iterator().next()::equals);
    }
    release(NrxMessage::hasAllParts);
  }

  private void release(Predicate<NrxMessage> due) {
    List<NrxMessage> released = messages.values().stream().filter(due).toList();
    messages.values().removeAll(released);
    released.forEach(message -> out.accept(message.report()));
  }

  /** FSI follows the transceiver, so only a DSC setting says where a call was heard. */
  private void tuning(Sentence sentence) {
    if (!sentence.intact() || sentence.field(5).equals("C")) {
      return;
    }
    String setting = sentence.field(sentence.field(2).isEmpty() ? 1 : 2);
    if (setting.matches("90[0-2]070")) {
      tunedTo = Frequency.CHANNEL_70;
    } else if (sentence.field(3).equals("w") && setting.matches("(?!00)[0-2][0-9]{5}")) {
      tunedTo = new Frequency(Long.parseLong(setting) * 100);
    } else {
      tunedTo = null;
    }
  }
}
