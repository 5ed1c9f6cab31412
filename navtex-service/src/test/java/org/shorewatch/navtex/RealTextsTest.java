package org.shorewatch.navtex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.protocol.navtex.meaning.Meaning;
import org.shorewatch.protocol.navtex.merging.Likeness;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.reading.TextLog;
import org.shorewatch.protocol.text.TextDecoding;
import org.shorewatch.testing.TestData;

/** Baltic and North Sea messages as receivers saved them and as authorities published them. */
class RealTextsTest {
  /** In these texts, and only in these, each whole latitude is followed by a whole longitude. */
  private static final Pattern LATITUDE = Pattern.compile("\\b\\d\\d-\\d\\d([-.,]\\d+)?N");

  @Test
  void everyUndamagedPositionIsFoundAndNothingElse() throws IOException {
    for (Path file : files()) {
      String text = read(file).text();
      List<String> written =
          LATITUDE
              .matcher(text)
              .results()
              .map(match -> match.group().substring(0, 5))
              .distinct()
              .toList();

      List<String> found =
          meaning(file).shapes().stream()
              .flatMap(shape -> shape.points().stream())
              .map(position -> position.toString().substring(0, 5).replace('°', '-'))
              .distinct()
              .toList();

      assertThat(found).as(file.toString()).isEqualTo(written);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ja53, AREA 7", "ja56, AREA 5", "ja62, AREA 4", "petersburg_nav_warn_091_25, AREA 4",
        "ja35, LINE 2",
    "german_nav_warn_434_26, LINE 3 LINE 3", "ja74, CIRCLE 1",
        "pa41, POINT 1 POINT 1 POINT 1 POINT 1", "pa32, ''", "pa74, ''"
  })
  void shapesAreThoseThatTheTextDescribes(String name, String shapes) throws IOException {
    Meaning meaning = meaning(TestData.path("texts/navtex/" + name + ".txt"));

    assertThat(
            String.join(
                " ",
                meaning.shapes().stream()
                    .map(shape -> shape.kind() + " " + shape.points().size())
                    .toList()))
        .isEqualTo(shapes);
  }

  @Test
  void noTwoAreTakenForOneMessageEvenUnderOneId() throws IOException {
    List<Path> files =
        files().stream()
            .filter(file -> file.toString().matches(".*(ja[5-7]\\d|je7\\d|fa6\\d)\\.txt"))
            .toList();
    for (Path a : files) {
      for (Path b : files) {
        Copy first = new Copy("JA01", read(a).text(), true, false);
        Copy second = new Copy("JA01", read(b).text(), true, false);

        assertThat(Likeness.sameMessage(first, second, true))
            .as(a + " and " + b)
            .isEqualTo(a.equals(b));
      }
    }
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(TestData.path("texts/navtex"))) {
      return files.toList();
    }
  }

  private static Meaning meaning(Path file) throws IOException {
    return Meaning.of(read(file).text(), Instant.parse("2026-09-01T00:00:00Z"));
  }

  private static Copy read(Path file) throws IOException {
    List<Copy> copies = TextLog.read(TextDecoding.decode(Files.readAllBytes(file)));
    assertThat(copies).as(file.toString()).hasSize(1);
    return copies.get(0);
  }
}
