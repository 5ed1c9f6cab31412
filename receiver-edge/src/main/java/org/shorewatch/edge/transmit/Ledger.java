package org.shorewatch.edge.transmit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shorewatch.protocol.identity.ContentId;

/**
 * The orders that this site has dealt with, one file each. The file reaches the disk before the
 * transmitter is keyed, so a crash can lose a transmission but never repeat one.
 */
public final class Ledger {
  /** Well beyond the day for which Kafka keeps orders, as whole segments expire late. */
  private static final Duration KEPT = Duration.ofDays(30);

  private static final String BEGUN = ".begun";
  private static final String DONE = ".done";

  private final Path folder;
  private final Instant since;

  public Ledger(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    Path birth = folder.resolve("since");
    if (!Files.exists(birth)) {
      write(birth, "");
    }
    since = Files.getLastModifiedTime(birth).toInstant();
    Instant oldest = Instant.now().minus(KEPT);
    for (Path entry : entries(DONE)) {
      if (Files.getLastModifiedTime(entry).toInstant().isBefore(oldest)) {
        Files.delete(entry);
      }
    }
  }

  /** Of orders older than this the ledger knows nothing: they may have been sent. */
  public Instant since() {
    return since;
  }

  boolean knows(String orderId) {
    return Files.exists(file(orderId, BEGUN)) || Files.exists(file(orderId, DONE));
  }

  void begin(String orderId) throws IOException {
    write(file(orderId, BEGUN), orderId);
  }

  void finish(String orderId) throws IOException {
    write(file(orderId, DONE), orderId);
    Files.deleteIfExists(file(orderId, BEGUN));
  }

  /** The orders that a crash interrupted. */
  List<String> unfinished() throws IOException {
    List<String> ids = new ArrayList<>();
    for (Path entry : entries(BEGUN)) {
      String id = new String(Files.readAllBytes(entry), UTF_8);
      // An entry without its id never reached the disk, so the transmitter was not keyed.
      if (!entry.equals(file(id, BEGUN)) || Files.exists(file(id, DONE))) {
        Files.delete(entry);
      } else {
        ids.add(id);
      }
    }
    return ids;
  }

  private List<Path> entries(String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  // Hashed, because an id from the network is no safe file name.
  private Path file(String orderId, String ending) {
    return folder.resolve(ContentId.of(orderId) + ending);
  }

  private void write(Path file, String text) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE);
        FileChannel directory = FileChannel.open(folder, READ)) {
      channel.write(ByteBuffer.wrap(text.getBytes(UTF_8)));
      channel.force(true);
      directory.force(true);
    }
  }
}
