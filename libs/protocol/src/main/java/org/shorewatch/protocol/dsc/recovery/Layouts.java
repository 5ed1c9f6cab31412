package org.shorewatch.protocol.dsc.recovery;

import static java.util.Collections.nCopies;
import static org.shorewatch.protocol.dsc.recovery.Field.ACK_OR_RELAY;
import static org.shorewatch.protocol.dsc.recovery.Field.ALERT;
import static org.shorewatch.protocol.dsc.recovery.Field.ALL_SHIPS;
import static org.shorewatch.protocol.dsc.recovery.Field.ANY;
import static org.shorewatch.protocol.dsc.recovery.Field.AREA;
import static org.shorewatch.protocol.dsc.recovery.Field.CASUALTY;
import static org.shorewatch.protocol.dsc.recovery.Field.CATEGORY;
import static org.shorewatch.protocol.dsc.recovery.Field.COMMAND;
import static org.shorewatch.protocol.dsc.recovery.Field.DIGITS;
import static org.shorewatch.protocol.dsc.recovery.Field.DISTRESS;
import static org.shorewatch.protocol.dsc.recovery.Field.END;
import static org.shorewatch.protocol.dsc.recovery.Field.FOLLOW_UP;
import static org.shorewatch.protocol.dsc.recovery.Field.FORMAT;
import static org.shorewatch.protocol.dsc.recovery.Field.HOUR;
import static org.shorewatch.protocol.dsc.recovery.Field.LAST_DIGITS;
import static org.shorewatch.protocol.dsc.recovery.Field.MESSAGE;
import static org.shorewatch.protocol.dsc.recovery.Field.MINUTE;
import static org.shorewatch.protocol.dsc.recovery.Field.NATURE;
import static org.shorewatch.protocol.dsc.recovery.Field.POSITION;
import static org.shorewatch.protocol.dsc.recovery.Field.POSITION_SPECIFIER;
import static org.shorewatch.protocol.dsc.recovery.Field.QUADRANT;
import static org.shorewatch.protocol.dsc.recovery.Field.SPECIFIER;
import static org.shorewatch.protocol.dsc.recovery.Field.STATION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * The shapes of ITU-R M.493 and M.821, and a free shape of every length for whatever else is sent.
 */
final class Layouts {
  static final int ALERT_SYMBOLS = 16;
  static final int MOST_SYMBOLS = 64;

  private static final int FEWEST_SYMBOLS = 8;
  private static final int MOST_EXPANSION_SYMBOLS = 42;

  private static final List<Field> IDENTITY = List.of(DIGITS, DIGITS, DIGITS, DIGITS, LAST_DIGITS);
  private static final List<Field> DISTRESS_INFO =
      List.of(
          NATURE, QUADRANT, POSITION, POSITION, POSITION, POSITION, HOUR, MINUTE, FOLLOW_UP, END);
  private static final List<Field> RELAYED =
      join(List.of(DISTRESS), IDENTITY, List.of(ACK_OR_RELAY), nCopies(5, CASUALTY), DISTRESS_INFO);

  static final List<Layout> CALLS = calls();

  private static final List<Layout> EXPANSIONS = expansions();

  private Layouts() {}

  /** Equipment starts an expansion in any of the three DX words after the error-check character. */
  static List<Layout> expansionsAfter(int callSize) {
    return EXPANSIONS.stream()
        .map(e -> new Layout(callSize + e.first(), e.fields(), e.logPrior(), false))
        .toList();
  }

  /** The layout that makes a call's known symbols likeliest. */
  static Layout of(Symbols call) {
    return CALLS.stream()
        .filter(layout -> layout.size() == call.size())
        .max(Comparator.comparingDouble(layout -> logPrior(layout, call)))
        .orElseGet(() -> free(call.size()));
  }

  private static double logPrior(Layout layout, Symbols call) {
    double product = 1;
    for (int i = 0; i < call.size(); i++) {
      product *= call.get(i) == Symbols.UNKNOWN ? 1 : layout.field(i).prior[call.get(i)];
    }
    return layout.logPrior() + Math.log(product);
  }

  private static List<Layout> calls() {
    List<Layout> layouts = new ArrayList<>();
    layouts.add(new Layout(0, join(List.of(ALERT), IDENTITY, DISTRESS_INFO), Math.log(0.15), true));
    addAddressed(layouts, join(List.of(STATION), IDENTITY), 0.68, 0.03);
    addAddressed(layouts, List.of(ALL_SHIPS), 0.1, 0.4);
    addAddressed(layouts, join(List.of(AREA), nCopies(5, DIGITS)), 0.05, 0.2);
    IntStream.rangeClosed(FEWEST_SYMBOLS, MOST_SYMBOLS)
        .mapToObj(Layouts::free)
        .forEach(layouts::add);
    return List.copyOf(layouts);
  }

  private static void addAddressed(
      List<Layout> layouts, List<Field> address, double share, double distress) {
    layouts.add(new Layout(0, join(address, RELAYED), Math.log(share * distress), true));
    List<Field> head = join(address, List.of(CATEGORY), IDENTITY, List.of(COMMAND, COMMAND));
    for (int message : new int[] {6, 8}) {
      double prior = share * (1 - distress) * (message == 6 ? 0.95 : 0.05);
      layouts.add(
          new Layout(
              0, join(head, nCopies(message, MESSAGE), List.of(END)), Math.log(prior), false));
    }
  }

  private static Layout free(int size) {
    List<Field> fields = join(List.of(FORMAT), nCopies(Math.max(0, size - 2), ANY), List.of(END));
    return new Layout(0, fields, Math.log(0.02 / MOST_SYMBOLS), false);
  }

  private static List<Layout> expansions() {
    List<Layout> layouts = new ArrayList<>();
    for (int first = 1; first <= 3; first++) {
      double share = first == 3 ? 0.98 : 0.01;
      layouts.add(
          new Layout(
              first,
              join(List.of(POSITION_SPECIFIER), nCopies(4, POSITION), List.of(END)),
              Math.log(share * 0.8),
              false));
      for (int data = 1; data < MOST_EXPANSION_SYMBOLS; data++) {
        layouts.add(
            new Layout(
                first,
                join(List.of(SPECIFIER), nCopies(data, ANY), List.of(END)),
                Math.log(share * 0.2 / MOST_EXPANSION_SYMBOLS),
                false));
      }
    }
    return List.copyOf(layouts);
  }

  @SafeVarargs
  private static List<Field> join(List<Field>... parts) {
    List<Field> fields = new ArrayList<>();
    for (List<Field> part : parts) {
      fields.addAll(part);
    }
    return List.copyOf(fields);
  }
}
