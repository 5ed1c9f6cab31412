package org.shorewatch.edge.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * One value in a site file, which knows where it stands. Text is read as written, so that a site
 * called {@code no} or {@code 070} keeps its name.
 *
 * @param path such as {@code receivers[1].side}
 */
record Value(String file, String path, int line, Node node) {

  SiteFileException mistake(String cause) {
    return new SiteFileException(file, line, (path.isEmpty() ? "the file" : path) + " " + cause);
  }

  String text() throws SiteFileException {
    if (!(node instanceof ScalarNode scalar)) {
      throw mistake("must be a single value");
    }
    if (scalar.getValue().isBlank()) {
      throw mistake("has no value");
    }
    return scalar.getValue().strip();
  }

  double number(double least, double most) throws SiteFileException {
    String text = text();
    double number =
        text.matches("[+-]?([0-9][0-9_]*\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?")
            ? Double.parseDouble(text.replace("_", ""))
            : Double.NaN;
    if (!(number >= least && number <= most)) {
      throw mistake(
          "must be a number from "
              + plain(least)
              + " to "
              + plain(most)
              + ", but is '"
              + text
              + "'");
    }
    return number;
  }

  int whole(int least, int most) throws SiteFileException {
    double number = number(least, most);
    if (number != Math.rint(number)) {
      throw mistake("must be a whole number, but is '" + text() + "'");
    }
    return (int) number;
  }

  boolean flag() throws SiteFileException {
    return List.of("true", "yes", "on").contains(oneOf("true", "false", "yes", "no", "on", "off"));
  }

  String oneOf(String... choices) throws SiteFileException {
    String text = text().toLowerCase(Locale.ROOT);
    if (!List.of(choices).contains(text)) {
      throw mistake("must be one of " + String.join(", ", choices) + ", but is '" + text() + "'");
    }
    return text;
  }

  /** The parser refuses by an IllegalArgumentException, whose message follows the key. */
  <T> T parsed(Function<String, T> parser) throws SiteFileException {
    try {
      return parser.apply(text());
    } catch (IllegalArgumentException e) {
      throw mistake(String.valueOf(e.getMessage()));
    }
  }

  /** Runs a check that belongs to another class, and blames this value for its refusal. */
  void mustSatisfy(Runnable check) throws SiteFileException {
    try {
      check.run();
    } catch (IllegalArgumentException e) {
      throw mistake("does not work: " + e.getMessage());
    }
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  /** The items of a list that is not empty, counted from 1. */
  List<Value> items() throws SiteFileException {
    if (!(node instanceof SequenceNode list) || list.getValue().isEmpty()) {
      throw mistake("must be a list of one item or more");
    }
    List<Value> items = new ArrayList<>();
    for (Node item : list.getValue()) {
      items.add(
          new Value(
              file,
              path + "[" + (items.size() + 1) + "]",
              item.getStartMark().getLine() + 1,
              item));
    }
    return items;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
