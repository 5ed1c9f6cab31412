package org.shorewatch.modem.dsc;

import java.util.ArrayList;
import java.util.List;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;

/** The bursts that a listener is following or has just followed, which say what else is new. */
final class Tracks {
  private static final int MOST = 6;

  /** Within a known burst, a new one must score nearly as well; its own words score less. */
  private static final double OVERRULE = 0.95;

  private static final int SAME_START_BITS = Word.BITS / 2;

  private final List<Track> tracks = new ArrayList<>();

  void add(Track track, long steps) {
    if (tracks.size() == MOST) {
      Track oldest = tracks.stream().filter(Track::isFinished).findFirst().orElse(tracks.get(0));
      tracks.remove(oldest);
      oldest.cut(steps);
    }
    tracks.add(track);
  }

  void advance(long steps) {
    for (int i = 0; i < tracks.size(); i++) {
      tracks.get(i).advance(steps);
    }
  }

  void cut(long steps) {
    advance(steps);
    tracks.forEach(track -> track.cut(steps));
  }

  /** Whether a burst that scored at least this much is still going on. */
  boolean follows(double score) {
    return tracks.stream()
        .anyMatch(track -> !track.isFinished() && track.lock.candidate().score() >= score);
  }

  boolean startsAt(Candidate candidate) {
    return tracks.stream()
        .anyMatch(track -> Math.abs(candidate.bitsAfter(track.lock.candidate())) < SAME_START_BITS);
  }

  /** Whether a candidate is a known burst's start, or is only an echo of it in its words. */
  boolean explains(Candidate candidate) {
    return startsAt(candidate) || tracks.stream().anyMatch(track -> overshadows(track, candidate));
  }

  private static boolean overshadows(Track track, Candidate candidate) {
    Candidate known = track.lock.candidate();
    long after = candidate.bitsAfter(known);
    return after > -Phasing.BITS
        && after < track.claimedBits() - Word.BITS
        && candidate.score() < OVERRULE * known.score();
  }
}
