package org.shorewatch.edge.spool;

import static java.nio.file.StandardOpenOption.READ;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The spool's folder, with one file for each record. */
class Shelf {
  private final Path folder;

  Shelf(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  List<Entry> list() throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Entry.parse(file.getFileName().toString(), Files.size(file)).ifPresent(entries::add);
      }
    }
    return entries;
  }

  /** Survives the process at once, and a power cut after {@link #force}. */
  void write(Entry entry, byte[] json) throws IOException {
    try {
      Files.write(file(entry), json);
    } catch (IOException e) {
      delete(entry);
      throw e;
    }
  }

  byte[] read(Entry entry) throws IOException {
    return Files.readAllBytes(file(entry));
  }

  void delete(Entry entry) throws IOException {
    Files.deleteIfExists(file(entry));
  }

  void force(Collection<Entry> entries) throws IOException {
    for (Entry entry : entries) {
      force(file(entry));
    }
    force(folder);
  }

  long freeBytes() {
    return folder.toFile().getUsableSpace();
  }

  private static void force(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, READ)) {
      channel.force(true);
    } catch (NoSuchFileException e) {
      // Kafka has taken it meanwhile.
    }
  }

  private Path file(Entry entry) {
    return folder.resolve(entry.fileName());
  }
}
