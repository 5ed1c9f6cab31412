package org.shorewatch.protocol.navtex.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The subjects that B2 names in the IMO NAVTEX Manual. */
public enum Subject {
  A("Navigational warning"),
  B("Meteorological warning"),
  C("Ice report"),
  D("Search and rescue, piracy or tsunami"),
  E("Meteorological forecast"),
  F("Pilot or VTS service"),
  G("AIS service"),
  H("LORAN"),
  J("GNSS"),
  K("Other electronic aid"),
  L("Navigational warning (additional)"),
  V("Special service V"),
  W("Special service W"),
  X("Special service X"),
  Y("Special service Y"),
  Z("No message on hand");

  public static final Subject SEARCH_AND_RESCUE = D;

  private final String meaning;

  Subject(String meaning) {
    this.meaning = meaning;
  }

  /** Empty for the letters that are not in use. */
  public static Optional<Subject> of(char letter) {
    return Arrays.stream(values()).filter(subject -> subject.letter() == letter).findFirst();
  }

  public char letter() {
    return name().charAt(0);
  }

  public String meaning() {
    return meaning;
  }

  /** The warnings, which cannot be excluded (IEC 61097-6 §4.2.1). */
  public boolean mandatory() {
    return List.of(A, B, D, L).contains(this);
  }
}
