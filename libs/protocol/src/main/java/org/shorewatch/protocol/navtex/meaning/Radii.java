package org.shorewatch.protocol.navtex.meaning;

import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the radius that the text gives to a list of positions. */
final class Radii {
  private static final String DISTANCE =
      "(?<![\\d*.,])(\\d{1,5}(?:[.,]\\d{1,2})?)\\s?"
          + "(NM|NAUTICAL\\sMILES?|MILES?|KM|KILOMET[ER]{2}S?|MET[ER]{2}S?|MTRS?|M|CABLES?)(?![A-Z*])";

  private static final Pattern RADIUS =
      Pattern.compile(
          "(?:RADIUS(?:\\sOF|:)?\\s|WITHIN\\s(?=\\S{1,8}\\s?[A-Z ]{1,14}\\s(?:OF|FROM|AROUND)\\b)"
              + "|(?=\\d\\S{0,7}\\s?[A-Z ]{1,14}\\sRADIUS))"
              + DISTANCE);

  /** What stands between a radius and the positions that it comes before. */
  private static final Pattern LEADS_ON =
      Pattern.compile("[^.]{0,30}\\b(?:OF|FROM|AROUND|CENT[A-Z]+|AT|ON)\\b[^.]{0,20}\\.?\\s*");

  private static final int REACH = 200;
  private static final double METRES_PER_NM = 1852;

  /** A bare M is metres in 500 M and miles in 2 M. */
  private static final double FEWEST_METRES = 50;

  private Radii() {}

  /** In nautical miles: the largest that the text before or after the positions gives them. */
  static OptionalDouble around(String before, boolean firstList, String after, boolean lastList) {
    Stream<MatchResult> leading =
        RADIUS
            .matcher(before)
            .results()
            .filter(r -> leadsOn(before, r) || (firstList && before.length() - r.end() < REACH));
    Stream<MatchResult> trailing =
        RADIUS
            .matcher(after)
            .results()
            .filter(r -> r.start() < REACH && (lastList || !leadsOn(after, r)));
    return Stream.concat(leading, trailing).mapToDouble(Radii::miles).filter(nm -> nm > 0).max();
  }

  private static boolean leadsOn(String gap, MatchResult radius) {
    return LEADS_ON.matcher(gap.substring(radius.end())).matches();
  }

  private static double miles(MatchResult radius) {
    double value = Double.parseDouble(radius.group(1).replace(',', '.'));
    String unit = radius.group(2);
    if (unit.startsWith("K")) {
      return value * 1000 / METRES_PER_NM;
    }
    if (unit.startsWith("C")) {
      return value / 10;
    }
    boolean metres = unit.matches("ME.*|MT.*") || (unit.equals("M") && value >= FEWEST_METRES);
    return metres ? value / METRES_PER_NM : value;
  }
}
