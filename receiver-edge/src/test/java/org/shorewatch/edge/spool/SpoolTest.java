package org.shorewatch.edge.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.edge.Air.ALERT;
import static org.shorewatch.edge.Air.ROUTINE;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Origin;

class SpoolTest {
  private static final int RECORD_BYTES = 4096;

  @TempDir Path folder;
  private long freeBytes = Long.MAX_VALUE;
  private boolean broken;

  private Spool spool(int records) throws IOException {
    var shelf =
        new Shelf(folder) {
          @Override
          long freeBytes() {
            return freeBytes;
          }

          @Override
          void write(Entry entry, byte[] json) throws IOException {
            if (broken) {
              throw new IOException("Read-only file system");
            }
            super.write(entry, json);
          }
        };
    return new Spool(shelf, (long) records * RECORD_BYTES);
  }

  /** With a strength of 0 it is noise, and at 1 about one bit in six is wrong. */
  private static void put(Spool spool, String id, Symbols call, double strength) {
    boolean[] bits = Framing.bits(call, Symbols.NONE, 0);
    Random random = new Random(1);
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = (float) (2 * ((bits[i] ? strength : -strength) + random.nextGaussian()));
    }
    spool.send(
        Topics.DSC_BURSTS,
        new BitsRecord(
            id, "north", "mf", 2187.5, Origin.LIVE, Instant.EPOCH, 0, 0, SoftBits.of(llrs)));
  }

  private static List<String> drain(Spool spool) throws Exception {
    List<String> ids = new ArrayList<>();
    while (spool.status().records() > 0) {
      for (Entry entry : spool.next(EnumSet.allOf(Worth.class))) {
        ids.add(Json.MAPPER.readValue(spool.read(entry), BitsRecord.class).id());
        spool.remove(entry);
      }
    }
    return ids;
  }

  @Test
  void afterARestartFreshRecordsGoFirstAndThenTheBacklogByWorth() throws Exception {
    Spool before = spool(100);
    put(before, "old noise", ROUTINE, 0);
    put(before, "old routine", ROUTINE, 5);
    put(before, "old alert", ALERT, 5);

    Spool after = spool(100);
    put(after, "fresh routine", ROUTINE, 5);
    put(after, "fresh alert", ALERT, 5);

    assertThat(drain(after))
        .containsExactly("fresh alert", "fresh routine", "old alert", "old routine", "old noise");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void callThatArrivesWhileTheBacklogDrainsIsInTheNextBatch() throws Exception {
    Spool spool = spool(1000);
    for (int i = 0; i < 200; i++) {
      put(spool, "old", ALERT, 5);
    }
    spool.linkFailed();
    List<Entry> batch = spool.next(EnumSet.allOf(Worth.class));
    batch.forEach(spool::remove);

    put(spool, "fresh", ROUTINE, 5);

    assertThat(batch).hasSizeLessThan(50);
    assertThat(drain(spool)).startsWith("fresh").hasSize(201 - batch.size());
  }

  @Test
  void fullSpoolGivesUpNoiseThenCallsButKeepsEvenAFaintAlert() throws Exception {
    Spool spool = spool(3);
    put(spool, "faint alert", ALERT, 1);
    put(spool, "first routine", ROUTINE, 5);
    put(spool, "noise", ROUTINE, 0);
    put(spool, "second routine", ROUTINE, 5);
    put(spool, "more noise", ROUTINE, 0);
    put(spool, "alert", ALERT, 5);

    assertThat(spool.status().discarded()).isEqualTo(3);
    assertThat(spool.status().fault()).startsWith("the spool is full");
    assertThat(drain(spool)).containsExactly("faint alert", "alert", "second routine");
    assertThat(spool.status().fault()).isNull();
  }

  @Test
  void fullDiskIsReportedAndNoiseMakesWayForACall() throws Exception {
    Spool spool = spool(100);
    put(spool, "noise", ROUTINE, 0);
    freeBytes = 1 << 20;

    put(spool, "routine", ROUTINE, 5);

    assertThat(spool.status().fault()).isEqualTo("the disk is full: 1 MB are free");
    assertThat(drain(spool(100))).containsExactly("routine");
  }

  @Test
  void diskThatCannotBeWrittenIsReportedAndCallsStillGoOut() throws Exception {
    Spool spool = spool(100);
    broken = true;

    put(spool, "alert", ALERT, 5);

    assertThat(spool.status().fault()).endsWith("Read-only file system");
    assertThat(drain(spool)).containsExactly("alert");
  }
}
