package org.shorewatch.protocol.dsc.call;

import static org.shorewatch.protocol.dsc.call.Formats.NO_INFORMATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Expansion.Course;
import org.shorewatch.protocol.dsc.call.Expansion.Field;
import org.shorewatch.protocol.dsc.call.Expansion.FineArea;
import org.shorewatch.protocol.dsc.call.Expansion.FinePosition;
import org.shorewatch.protocol.dsc.call.Expansion.Name;
import org.shorewatch.protocol.dsc.call.Expansion.NoData;
import org.shorewatch.protocol.dsc.call.Expansion.PersonsAboard;
import org.shorewatch.protocol.dsc.call.Expansion.PositionSource;
import org.shorewatch.protocol.dsc.call.Expansion.Request;
import org.shorewatch.protocol.dsc.call.Expansion.Speed;
import org.shorewatch.protocol.dsc.call.Expansion.Unreadable;

/** Expansion fields to and from symbols. */
final class ExpansionCodec {
  static final int POSITION = 100;
  private static final int SOURCE = 101;
  private static final int SPEED = 102;
  private static final int COURSE = 103;
  private static final int NAME = 104;
  private static final int AREA = 105;
  private static final int PERSONS = 106;
  private static final int REQUEST = 110;

  /** Data symbols of each field, from specifier 100 on; a name may be shorter. */
  private static final int[] LENGTHS = {4, 3, 2, 2, 10, 12, 2};

  /** A name's characters, by symbol; 10 is unassigned. */
  private static final String ALPHABET = "0123456789?ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-/ ";

  private ExpansionCodec() {}

  static Expansion parse(Symbols symbols) {
    List<Field> fields = new ArrayList<>();
    int start = 0;
    while (start < symbols.size()) {
      int specifier = symbols.get(start);
      int longest = isSpecifier(specifier) ? LENGTHS[specifier - POSITION] : symbols.size();
      int end = start + 1;
      while (end < symbols.size() && end - start <= longest && !isSpecifier(symbols.get(end))) {
        end++;
      }
      fields.add(field(symbols.slice(start, end)));
      start = end;
    }
    return new Expansion(fields);
  }

  static Symbols encode(Expansion expansion) {
    SymbolWriter out = new SymbolWriter();
    expansion.fields().forEach(field -> write(field, out));
    return out.symbols();
  }

  private static boolean isSpecifier(int symbol) {
    return symbol >= POSITION && symbol <= PERSONS;
  }

  private static Field field(Symbols symbols) {
    int specifier = symbols.get(0);
    Symbols data = symbols.slice(1, symbols.size());
    if (!isSpecifier(specifier) || data.isEmpty()) {
      return new Unreadable(symbols);
    }
    String digits = Digits.of(data);
    // Real radios pad "no data" to the field's length, or send nines as for an unknown position.
    if (data.get(0) == NO_INFORMATION || (specifier == POSITION && digits.equals("99999999"))) {
      return new NoData(specifier);
    }
    if (data.get(0) == REQUEST) {
      return new Request(specifier);
    }
    if (specifier != NAME && data.size() != LENGTHS[specifier - POSITION]) {
      return new Unreadable(symbols);
    }
    return switch (specifier) {
      case POSITION -> new FinePosition(digits);
      case SOURCE -> new PositionSource(digits);
      case SPEED -> new Speed(digits);
      case COURSE -> new Course(digits);
      case NAME -> name(data);
      case AREA ->
          new FineArea(
              digits.substring(0, 16),
              data.get(8) == NO_INFORMATION ? null : new Speed(digits.substring(16, 20)),
              data.get(10) == NO_INFORMATION ? null : new Course(digits.substring(20)));
      default -> new PersonsAboard(digits);
    };
  }

  private static Name name(Symbols data) {
    return new Name(
        Arrays.stream(data.toArray())
            .mapToObj(s -> s >= 0 && s < ALPHABET.length() ? ALPHABET.substring(s, s + 1) : "?")
            .collect(Collectors.joining()));
  }

  private static void write(Field field, SymbolWriter out) {
    if (field instanceof FinePosition position) {
      out.add(POSITION).digits(position.digits());
    } else if (field instanceof PositionSource source) {
      out.add(SOURCE).digits(source.digits());
    } else if (field instanceof Speed speed) {
      out.add(SPEED).digits(speed.tenthsOfKnots());
    } else if (field instanceof Course course) {
      out.add(COURSE).digits(course.tenthsOfDegrees());
    } else if (field instanceof Name name) {
      out.add(NAME);
      name.text().chars().forEach(c -> out.add(c == '?' ? Symbols.UNKNOWN : ALPHABET.indexOf(c)));
    } else if (field instanceof FineArea area) {
      out.add(AREA)
          .digits(area.digits())
          .digitsOrNone(area.speed() == null ? null : area.speed().tenthsOfKnots(), 2)
          .digitsOrNone(area.course() == null ? null : area.course().tenthsOfDegrees(), 2);
    } else if (field instanceof PersonsAboard persons) {
      out.add(PERSONS).digits(persons.digits());
    } else if (field instanceof Request request) {
      out.add(request.specifier(), REQUEST);
    } else if (field instanceof NoData none) {
      out.add(none.specifier(), NO_INFORMATION);
    } else if (field instanceof Unreadable unreadable) {
      out.add(unreadable.symbols().toArray());
    }
  }
}
