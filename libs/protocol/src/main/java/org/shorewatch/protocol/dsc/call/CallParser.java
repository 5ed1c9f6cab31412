package org.shorewatch.protocol.dsc.call;

import static org.shorewatch.protocol.dsc.Symbols.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;

/** Reads a call from symbols. Any symbol may be unknown or wrong; it never throws. */
public final class CallParser {
  private static final int ALERT_LENGTH = 16;
  private static final Identity NOBODY = new Identity("?".repeat(10));

  private final Symbols symbols;
  private final End end;
  private final SymbolReader in;
  private final List<String> notes = new ArrayList<>();

  private CallParser(Symbols symbols) {
    this.symbols = symbols;
    int last = symbols.size() - 1;
    end = last > 0 ? End.of(symbols.get(last)) : End.UNKNOWN;
    boolean ended = last > 0 && symbols.get(last) == end.symbol();
    in = new SymbolReader(ended ? symbols.slice(0, last) : symbols);
  }

  /**
   * Reads a call and its expansion.
   *
   * @param symbols from the format specifier (once) to the end of sequence (once)
   * @param expansion specifiers and data, without end of sequence or error-check character
   */
  public static Reading parse(Symbols symbols, Symbols expansion) {
    CallParser parser = new CallParser(symbols);
    Call call = parser.call();
    Expansion fields = Expansion.parse(expansion);
    parser.notes.addAll(Oddities.of(call, symbols, fields));
    return new Reading(call, fields, List.copyOf(parser.notes));
  }

  public static Reading parse(Symbols symbols) {
    return parse(symbols, Symbols.NONE);
  }

  private Call call() {
    int format = in.peek(0) == UNKNOWN ? assumedFormat() : in.peek(0);
    in.symbol();
    return switch (format) {
      case Formats.DISTRESS -> DistressParser.alert(in);
      case Formats.ALL_SHIPS -> addressed(format, Address.ALL_SHIPS);
      case Formats.AREA -> addressed(format, new Area(in.digits(5)));
      case Formats.GROUP -> addressed(format, new Address.Group(in.identity()));
      case Formats.INDIVIDUAL, Formats.AUTOMATIC ->
          addressed(format, new Address.Station(in.identity()));
      case Formats.VTS -> vts();
      default -> new Call.Raw(symbols, new Category(UNKNOWN), NOBODY, null);
    };
  }

  /** What follows a lost specifier can still show a call that must not be missed. */
  private int assumedFormat() {
    int format = UNKNOWN;
    if (new Category(in.peek(1)).name() != null) {
      format = Formats.ALL_SHIPS;
    } else if (symbols.size() == ALERT_LENGTH && new Nature(in.peek(6)).name() != null) {
      format = Formats.DISTRESS;
    } else if (new Category(in.peek(6)).name() != null) {
      format = Formats.INDIVIDUAL;
    }
    if (format != UNKNOWN) {
      notes.add("The format specifier is unreadable; the kind of call is assumed from its layout.");
    }
    return format;
  }

  private Call addressed(int format, Address to) {
    Category category = new Category(in.symbol());
    Identity from = in.identity();
    if (category.equals(Category.VTS)) {
      return new Call.Raw(symbols, category, from, to);
    }
    if (format == Formats.AUTOMATIC && to instanceof Address.Station station) {
      return GeneralParser.automaticService(station, category, from, in, end);
    }
    if (DistressParser.follows(category, in)) {
      return DistressParser.parse(to, from, in, end, notes);
    }
    return GeneralParser.parse(to, category, from, in, end, notes);
  }

  /** The length of a VTS address varies; the sender follows the category. */
  private Call vts() {
    while (in.remaining() > 0 && in.peek(0) != Category.VTS.symbol()) {
      in.symbol();
    }
    in.symbol();
    return new Call.Raw(symbols, Category.VTS, in.identity(), null);
  }
}
