package org.shorewatch.protocol.navtex.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A message's own warning number, and the warnings that it cancels. */
final class Citations {
  private static final String WARNING =
      "(?:(?<series>[A-Z*]{3,20}(?: SEA)?) )?(?:NAV[A-Z]{0,9}|COASTAL|LOCAL)\\.? ?WARN(?:INGS?)?\\.?";
  private static final String NAMED =
      "(?<named>NAVAREA [A-Z]{1,5}|AVURNAV [A-Z]{3,12}|WZ|HYDRO[A-Z]{3,4})";
  private static final String SERIES = "(?:" + WARNING + "|" + NAMED + ")[ *]?(?:N[OR]S?\\.? ?)?";

  /** A number that is whole, and is neither a time nor the day of a date. */
  private static final String NUMBER =
      "(?<serial>\\d{1,4})(?:/(?:20)?(?<year>\\d\\d))?(?![\\d*/A-Z]|[-:]\\d| ?(?:UTC|"
          + Dates.MONTH
          + ")\\b)";

  private static final Pattern OWN = Pattern.compile("(?<![A-Z*])" + SERIES + NUMBER);
  private static final Pattern CANCEL = Pattern.compile("\\bCANCEL(?:S|L?ED|LATION OF)?\\b:?");

  /** One item of the list after CANCEL. */
  private static final Pattern CITED =
      Pattern.compile(
          "[\\s,]{1,4}(?:AND\\s)?(?:(?:NAVTEX |MSG |MESSAGE )?(?<id>[A-Z]{2}\\d\\d)(?![\\d*/A-Z])"
              + "|(?:"
              + SERIES
              + "|(?:WARNING |MSG )?N[OR]\\.? ?|WARNING |(?=\\d{1,4}/))"
              + NUMBER
              + "|(?<self>THIS (?:MSG|MESSAGE)(?=\\.?\\s*$)))");

  private static final Pattern CANCELLED = Pattern.compile("\\s(?:IS |HAS BEEN )?CANCELL?ED");

  final List<WarningNumber> cancelledNumbers = new ArrayList<>();
  final List<String> cancelledIds = new ArrayList<>();
  @Nullable WarningNumber own;

  /** As in CANCEL 12/26 AND THIS MSG: the message has done its work once it is read. */
  boolean cancelsItself;

  Citations(String text) {
    Matcher cancel = CANCEL.matcher(text);
    int heading = cancel.find() ? cancel.start() : text.length();
    Matcher number = OWN.matcher(text);
    while (number.find()) {
      if (CANCELLED.matcher(text).region(number.end(), text.length()).lookingAt()) {
        cancelledNumbers.add(number(number).citedBy(own));
      } else if (own == null && number.start() < heading) {
        own = number(number);
      }
    }
    for (cancel.reset(); cancel.find(); ) {
      readList(text, cancel.end());
    }
  }

  private void readList(String text, int from) {
    Matcher item = CITED.matcher(text).useTransparentBounds(true);
    WarningNumber previous = own;
    for (int at = from; item.region(at, text.length()).lookingAt(); at = item.end()) {
      if (item.group("id") != null) {
        cancelledIds.add(item.group("id"));
      } else if (item.group("self") != null) {
        cancelsItself = at > from;
      } else {
        WarningNumber cited = number(item).citedBy(own);
        if (previous != null && number(item).series() == null) {
          cited = new WarningNumber(previous.series(), cited.serial(), cited.year());
        }
        cancelledNumbers.add(cited);
        previous = cited;
      }
    }
  }

  private static WarningNumber number(Matcher match) {
    String series = match.group("named") != null ? match.group("named") : match.group("series");
    String year = match.group("year");
    return new WarningNumber(
        series == null || series.contains("*") ? null : series,
        Integer.parseInt(match.group("serial")),
        year == null ? null : 2000 + Integer.parseInt(year));
  }
}
