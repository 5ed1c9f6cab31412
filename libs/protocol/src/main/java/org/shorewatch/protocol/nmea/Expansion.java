package org.shorewatch.protocol.nmea;

import static org.shorewatch.protocol.nmea.Codes.command;
import static org.shorewatch.protocol.nmea.Codes.commandField;
import static org.shorewatch.protocol.nmea.Codes.digitsField;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** M.821 expansion symbols to and from DSE sentences, which hold pairs of code and data. */
final class Expansion {
  private static final int FIRST_CODE_FIELD = 5;
  private static final int FIRST_SPECIFIER = 100;
  private static final int LAST_SPECIFIER = 106;

  /** Two digits, or a C and the last two digits of a command symbol. */
  private static final Pattern SYMBOL = Pattern.compile("\\G(?:C([01][0-9]|2[0-7])|([0-9]{2}))");

  private Expansion() {}

  /** The fields that are readable. */
  static Symbols read(Sentence sentence) {
    IntStream.Builder symbols = IntStream.builder();
    for (int field = FIRST_CODE_FIELD; field < sentence.fields().size(); field += 2) {
      int specifier = command(sentence.field(field));
      int[] data = data(sentence.field(field + 1));
      if (isSpecifier(specifier) && data.length > 0) {
        symbols.add(specifier);
        IntStream.of(data).forEach(symbols);
      }
    }
    return Symbols.of(symbols.build().toArray());
  }

  /** One sentence for each field that is wholly known, so that none grows too long. */
  static List<Sentence> sentences(String talker, String sender, Symbols expansion) {
    List<Symbols> fields = new ArrayList<>();
    for (int from = 0, to = 1; to <= expansion.size(); to++) {
      if (to == expansion.size() || isSpecifier(expansion.get(to))) {
        Symbols field = expansion.slice(from, to);
        if (field.isComplete() && field.size() > 1 && isSpecifier(field.get(0))) {
          fields.add(field);
        }
        from = to;
      }
    }
    List<Sentence> sentences = new ArrayList<>();
    for (Symbols field : fields) {
      StringBuilder data = new StringBuilder();
      for (int symbol : field.slice(1, field.size()).toArray()) {
        data.append(symbol < 100 ? digitsField(new int[] {symbol}) : "C" + commandField(symbol));
      }
      sentences.add(
          Sentence.of(
              talker,
              "DSE",
              Integer.toString(fields.size()),
              Integer.toString(sentences.size() + 1),
              "A",
              sender,
              commandField(field.get(0)),
              data.toString()));
    }
    return sentences;
  }

  private static boolean isSpecifier(int symbol) {
    return symbol >= FIRST_SPECIFIER && symbol <= LAST_SPECIFIER;
  }

  private static int[] data(String field) {
    IntStream.Builder symbols = IntStream.builder();
    int end = 0;
    for (Matcher symbol = SYMBOL.matcher(field); symbol.find(); end = symbol.end()) {
      symbols.add(
          symbol.group(1) != null ? command(symbol.group(1)) : Integer.parseInt(symbol.group(2)));
    }
    return end == field.length() ? symbols.build().toArray() : new int[0];
  }
}
