package org.shorewatch.benchmarks.dsc;

import java.util.Locale;
import java.util.stream.Collectors;

/** Small panels of copy rate against S/N, as SVG. */
final class Plot {
  private static final int COLUMNS = 3;
  private static final int PANEL_WIDTH = 310;
  private static final int PANEL_HEIGHT = 200;
  private static final int WIDTH = 250;
  private static final int HEIGHT = 125;
  private static final int LOWEST_DB = -10;
  private static final String OURS = "#0b5cad";
  private static final String PLAIN = "#b4530a";

  private final StringBuilder body = new StringBuilder();
  private int panels;

  void add(String title, Curve ours, Curve plain) {
    open();
    text(0, -12, "start", title, "font-weight='bold'");
    for (int percent = 0; percent <= 100; percent += 50) {
      rule(0, y(percent / 100.0), WIDTH, y(percent / 100.0));
      text(-6, y(percent / 100.0) + 4, "end", percent + "%", "");
    }
    for (int db = LOWEST_DB; db <= DscSensitivityBenchmark.HIGHEST_DB; db += 5) {
      rule(x(db), 0, x(db), HEIGHT);
      text(x(db), HEIGHT + 16, "middle", Integer.toString(db), "");
    }
    text(WIDTH / 2, HEIGHT + 32, "middle", "S/N, dB", "");
    line(points(plain), PLAIN, true);
    line(points(ours), OURS, false);
    body.append("</g>\n");
  }

  /** The finished picture; the key takes the place after the last panel. */
  String svg() {
    open();
    line("0,30 30,30", OURS, false);
    text(38, 34, "start", "Shorewatch", "");
    line("0,55 30,55", PLAIN, true);
    text(38, 59, "start", "Plain hard-decision decoder", "");
    text(0, 90, "start", "Calls copied exactly. S/N is in 300 Hz", "");
    text(0, 106, "start", "on MF/HF, and in 2700 Hz on VHF.", "");
    int height = (panels + COLUMNS - 1) / COLUMNS * PANEL_HEIGHT + 10;
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 "
        + COLUMNS * PANEL_WIDTH
        + " "
        + height
        + "' font-family='sans-serif' font-size='12' fill='#222'>\n<rect width='100%' height='100%' fill='#fff'/>\n"
        + body
        + "</g>\n</svg>\n";
  }

  private void open() {
    append(
        "<g transform='translate(%d %d)'>",
        panels % COLUMNS * PANEL_WIDTH + 48, panels / COLUMNS * PANEL_HEIGHT + 36);
    panels++;
  }

  private void rule(int x1, int y1, int x2, int y2) {
    append("<path d='M%d %dL%d %d' stroke='#ddd'/>", x1, y1, x2, y2);
  }

  private void line(String points, String colour, boolean dashed) {
    append(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'%s/>",
        points, colour, dashed ? " stroke-dasharray='5 3'" : "");
  }

  private void text(int x, int y, String anchor, String text, String style) {
    append("<text x='%d' y='%d' text-anchor='%s' %s>%s</text>", x, y, anchor, style, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void append(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String points(Curve curve) {
    return curve.shares().entrySet().stream()
        .map(point -> x(point.getKey()) + "," + y(point.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static int x(int db) {
    return (db - LOWEST_DB) * WIDTH / (DscSensitivityBenchmark.HIGHEST_DB - LOWEST_DB);
  }

  private static int y(double share) {
    return (int) Math.round(HEIGHT * (1 - share));
  }
}
