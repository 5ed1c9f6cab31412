package org.shorewatch.protocol.navtex.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the text that another receiver printed, piece by piece, in bounded memory. */
public final class TextLog {
  private static final int WINDOW = 8 * Copy.LONGEST_TEXT;

  /** Longer than any mark, so that none is judged by half of it. */
  private static final int UNSETTLED_TAIL = 200;

  private static final char ESCAPE = 0x1B;

  private final Consumer<Copy> copies;
  private final StringBuilder pending = new StringBuilder();
  private boolean inEscape;

  public TextLog(Consumer<Copy> copies) {
    this.copies = copies;
  }

  /** Every message of a whole log. */
  public static List<Copy> read(String log) {
    List<Copy> copies = new ArrayList<>();
    TextLog reader = new TextLog(copies::add);
    reader.accept(log);
    reader.finish();
    return copies;
  }

  /** One message as a radio reports it, with or without its ZCZC line and NNNN. */
  public static List<Copy> reported(@Nullable String id, String text, boolean complete) {
    String header =
        text.contains("ZCZC") ? "" : "ZCZC " + (id == null ? Copy.NO_HEADER : id) + "\n";
    return read(header + text + (complete ? "\nNNNN" : "")).stream()
        .map(copy -> new Copy(copy.header(), copy.text(), complete && copy.complete(), copy.cut()))
        .toList();
  }

  public void accept(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ESCAPE || inEscape) {
        // A log captured from a terminal has colour codes, each of which ends with a letter.
        inEscape = c == ESCAPE || !(Character.isLetter(c) || Character.isWhitespace(c));
      } else if (c == '_' || c == '\uFFFD') {
        // Neither can be sent, so each is some receiver's sign for a lost character.
        pending.append(Copy.LOST);
      } else if (c == '\u00A0') {
        pending.append(' ');
      } else if (c == '\u0085' || c == '\u2028') {
        pending.append('\n');
      } else if (c != '\uFEFF' && (!Character.isISOControl(c) || "\r\n\t".indexOf(c) >= 0)) {
        pending.append(c);
      }
      if (pending.length() >= WINDOW) {
        drain();
      }
    }
  }

  public void finish() {
    Messages.in(pending.toString()).forEach(found -> copies.accept(found.copy()));
    pending.setLength(0);
  }

  private void drain() {
    int settled = pending.length() - UNSETTLED_TAIL;
    int keepFrom = settled;
    for (Messages.Found found : Messages.in(pending.toString())) {
      if (found.open() || found.resume() > settled) {
        keepFrom = Math.min(keepFrom, found.start());
        break;
      }
      copies.accept(found.copy());
    }
    pending.delete(0, keepFrom);
  }
}
