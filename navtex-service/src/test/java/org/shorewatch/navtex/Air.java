package org.shorewatch.navtex;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.radio.Origin;

/** What receivers send. */
public final class Air {
  private Air() {}

  /** A message on 518 kHz, in stretches of two seconds. */
  public static List<BitsRecord> bits(String site, Instant start, String id, String text) {
    return bits(site, start, id, text, Origin.LIVE);
  }

  public static List<BitsRecord> bits(
      String site, Instant start, String id, String text, Origin origin) {
    boolean[] bits = new Emission().message(id, text).bits();
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = bits[i] ? 8 : -8;
    }
    List<BitsRecord> records = new ArrayList<>();
    for (int from = 0; from < llrs.length; from += 200) {
      SoftBits stretch =
          SoftBits.of(Arrays.copyOfRange(llrs, from, Math.min(llrs.length, from + 200)));
      records.add(
          new BitsRecord(
              UUID.randomUUID().toString(),
              site,
              "navtex",
              518,
              origin,
              start.plusMillis(10L * from),
              12,
              0,
              stretch));
    }
    return records;
  }

  public static NavtexText text(String site, double khz, Instant end, String id, String text) {
    return new NavtexText(
        UUID.randomUUID().toString(), site, "radio", khz, Origin.LIVE, end, id, text, true);
  }
}
