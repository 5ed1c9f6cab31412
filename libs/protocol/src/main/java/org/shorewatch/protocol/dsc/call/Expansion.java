package org.shorewatch.protocol.dsc.call;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.geo.Position;

/** The fields that may follow a call (ITU-R M.821). Digits hold {@code ?} where unknown. */
public record Expansion(List<Field> fields) {
  public static final Expansion NONE = of();

  public Expansion {
    fields = List.copyOf(fields);
  }

  public static Expansion of(Field... fields) {
    return new Expansion(List.of(fields));
  }

  /** Never throws: what cannot be read becomes an {@link Unreadable} field. */
  public static Expansion parse(Symbols symbols) {
    return ExpansionCodec.parse(symbols);
  }

  /** Specifiers and data, without end of sequence or error-check character. */
  public Symbols symbols() {
    return ExpansionCodec.encode(this);
  }

  public <F extends Field> @Nullable F find(Class<F> type) {
    return fields.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  public sealed interface Field {}

  /** Four decimals of the minutes of latitude, then four of longitude. */
  public record FinePosition(String digits) implements Field {
    public FinePosition {
      Digits.require(digits, 8, "An enhanced position");
    }

    public static FinePosition of(Position position) {
      return new FinePosition(decimals(position.lat()) + decimals(position.lon()));
    }

    private static String decimals(double degrees) {
      return Digits.padded(Coordinates.steps(degrees) % Coordinates.STEPS_PER_MINUTE, 4);
    }
  }

  /** Two digits each for the source, the dilution of precision in tenths, and the datum. */
  public record PositionSource(String digits) implements Field {
    public PositionSource {
      Digits.require(digits, 6, "A position source");
    }
  }

  public record Speed(String tenthsOfKnots) implements Field {
    public Speed {
      Digits.require(tenthsOfKnots, 4, "A speed");
    }
  }

  public record Course(String tenthsOfDegrees) implements Field {
    public Course {
      Digits.require(tenthsOfDegrees, 4, "A course");
    }
  }

  /** Up to ten digits, letters, spaces and {@code . , - /}. */
  public record Name(String text) implements Field {
    public Name {
      text = text.toUpperCase(Locale.ROOT);
      if (!text.matches("[0-9A-Z.,/ ?-]{1,10}")) {
        throw new IllegalArgumentException(
            "A name has 1 to 10 letters, digits, spaces or . , - / but this is '" + text + "'");
      }
    }
  }

  /** Hundredths of a minute, four digits each, for an area's latitude, longitude, height, width. */
  public record FineArea(String digits, @Nullable Speed speed, @Nullable Course course)
      implements Field {
    public FineArea {
      Digits.require(digits, 16, "An enhanced area");
    }

    /** Zeros unless every digit is known. */
    double[] minutes() {
      double[] minutes = new double[4];
      for (int i = 0; i < minutes.length && Digits.known(digits); i++) {
        minutes[i] = Digits.number(digits, 4 * i, 4 * i + 4) / 100.0;
      }
      return minutes;
    }
  }

  public record PersonsAboard(String digits) implements Field {
    public PersonsAboard {
      Digits.require(digits, 4, "A number of persons");
    }
  }

  /** Asks the called station for the field with this specifier. */
  public record Request(int specifier) implements Field {}

  /** Says that the sender has nothing for the field with this specifier. */
  public record NoData(int specifier) implements Field {}

  public record Unreadable(Symbols symbols) implements Field {}
}
