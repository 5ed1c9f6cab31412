package org.shorewatch.protocol.identity;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What sort of station an MMSI belongs to (ITU-R M.585). A pattern's group is its MID. */
public enum MmsiKind {
  SHIP("ship", "([2-7]..).*"),
  ALL_COAST_STATIONS("all coast stations", "009990000"),
  COAST_STATION("coast station", "00([2-7]..).*"),
  SHIP_GROUP("group of ships", "0([2-7]..).*"),
  SAR_AEROPLANE("search and rescue aeroplane", "111([2-7]..)1.*"),
  SAR_HELICOPTER("search and rescue helicopter", "111([2-7]..)5.*"),
  SAR_AIRCRAFT("search and rescue aircraft", "111([2-7]..).*"),
  HANDHELD("handheld VHF radio", "8([2-7]..).*"),
  DAUGHTER_CRAFT("craft of a parent ship", "98([2-7]..).*"),
  AID_TO_NAVIGATION("aid to navigation", "99([2-7]..).*"),
  AIS_SART("AIS search and rescue transmitter", "970.*"),
  MAN_OVERBOARD_DEVICE("man-overboard device", "972.*"),
  EPIRB_AIS("EPIRB with AIS", "974.*"),
  AUTONOMOUS_DEVICE("autonomous device", "979.*"),
  UNASSIGNED("unassigned form of identity", ".*");

  private final String text;

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final Pattern pattern;

  MmsiKind(String text, String pattern) {
    this.text = text;
    this.pattern = Pattern.compile(pattern);
  }

  public String text() {
    return text;
  }

  static MmsiKind of(String digits) {
    return Arrays.stream(values())
        .filter(kind -> kind.pattern.matcher(digits).matches())
        .findFirst()
        .orElse(UNASSIGNED);
  }

  @Nullable String midOf(String digits) {
    Matcher matcher = pattern.matcher(digits);
    return matcher.matches() && matcher.groupCount() == 1 ? matcher.group(1) : null;
  }
}
