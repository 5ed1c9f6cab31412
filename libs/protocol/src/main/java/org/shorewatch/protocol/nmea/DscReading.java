package org.shorewatch.protocol.nmea;

import static org.shorewatch.protocol.dsc.Symbols.UNKNOWN;
import static org.shorewatch.protocol.nmea.Codes.ACKNOWLEDGEMENT;
import static org.shorewatch.protocol.nmea.Codes.ALL_SHIPS;
import static org.shorewatch.protocol.nmea.Codes.AREA;
import static org.shorewatch.protocol.nmea.Codes.DISTRESS;
import static org.shorewatch.protocol.nmea.Codes.END;
import static org.shorewatch.protocol.nmea.Codes.INDIVIDUAL;
import static org.shorewatch.protocol.nmea.Codes.NO_INFORMATION;
import static org.shorewatch.protocol.nmea.Codes.POSITION;
import static org.shorewatch.protocol.nmea.Codes.POSITION_FOLLOWS;
import static org.shorewatch.protocol.nmea.Codes.RELAY;
import static org.shorewatch.protocol.nmea.Codes.REPLY;
import static org.shorewatch.protocol.nmea.Codes.REPLY_WANTED;
import static org.shorewatch.protocol.nmea.Codes.WIDE;
import static org.shorewatch.protocol.nmea.Codes.command;
import static org.shorewatch.protocol.nmea.Codes.pairs;
import static org.shorewatch.protocol.nmea.Codes.repeat;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** A DSC sentence turned back into the symbols that the radio heard. */
final class DscReading {
  private static final Set<Integer> FORMATS =
      Set.of(AREA, DISTRESS, 114, ALL_SHIPS, INDIVIDUAL, 123);

  /** A ship, group or coast station with the usual tenth digit. */
  private static final String STATION = "0{0,2}[2-9][0-9]+0";

  private final Sentence sentence;
  private final IntStream.Builder symbols = IntStream.builder();
  private boolean intact;

  record Result(Symbols symbols, boolean intact) {}

  private DscReading(Sentence sentence) {
    this.sentence = sentence;
    intact = sentence.intact();
  }

  /** Empty for a sentence that shows neither a format nor a distress category. */
  static Optional<Result> of(Sentence sentence) {
    return new DscReading(sentence).read();
  }

  /** Ten digits from the nine or ten that radios give. */
  static String identity(String field) {
    return field.length() == 9 ? field + "0" : field;
  }

  private Optional<Result> read() {
    int format = command(sentence.field(1));
    String casualty = sentence.field(8);
    boolean namesCasualty = !casualty.matches("0*|9+");
    if (!FORMATS.contains(format)) {
      if (command(sentence.field(3)) != DISTRESS) {
        return Optional.empty();
      }
      intact = false;
      format = namesCasualty ? ALL_SHIPS : DISTRESS;
    }
    // The format decides before the category does: alerts come with and without one.
    if (format != DISTRESS) {
      addressed(format, namesCasualty);
    } else if (!namesCasualty) {
      add(DISTRESS).digits(identity(sentence.field(2)), WIDE).distress(4).add(END);
    } else {
      // Radios give a self-cancel as an alert whose casualty field repeats the sender.
      boolean cancel = identity(casualty).equals(identity(sentence.field(2)));
      intact &= cancel;
      add(ALL_SHIPS, DISTRESS).digits(identity(sentence.field(2)), WIDE);
      add(cancel ? ACKNOWLEDGEMENT : RELAY).digits(identity(casualty), WIDE);
      distress(sentence.field(9).isEmpty() ? 4 : 9).add(END);
    }
    return Optional.of(new Result(Symbols.of(symbols.build().toArray()), intact));
  }

  private void addressed(int format, boolean namesCasualty) {
    String address = identity(sentence.field(2));
    // Makers disagree on whether an area call shows its caller or its area.
    boolean showsArea =
        format == AREA && !address.matches(STATION) && address.matches("[0-3][0-9]{9}");
    add(format);
    if (format != ALL_SHIPS) {
      digits(showsArea ? address : "", WIDE);
    }
    int telecommand = command(sentence.field(4));
    boolean distress =
        command(sentence.field(3)) == DISTRESS
            || (sentence.field(3).isEmpty()
                && (telecommand == RELAY || telecommand == ACKNOWLEDGEMENT));
    if (distress) {
      add(DISTRESS).digits(showsArea ? "" : address, WIDE).code(4);
      if (namesCasualty) {
        digits(identity(sentence.field(8)), WIDE);
      } else {
        add(repeat(NO_INFORMATION, WIDE));
      }
      distress(9);
    } else {
      code(3).digits(showsArea ? "" : address, WIDE).code(4).codeOrNone(5).message(telecommand);
    }
    add(
        switch (sentence.field(10)) {
          case "R" -> REPLY_WANTED;
          // On the air an all-ships distress acknowledgement always ends plainly.
          case "B" -> distress && telecommand == ACKNOWLEDGEMENT ? END : REPLY;
          default -> END;
        });
  }

  /** Nature, position, time and follow-up mode. */
  private DscReading distress(int natureField) {
    code(natureField).digits(orElse(sentence.field(6), "9999999999"), WIDE);
    return digits(orElse(sentence.field(7), "8888"), 2).codeOrNone(5);
  }

  private void message(int telecommand) {
    String field = sentence.field(6);
    if (field.isEmpty()) {
      add(repeat(NO_INFORMATION, 6));
    } else if (telecommand == POSITION) {
      digits(field, WIDE).add(NO_INFORMATION).digits(orElse(sentence.field(7), "8888"), 2);
    } else if (field.length() == 2 * WIDE) {
      add(POSITION_FOLLOWS).digits(field, WIDE);
    } else if (field.length() == 6 || field.length() == 8) {
      digits(field, field.length() / 2).add(repeat(NO_INFORMATION, field.length() / 2));
    } else {
      digits(field, field.length() == 16 ? 8 : 6);
    }
  }

  private DscReading code(int field) {
    int symbol = command(sentence.field(field));
    intact &= symbol != UNKNOWN || sentence.field(field).isEmpty();
    return add(symbol);
  }

  private DscReading codeOrNone(int field) {
    return sentence.field(field).isEmpty() ? add(NO_INFORMATION) : code(field);
  }

  private DscReading digits(String field, int count) {
    int[] pairs = pairs(field, count);
    intact &= field.isEmpty() || IntStream.of(pairs).noneMatch(pair -> pair == UNKNOWN);
    return add(pairs);
  }

  private DscReading add(int... more) {
    IntStream.of(more).forEach(symbols);
    return this;
  }

  private static String orElse(String field, String absent) {
    return field.isEmpty() ? absent : field;
  }
}
