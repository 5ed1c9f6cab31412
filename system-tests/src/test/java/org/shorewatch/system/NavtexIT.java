package org.shorewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.messaging.Json;
import org.shorewatch.system.harness.Command;
import org.shorewatch.system.harness.RunningPlatform;
import org.shorewatch.testing.TestData;
import tools.jackson.databind.JsonNode;

class NavtexIT {
  @Test
  void offAirMessageReplayedFromTwoSitesIsOneMessage() throws Exception {
    Path recording = TestData.path("recordings/navtex/mondolfo.wav");
    RunningPlatform platform = RunningPlatform.shared();

    platform.replay("Adriatic North", 490, recording);
    platform.replay("Adriatic South", 490, recording);

    await()
        .untilAsserted(
            () ->
                assertThat(
                        platform.api().items("/api/v1/navtex/messages?q=mondolfo&frequencyKhz=490"))
                    .singleElement()
                    .satisfies(
                        message -> {
                          assertIsEe39(message);
                          assertThat(message.path("origin").asString()).isEqualTo("replayed");
                          assertThat(message.path("receptions")).hasSize(2);
                        }));
  }

  @Test
  void decodeReadsItWithAndWithoutTheCentre() throws Exception {
    Path recording = TestData.path("recordings/navtex/mondolfo.wav");

    assertIsEe39(only(Command.run("decode", "--mode", "navtex", "--json", recording)));
    assertIsEe39(
        only(Command.run("decode", "--mode", "navtex", "--json", "--center", 1000, recording)));
  }

  @Test
  void decodeCombinesLogsInAnyEncoding(@TempDir Path folder) throws Exception {
    Path first =
        Files.writeString(
            folder.resolve("a.log"),
            "ZCZC PA11\r\nBUOY AD__FT 53-13.5N 004-41.7E\r\nNNNN",
            Charset.forName("UTF-16"));
    Path second =
        Files.writeString(
            folder.resolve("b.log"), "ZCZC PA11\rBUOY ADRIFT 53-1*.5N 004-41.7E\rNNNN");

    JsonNode message =
        only(Command.run("decode", "--mode", "navtex", "--json", "--combine", first, second));

    assertThat(message.path("text").asString()).isEqualTo("BUOY ADRIFT 53-13.5N 004-41.7E");
    assertThat(message.path("shapes")).hasSize(1);
  }

  private static JsonNode only(Command decode) {
    List<String> lines = decode.out().lines().toList();
    assertThat(lines).as(decode.err()).hasSize(1);
    return Json.MAPPER.readTree(lines.get(0));
  }

  /** Under 1% differs from fldigi's reading. */
  private static void assertIsEe39(JsonNode message) throws Exception {
    String expected =
        Files.readString(TestData.path("recordings/navtex/mondolfo.txt"))
            .replace("\r", "")
            .replace("ZCZC EE39", "")
            .strip();
    String text = message.path("text").asString();
    int differences = Math.abs(text.length() - expected.length());
    for (int i = 0; i < Math.min(text.length(), expected.length()); i++) {
      differences += text.charAt(i) == expected.charAt(i) ? 0 : 1;
    }
    assertThat(message.path("id").asString()).isEqualTo("EE39");
    assertThat(message.path("complete").asBoolean()).isFalse();
    assertThat(differences).as(text).isLessThan(expected.length() / 100);
  }
}
