package org.shorewatch.messaging.navtex;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.meaning.Shape;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.protocol.radio.Origin;

/**
 * The best copy of a NAVTEX message. A higher {@code revision} of one key replaces a lower one.
 *
 * @param key unique, which {@code id} is not: numbers recur between regions and over time
 * @param id B1B2B3B4; null when the header was missed
 * @param station B1
 * @param subject B2, which {@code subjectName} puts in words
 * @param text between the header line and NNNN, with {@code *} for each lost character
 * @param errorRate the share of the text that is lost, from 0 to 1
 * @param complete NNNN was received
 * @param cut the text went past the longest that is kept
 * @param shownAt when a reception was last put before the operator; a suppressed repeat leaves it
 * @param expiresAt when the text says that it cancels itself
 * @param number the warning's own series and number, such as {@code GERMAN 321/26}
 * @param cancels the numbers and ids of the warnings that this one cancels
 * @param force null unless the message is a warning
 * @param receptions newest first; only the latest few, except when the message is fetched alone
 */
public record NavtexMessage(
    String key,
    int revision,
    @Nullable String id,
    @Nullable String station,
    @Nullable String subject,
    @Nullable String subjectName,
    String text,
    double errorRate,
    boolean complete,
    boolean cut,
    Presentation presentation,
    @Nullable Instant shownAt,
    @Nullable Instant issuedAt,
    @Nullable Instant expiresAt,
    @Nullable String number,
    List<String> cancels,
    List<Shape> shapes,
    @Nullable Force force,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    Instant lastHeardAt,
    int receptionCount,
    List<Reception> receptions) {

  /**
   * Whether a warning still holds.
   *
   * @param until when it ended, or when it will end unless it is heard again or cancelled sooner
   * @param endedBy the key of the message that cancelled it, or the operator who withdrew it
   */
  public record Force(State state, Instant until, @Nullable String endedBy) {}

  public enum State {
    IN_FORCE,
    /** By another message. */
    CANCELLED,
    /** By the date in its own text. */
    EXPIRED,
    /** It gives no date and is no longer broadcast. */
    LAPSED,
    /** By an operator. */
    WITHDRAWN
  }

  /**
   * One site's copy of one broadcast.
   *
   * @param snrDb in 300 Hz; null from a radio that decodes for itself
   */
  public record Reception(
      String id,
      String site,
      Instant heardAt,
      Instant endedAt,
      @Nullable Double snrDb,
      String text,
      double errorRate,
      boolean complete,
      Presentation presentation) {}
}
