package org.shorewatch.protocol.navtex.rules;

import java.util.List;
import java.util.Locale;

/** The B1 and B2 letters that the operator has excluded from presentation. */
public record Filter(List<String> excludedStations, List<String> excludedSubjects) {
  public static final Filter NONE = new Filter(List.of(), List.of());

  public Filter {
    excludedStations = letters(excludedStations, "station");
    excludedSubjects = letters(excludedSubjects, "subject");
    for (String letter : excludedSubjects) {
      if (Subject.of(letter.charAt(0)).filter(Subject::mandatory).isPresent()) {
        throw new IllegalArgumentException(
            "Subject " + letter + " cannot be excluded: A, B, D and L are always presented");
      }
    }
  }

  private static List<String> letters(List<String> given, String what) {
    for (String letter : given) {
      if (!String.valueOf(letter).matches("[A-Za-z]")) {
        throw new IllegalArgumentException(
            "A " + what + " is one letter from A to Z, but this is '" + letter + "'");
      }
    }
    return given.stream()
        .map(letter -> letter.toUpperCase(Locale.ROOT))
        .distinct()
        .sorted()
        .toList();
  }
}
