package org.shorewatch.messaging.call;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Identity;

/**
 * Who one distress call is about. Alarms and incidents both group calls by {@link #sameAs}. In
 * doubt it says no: a second alarm costs a moment, whereas a casualty hidden in another's is lost.
 */
public record Casualty(CallRecord record, DistressCall call) {
  /** Without an identity, likeness counts for this long; ships apply the same hour to relays. */
  public static final Duration LIKENESS_LASTS = Duration.ofHours(1);

  /** Allows for sites' clocks. */
  private static final Duration SAME_MOMENT = Duration.ofSeconds(3);

  /** An MMSI that has lost one symbol. */
  private static final int NEARLY_WHOLE_IDENTITY = 7;

  /** As many digits of identity, position and time together as a whole position has. */
  private static final int TELLING_DIGITS = 10;

  /** Empty for a call that carries no distress information. */
  public static Optional<Casualty> of(CallRecord record) {
    return CallRecords.reading(record).call() instanceof DistressCall call
        ? Optional.of(new Casualty(record, call))
        : Optional.empty();
  }

  /** Symmetric but not transitive: a damaged call may fit two ships whose MMSIs are close. */
  public boolean sameAs(Casualty other) {
    if (record.origin() != other.record.origin()) {
      return false;
    }
    if (record.id().equals(other.record.id())) {
      return true;
    }
    if (record.casualty() != null && other.record.casualty() != null) {
      return record.casualty().equals(other.record.casualty());
    }
    return isRecent(other) && other.isRecent(this) && resembles(other);
  }

  /** Whether some digit that both could read shows two different MMSIs. */
  public boolean namesAnother(Casualty other) {
    return differ(identity(), other.identity());
  }

  /** An alert, or the relay about itself that a closed-loop man-overboard device sends instead. */
  public boolean isOwnAlert() {
    return call instanceof DistressCall.Alert
        || (!isAnswer() && record.casualty() != null && record.casualty().equals(record.from()));
  }

  /** Whether it answers another call rather than reporting a distress. */
  public boolean isAnswer() {
    return !(call instanceof DistressCall.Alert || call instanceof DistressCall.Relay);
  }

  private boolean isRecent(Casualty other) {
    return !other.record.heardAt().isAfter(record.lastHeardAt().plus(LIKENESS_LASTS));
  }

  private boolean resembles(Casualty other) {
    DistressInfo ours = call.distress();
    DistressInfo theirs = other.call.distress();
    boolean naturesDiffer =
        ours.nature().isKnown()
            && theirs.nature().isKnown()
            && !ours.nature().equals(theirs.nature());
    if (naturesDiffer || namesAnother(other)) {
      return false;
    }
    int evidence = shared(identity(), other.identity());
    if (evidence >= NEARLY_WHOLE_IDENTITY) {
      // Position and time move on between attempts, but not by whole degrees.
      return !differ(degrees(ours.coordinates()), degrees(theirs.coordinates()));
    }
    // The follow-up mode is left out, because it changes with the band that a relay is sent on.
    if (differ(ours.coordinates().digits(), theirs.coordinates().digits())
        || differ(ours.time().digits(), theirs.time().digits())) {
      return false;
    }
    if (isPlace(ours.coordinates()) && isPlace(theirs.coordinates())) {
      evidence += shared(ours.coordinates().digits(), theirs.coordinates().digits());
    }
    if (!ours.time().isNone() && !theirs.time().isNone()) {
      evidence += shared(ours.time().digits(), theirs.time().digits());
    }
    return evidence >= TELLING_DIGITS || continues(other) || coincides(other);
  }

  /**
   * A distant site's fragment of a call that another site read. Two casualties would have had to
   * call in the same seconds, and to agree in all that was readable.
   */
  private boolean coincides(Casualty other) {
    CallRecord theirs = other.record;
    return (record.status() != CallRecord.Status.OK || theirs.status() != CallRecord.Status.OK)
        && record.type().equals(theirs.type())
        && record.frequencyKhz() == theirs.frequencyKhz()
        && record.receptions().stream()
            .flatMap(
                a ->
                    theirs.receptions().stream()
                        .map(b -> Duration.between(a.heardAt(), b.heardAt()).abs()))
            .anyMatch(apart -> apart.compareTo(SAME_MOMENT) < 0);
  }

  /**
   * Two reports that name nobody and nowhere agree without saying anything. They are one case only
   * if one station sent both, or one answers the other (EN 300 338-1 §8.2.2 c).
   */
  private boolean continues(Casualty other) {
    boolean oneSender = record.from() != null && record.from().equals(other.record.from());
    return call.casualty() == null
        && other.call.casualty() == null
        && call.distress().isKnown()
        && other.call.distress().isKnown()
        && (oneSender || isAnswer() != other.isAnswer());
  }

  private String identity() {
    Identity casualty = call.casualty();
    return casualty == null ? "" : casualty.text();
  }

  /** Nines and zeros are what every radio without a fix sends. */
  private static boolean isPlace(Coordinates coordinates) {
    return !coordinates.isNone() && !coordinates.digits().substring(1).matches("[0?]*");
  }

  private static String degrees(Coordinates coordinates) {
    String digits = coordinates.digits();
    return isPlace(coordinates) ? digits.substring(0, 3) + digits.substring(5, 8) : "";
  }

  private static boolean differ(String a, String b) {
    return knownToBoth(a, b).anyMatch(i -> a.charAt(i) != b.charAt(i));
  }

  private static int shared(String a, String b) {
    return (int) knownToBoth(a, b).count();
  }

  private static IntStream knownToBoth(String a, String b) {
    return IntStream.range(0, Math.min(a.length(), b.length()))
        .filter(i -> a.charAt(i) != '?' && b.charAt(i) != '?');
  }
}
