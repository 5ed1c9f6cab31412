package org.shorewatch.protocol.nmea;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.radio.Frequency;

/**
 * One NRX sentence, in the IEC layout or that of the Furuno NX-700.
 *
 * @param series is the same in all sentences of a message
 * @param text still escaped, because a sentence may end within an escape
 */
record NrxPart(
    String series,
    int index,
    int count,
    @Nullable String id,
    @Nullable Frequency frequency,
    String text,
    boolean intact) {
  private static final int MOST_SENTENCES = 999;
  private static final Pattern ESCAPE = Pattern.compile("\\^([0-9A-Fa-f]{2})");

  /** Empty when the sentence does not say where in a message it belongs. */
  static Optional<NrxPart> of(Sentence sentence) {
    NrxPart part = sentence.number(1) < 0 ? furuno(sentence) : iec(sentence);
    return part.index >= 1 && part.index <= part.count && part.count <= MOST_SENTENCES
        ? Optional.of(part)
        : Optional.empty();
  }

  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))))
        // NAVTEX has no underscore: the AE-1800 marks its own line wraps with one.
        .replaceAll("_(\r\n)?", "");
  }

  private static NrxPart iec(Sentence sentence) {
    int frequency = sentence.number(5);
    List<Frequency> known = NrxSentences.FREQUENCIES;
    return new NrxPart(
        sentence.talker() + sentence.field(3),
        sentence.number(2),
        sentence.number(1),
        id(sentence.field(4)),
        frequency >= 1 && frequency <= known.size() ? known.get(frequency - 1) : null,
        rest(sentence, 13),
        sentence.intact() && !sentence.field(12).equals("V"));
  }

  private static NrxPart furuno(Sentence sentence) {
    return new NrxPart(
        sentence.talker() + sentence.field(1) + sentence.field(4),
        sentence.number(2),
        sentence.number(3),
        id(sentence.field(1)),
        NrxSentences.FREQUENCIES.stream()
            .filter(frequency -> frequency.hz() / 1000 == sentence.number(4))
            .findFirst()
            .orElse(null),
        rest(sentence, 10) + "\r\n",
        sentence.intact());
  }

  private static @Nullable String id(String field) {
    return field.matches("[A-Z]{2}[0-9]{2}") ? field : null;
  }

  /** The text is the last field, and some radios leave its commas unescaped. */
  private static String rest(Sentence sentence, int field) {
    List<String> fields = sentence.fields();
    return String.join(",", fields.subList(Math.min(field - 1, fields.size()), fields.size()));
  }
}
