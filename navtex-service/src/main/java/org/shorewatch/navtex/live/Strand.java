package org.shorewatch.navtex.live;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.navtex.reading.Heard;
import org.shorewatch.protocol.navtex.reading.Transmission;

/**
 * An unbroken run of one receiver's bits. A receiver has two when its link returns, because fresh
 * bits are sent ahead of the backlog.
 */
final class Strand {
  /** Stretches come every two seconds while there is a signal. */
  private static final Duration QUIET = Duration.ofSeconds(6);

  /** How long a message that a failed link cut short waits for its remainder. */
  private static final Duration ABANDONED = Duration.ofHours(6);

  /** An arriving message is reported at each further such length; the first holds its heading. */
  private static final int INSTALMENT = 80;

  private final Receiver receiver;
  private final Transmission transmission = new Transmission();
  private Instant lastArrival;
  private boolean reportedInFull;
  private int reportedLength;

  Strand(Receiver receiver, Instant now) {
    this.receiver = receiver;
    lastArrival = now;
  }

  boolean isContinuedBy(Receiver from, BitsRecord bits) {
    return receiver.equals(from) && transmission.continues(bits.heardAt());
  }

  void add(BitsRecord bits, Instant now) {
    transmission.add(bits.heardAt(), bits.snrDb(), bits.bits().llrs());
    lastArrival = now;
    reportedInFull = false;
  }

  /** What there is to report that has not been reported. */
  List<NavtexReception> news(Instant now) {
    boolean quiet = now.isAfter(lastArrival.plus(QUIET));
    return (quiet ? !reportedInFull : transmission.isWorthReading()) ? read(quiet) : List.of();
  }

  /** Reports even a short open message, since no more of it may come. */
  List<NavtexReception> remainder() {
    return reportedInFull ? List.of() : read(true);
  }

  boolean isAbandoned(Instant now) {
    return now.isAfter(lastArrival.plus(ABANDONED));
  }

  private List<NavtexReception> read(boolean inFull) {
    List<NavtexReception> news = new ArrayList<>();
    for (Heard heard : transmission.read()) {
      int length = heard.copy().text().length();
      if (!heard.open() || inFull || length >= reportedLength + INSTALMENT) {
        news.add(receiver.reception(heard.copy(), heard.start(), heard.end(), heard.snrDb()));
        reportedLength = heard.open() ? length : 0;
      }
    }
    reportedInFull = inFull;
    return news;
  }
}
