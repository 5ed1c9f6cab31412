package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.messaging.Json;

/** The folder that holds everything an all-in-one platform keeps. */
public record DataFolder(Path root) {
  public static final String DEFAULT = "data/watch";

  /** What a backup needs beside the servers' contents. */
  public static final List<String> WORTH_KEEPING =
      List.of("shorewatch.yml", "service.secret", "admin.token", "admin.password", "metrics.token");

  /** No 0, 1, l or o: a password may have to be read off a screen. */
  private static final String SECRET_LETTERS = "abcdefghijkmnpqrstuvwxyz23456789";

  private static final SecureRandom RANDOM = new SecureRandom();

  /** Where a platform listens. */
  public record Addresses(String console, String kafka, String database) {}

  public DataFolder {
    root = root.toAbsolutePath().normalize();
  }

  public Path resolve(String name) {
    return root.resolve(name);
  }

  /**
   * Where the platform that runs on this folder listens, or a refusal that says how to start one.
   */
  public Addresses running() throws IOException {
    if (!isLocked()) {
      throw new CannotProceed(
          "No platform is running on "
              + root
              + ". Start one with 'shorewatch up --data DIR', or name its folder with --data.");
    }
    return lastAddresses()
        .orElseThrow(
            () ->
                new CannotProceed(
                    "The platform on "
                        + root
                        + " is still starting. Wait for it to say that it is ready."));
  }

  /**
   * Takes the folder for this process until the result is closed. The system frees it after a kill.
   */
  public FileChannel lock() throws IOException {
    if (!Files.isDirectory(root)) {
      Files.createDirectories(root);
      Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
    }
    FileChannel channel =
        FileChannel.open(resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw new CannotProceed(
          "The data folder "
              + root
              + " is in use by another Shorewatch. Stop that one, or choose another folder with --data.");
    }
    return channel;
  }

  public String databasePassword() throws IOException {
    return secret("database.password", 40);
  }

  Optional<Addresses> lastAddresses() throws IOException {
    Path file = resolve("platform.json");
    return Files.exists(file)
        ? Optional.of(Json.read(Files.readString(file), Addresses.class))
        : Optional.empty();
  }

  void announce(Addresses addresses) throws IOException {
    writePrivately("platform.json", Json.write(addresses));
  }

  /**
   * The secret in the named file, which is generated if it is missing. Each letter holds 5 bits.
   */
  String secret(String name, int letters) throws IOException {
    if (!Files.exists(resolve(name))) {
      writePrivately(
          name,
          RANDOM
              .ints(letters, 0, SECRET_LETTERS.length())
              .mapToObj(i -> SECRET_LETTERS.substring(i, i + 1))
              .collect(Collectors.joining()));
    }
    return Files.readString(resolve(name)).strip();
  }

  private boolean isLocked() throws IOException {
    if (!Files.exists(resolve("lock"))) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(resolve("lock"), StandardOpenOption.READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    }
  }

  /** Mode 600, and whole or not at all. */
  private void writePrivately(String name, String line) throws IOException {
    Path draft = Files.createTempFile(root, name, ".new");
    Files.writeString(draft, line + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
