package org.shorewatch.edge.spool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.receive.Uplink;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds every record on disk until Kafka has it. When the disk itself fails, records wait in
 * memory, so that a site with a link still passes on its calls.
 */
public final class Spool implements Uplink {
  private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
  private static final long MEGABYTE = 1 << 20;
  private static final long MEMORY_BYTES = 16 * MEGABYTE;

  /** Left free for the system and for the ledger, without which nothing can be transmitted. */
  private static final long RESERVE_BYTES = 16 * MEGABYTE;

  private final Shelf shelf;
  private final long limitBytes;
  private final Backlog backlog = new Backlog();
  private final Map<Entry, byte[]> inMemory = new HashMap<>();
  private final List<Entry> unforced = new ArrayList<>();
  private long nextNumber;
  private long firstFresh;
  private long discarded;
  private @Nullable String writeFault;

  public Spool(Path folder, long limitBytes) throws IOException {
    this(new Shelf(folder), limitBytes);
  }

  Spool(Shelf shelf, long limitBytes) throws IOException {
    this.shelf = shelf;
    this.limitBytes = limitBytes;
    for (Entry entry : shelf.list()) {
      backlog.add(entry);
      nextNumber = Math.max(nextNumber, entry.number() + 1);
    }
    firstFresh = nextNumber;
  }

  @Override
  public <T> void send(Topic<T> topic, T record) {
    put(topic.name(), Worth.of(record), Json.MAPPER.writeValueAsBytes(record));
  }

  private synchronized void put(String topic, Worth worth, byte[] json) {
    Entry entry = new Entry(nextNumber++, worth, topic, json.length);
    if (!makeRoom(entry) || !(store(entry, json) || hold(entry, json))) {
      discarded++;
      return;
    }
    backlog.add(entry);
    notifyAll();
  }

  /** Waits for records of the given worths, which stay until they are {@link #remove}d. */
  public synchronized List<Entry> next(Set<Worth> worths) throws InterruptedException {
    List<Entry> batch = backlog.next(worths, firstFresh);
    while (batch.isEmpty()) {
      wait();
      batch = backlog.next(worths, firstFresh);
    }
    return batch;
  }

  /** The link has just failed: all that is here now is backlog, and yields to what comes later. */
  public synchronized void linkFailed() {
    firstFresh = nextNumber;
  }

  public synchronized byte[] read(Entry entry) throws IOException {
    byte[] json = inMemory.get(entry);
    return json != null ? json : shelf.read(entry);
  }

  public synchronized void remove(Entry entry) {
    backlog.remove(entry);
    try {
      if (inMemory.remove(entry) == null) {
        shelf.delete(entry);
      }
    } catch (IOException e) {
      LOG.warn(
          "{} stays in the spool and will be sent again after a restart: {}",
          entry.fileName(),
          e.toString());
    }
  }

  /** Gives up a record that cannot be sent. */
  public synchronized void discard(Entry entry) {
    discarded += backlog.remove(entry) ? 1 : 0;
    remove(entry);
  }

  /**
   * Makes what is still here safe from a power cut. On a good link nothing is, which spares flash.
   */
  public void force() {
    List<Entry> entries;
    synchronized (this) {
      entries = List.copyOf(unforced);
      unforced.clear();
    }
    try {
      if (!entries.isEmpty()) {
        shelf.force(entries);
      }
    } catch (IOException e) {
      LOG.warn("The spool could not be flushed to disk: {}", e.toString());
    }
  }

  public synchronized ReceiverStatus.Spool status() {
    String fault = writeFault;
    if (fault == null && shelf.freeBytes() < 2 * RESERVE_BYTES) {
      fault = "the disk is full: " + shelf.freeBytes() / MEGABYTE + " MB are free";
    } else if (fault == null && backlog.diskBytes() > 0.9 * limitBytes) {
      fault = "the spool is full, and gives up noise and audio before calls";
    }
    return new ReceiverStatus.Spool(
        backlog.size(), backlog.diskBytes(), limitBytes, discarded, fault);
  }

  private boolean makeRoom(Entry entry) {
    while (backlog.diskBytes() + entry.diskBytes() > limitBytes) {
      Optional<Entry> victim = backlog.victim(entry.worth());
      if (victim.isEmpty()) {
        return false;
      }
      discard(victim.get());
    }
    return true;
  }

  private boolean store(Entry entry, byte[] json) {
    // On a full disk the spool does not grow: a record displaces its size in lesser ones.
    for (long owed = shelf.freeBytes() < RESERVE_BYTES ? entry.diskBytes() : 0; owed > 0; ) {
      Optional<Entry> victim =
          backlog.victim(entry.worth()).filter(old -> old.worth() != entry.worth());
      if (victim.isEmpty() && entry.worth() != Worth.URGENT) {
        return false;
      }
      victim.ifPresent(this::discard);
      owed -= victim.map(Entry::diskBytes).orElse(owed);
    }
    try {
      shelf.write(entry, json);
      unforced.add(entry);
      writeFault = null;
      return true;
    } catch (IOException e) {
      writeFault = "the spool cannot be written, so records wait in memory: " + e.getMessage();
      return false;
    }
  }

  private boolean hold(Entry entry, byte[] json) {
    // Each step down in worth halves the room, so that noise and audio never crowd out a call.
    long room =
        switch (entry.worth()) {
          case URGENT -> MEMORY_BYTES;
          case CALL -> MEMORY_BYTES / 2;
          case CLIP, NOISE -> MEMORY_BYTES / 4;
        };
    if (inMemory.keySet().stream().mapToLong(Entry::diskBytes).sum() + entry.diskBytes() > room) {
      return false;
    }
    inMemory.put(entry, json);
    return true;
  }
}
