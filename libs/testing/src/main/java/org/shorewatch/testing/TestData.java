package org.shorewatch.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Real recordings and texts, which belong to other people and so live outside the repository. */
public final class TestData {
  private TestData() {}

  /** Skips the calling test when SHOREWATCH_TEST_DATA is not set. */
  public static Path path(String relative) {
    String root = System.getenv().getOrDefault("SHOREWATCH_TEST_DATA", "");
    assumeTrue(
        !root.isEmpty(), "SHOREWATCH_TEST_DATA is not set, so real recordings are not tested");
    return Path.of(root).resolve(relative);
  }

  /** The off-air VHF clip whose name starts with {@code prefix}. */
  public static Path vhfClip(String prefix) throws IOException {
    try (DirectoryStream<Path> clips =
        Files.newDirectoryStream(path("recordings/dsc-vhf"), prefix + "*.wav")) {
      return clips.iterator().next();
    }
  }
}
