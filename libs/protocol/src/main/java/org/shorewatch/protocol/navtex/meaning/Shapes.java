package org.shorewatch.protocol.navtex.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.navtex.meaning.Coordinates.Found;
import org.shorewatch.protocol.navtex.meaning.Shape.Kind;

/** Makes shapes of lists of positions, by the words around each list. */
final class Shapes {
  private static final String LABEL = "\\(?(?:\\d{1,2}|[A-Z])[.):-]";
  private static final String PUNCTUATION = "(?:[\\s,;./()-]|AND|TO|THENCE|THEN|AS WELL AS|LAT)*+";
  private static final Pattern PLAIN_JOIN = Pattern.compile("\\*?" + PUNCTUATION + "\\*?\\s*");
  private static final Pattern LABELLED_JOIN = Pattern.compile(PUNCTUATION + LABEL + PUNCTUATION);
  private static final int LONGEST_JOIN = 40;

  private static final Pattern BOUNDARY = Pattern.compile("BOUND|DELIMIT|ENCLOS|POLYGON|CORNERS");
  private static final Pattern LINE =
      Pattern.compile("(?:JOINING|TRACK|\\b)LINES?\\b|\\b(?:ALONG|TRACK|ROUTE)\\b");
  private static final Pattern AREA =
      Pattern.compile("\\b(?:AREAS?|ZONES?|ZONA)\\b(?!.*\\b(?:IN|AT) (?:PSN|POS))", Pattern.DOTALL);
  private static final Pattern SPAN = Pattern.compile("\\b(?:BETWEEN|FROM)\\b[^.]{0,20}$");

  /** What is left of a position that could not be read. */
  private static final Pattern REMAINS =
      Pattern.compile("\\d[-.,]?\\*|\\*[-.,]?\\d|\\*{3}|\\d\\d[-.,]\\d{1,3}[NSEW]\\b");

  private static final int REMAINS_WITHIN = 22;
  private static final int LEAD_LENGTH = 160;

  private Shapes() {}

  static List<Shape> in(String text) {
    List<Found> found = Coordinates.in(text);
    List<Shape> shapes = new ArrayList<>();
    for (int first = 0, last = 0; first < found.size(); first = ++last) {
      while (last + 1 < found.size() && joins(gapBefore(last + 1, found, text))) {
        last++;
      }
      String before = gapBefore(first, found, text);
      String after = gapBefore(last + 1, found, text);
      String lead = tail(before, LEAD_LENGTH);
      // With a corner missing, the outline would be wrong; the corners that are left are not.
      boolean damaged =
          REMAINS.matcher(tail(before, REMAINS_WITHIN)).find()
              || REMAINS
                  .matcher(after.substring(0, Math.min(after.length(), REMAINS_WITHIN)))
                  .find();
      OptionalDouble radiusNm = Radii.around(before, first == 0, after, last + 1 == found.size());
      for (List<Position> list : lists(found, first, last, text)) {
        shapes.addAll(shapes(list, damaged ? Kind.POINT : kind(list, lead), radiusNm));
      }
    }
    return shapes;
  }

  private static boolean joins(String gap) {
    return gap.length() <= LONGEST_JOIN
        && (PLAIN_JOIN.matcher(gap).matches() || LABELLED_JOIN.matcher(gap).matches());
  }

  /** Labels on every position name corners; labels on only some begin lists of their own. */
  private static List<List<Position>> lists(List<Found> found, int first, int last, String text) {
    List<List<Position>> lists = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      if (i == first || !PLAIN_JOIN.matcher(gapBefore(i, found, text)).matches()) {
        lists.add(new ArrayList<>());
      }
      lists.get(lists.size() - 1).add(found.get(i).position());
    }
    return lists.size() > last - first
        ? List.of(lists.stream().flatMap(List::stream).toList())
        : lists;
  }

  private static Kind kind(List<Position> list, String lead) {
    if (list.size() == 1) {
      return Kind.POINT;
    }
    if (list.size() > 2 && (isClosed(list) || BOUNDARY.matcher(lead).find())) {
      return Kind.AREA;
    }
    if (LINE.matcher(lead).find() || (list.size() == 2 && SPAN.matcher(lead).find())) {
      return Kind.LINE;
    }
    return list.size() > 2 && AREA.matcher(lead).find() ? Kind.AREA : Kind.POINT;
  }

  private static List<Shape> shapes(List<Position> list, Kind kind, OptionalDouble radiusNm) {
    if (kind != Kind.POINT) {
      int corners = kind == Kind.AREA && isClosed(list) ? list.size() - 1 : list.size();
      return List.of(new Shape(kind, List.copyOf(list.subList(0, corners)), null));
    }
    return list.stream()
        .map(
            point ->
                radiusNm.isPresent()
                    ? new Shape(Kind.CIRCLE, List.of(point), radiusNm.getAsDouble())
                    : new Shape(Kind.POINT, List.of(point), null))
        .toList();
  }

  private static boolean isClosed(List<Position> list) {
    return list.size() > 3 && list.get(0).equals(list.get(list.size() - 1));
  }

  private static String gapBefore(int index, List<Found> found, String text) {
    return text.substring(
        index == 0 ? 0 : found.get(index - 1).end(),
        index == found.size() ? text.length() : found.get(index).start());
  }

  private static String tail(String text, int length) {
    return text.substring(Math.max(0, text.length() - length));
  }
}
