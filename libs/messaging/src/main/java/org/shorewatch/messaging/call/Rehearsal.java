package org.shorewatch.messaging.call;

import java.time.Instant;
import java.util.function.Consumer;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * A distress alert that is never published. A service runs it through its code before it is ready,
 * so that the first real one does not wait for classes to be loaded and compiled.
 */
public final class Rehearsal {
  /** From 999999999, which no station has: undesignated distress at 50°N 4°W, at noon. */
  private static final Symbols ALERT =
      Symbols.of(112, 99, 99, 99, 99, 90, 107, 15, 0, 0, 4, 0, 12, 0, 100, 127);

  private static final float LLR = 8;

  /** Java compiles a method after 200 calls. */
  private static final int TIMES = 300;

  private Rehearsal() {}

  /** Decodes the alert again and again, and hands on each result. */
  public static void repeat(Consumer<CallRecord> nextStep) {
    for (int i = 0; i < TIMES; i++) {
      nextStep.accept(call());
    }
  }

  private static BitsRecord burst() {
    boolean[] bits = Framing.bits(ALERT, Symbols.NONE, 0);
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = bits[i] ? LLR : -LLR;
    }
    return throughJson(
        new BitsRecord(
            "rehearsal",
            "",
            "",
            Frequency.CHANNEL_70.khz(),
            Origin.SIMULATED,
            Instant.now(),
            0,
            0,
            SoftBits.of(llrs)),
        BitsRecord.class);
  }

  private static CallRecord call() {
    return throughJson(
        CallRecords.from(new CallCombiner().accept(burst().toBurst()).get(0)), CallRecord.class);
  }

  public static <T extends Record> T throughJson(T record, Class<T> type) {
    return Json.MAPPER.readValue(Json.MAPPER.writeValueAsBytes(record), type);
  }
}
