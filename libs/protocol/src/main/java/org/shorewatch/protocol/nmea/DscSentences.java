package org.shorewatch.protocol.nmea;

import static org.shorewatch.protocol.nmea.Codes.ALL_SHIPS;
import static org.shorewatch.protocol.nmea.Codes.DISTRESS;
import static org.shorewatch.protocol.nmea.Codes.END;
import static org.shorewatch.protocol.nmea.Codes.POSITION;
import static org.shorewatch.protocol.nmea.Codes.POSITION_FOLLOWS;
import static org.shorewatch.protocol.nmea.Codes.REPLY;
import static org.shorewatch.protocol.nmea.Codes.REPLY_WANTED;
import static org.shorewatch.protocol.nmea.Codes.WIDE;
import static org.shorewatch.protocol.nmea.Codes.commandField;
import static org.shorewatch.protocol.nmea.Codes.digitsField;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** Writes a call as the DSC and DSE sentences that a chart system reads. */
public final class DscSentences {
  private static final String TALKER = "CD";

  private final Symbols call;
  private final String[] fields = new String[11];
  private int next;

  private DscSentences(Symbols call) {
    this.call = call;
    Arrays.fill(fields, "");
  }

  /**
   * The sentences without their CR LF. A field with an unknown symbol is left empty, or for a
   * distress position and time marked as not available.
   *
   * @param call format specifier (once) to end of sequence (once)
   * @param expansion specifiers and data, or {@link Symbols#NONE}
   */
  public static List<String> write(Symbols call, Symbols expansion) {
    String[] fields = new DscSentences(call).fields();
    List<Sentence> expansions = Expansion.sentences(TALKER, fields[1], expansion);
    fields[10] = expansions.isEmpty() ? "" : "E";
    List<String> lines = new ArrayList<>(List.of(Sentence.of(TALKER, "DSC", fields).toString()));
    expansions.forEach(sentence -> lines.add(sentence.toString()));
    return lines;
  }

  private String[] fields() {
    int format = take(1)[0];
    set(1, commandField(format));
    if (format == DISTRESS) {
      set(2, digitsField(take(WIDE)));
      set(3, commandField(DISTRESS));
      distress(4);
    } else {
      next += format == ALL_SHIPS ? 0 : WIDE;
      int category = take(1)[0];
      set(3, commandField(category));
      set(2, digitsField(take(WIDE)));
      int telecommand = take(1)[0];
      set(4, commandField(telecommand));
      if (category == DISTRESS) {
        set(8, digitsField(take(WIDE)));
        distress(9);
      } else {
        set(5, commandField(take(1)[0]));
        message(telecommand);
      }
    }
    int end = call.isEmpty() ? END : call.get(call.size() - 1);
    set(10, end == REPLY_WANTED ? "R" : end == REPLY ? "B" : "S");
    return fields;
  }

  private void distress(int natureField) {
    set(natureField, commandField(take(1)[0]));
    String position = digitsField(take(WIDE));
    String time = digitsField(take(2));
    set(6, position.isEmpty() ? "9999999999" : position);
    set(7, time.isEmpty() ? "8888" : time);
    set(5, commandField(take(1)[0]));
  }

  private void message(int telecommand) {
    int first = at(next);
    if (telecommand == POSITION) {
      set(6, digitsField(take(WIDE)));
      next++;
      set(7, digitsField(take(2)));
    } else if (first == POSITION_FOLLOWS) {
      next++;
      set(6, digitsField(take(WIDE)));
    } else {
      // A frequency in steps of 10 Hz begins with a 4 and takes a fourth symbol.
      int width = first / 10 == 4 ? 4 : 3;
      String receive = digitsField(take(width));
      set(6, receive.isEmpty() ? "" : receive + digitsField(take(width)));
    }
  }

  private int[] take(int count) {
    next += count;
    return IntStream.range(next - count, next).map(this::at).toArray();
  }

  private int at(int index) {
    return index < call.size() ? call.get(index) : Symbols.UNKNOWN;
  }

  private void set(int field, String value) {
    fields[field - 1] = value;
  }
}
