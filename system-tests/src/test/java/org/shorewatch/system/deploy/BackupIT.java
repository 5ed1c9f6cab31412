package org.shorewatch.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.system.harness.Command;
import org.shorewatch.system.harness.RunningPlatform;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestServers;

class BackupIT {
  private static final String SHIP = "232800001";

  @Test
  void aRunningWatchComesBackInANewFolderAndOnExternalServers(@TempDir Path scratch)
      throws Exception {
    RunningPlatform original = RunningPlatform.shared();
    ApiClient api = original.api();
    alert(original, SHIP);
    String incident =
        "/api/v1/incidents/"
            + await()
                .until(
                    () -> api.items("/api/v1/incidents?casualty=" + SHIP),
                    found -> !found.isEmpty())
                .get(0)
                .path("id")
                .asString();
    api.post(incident + "/notes", Map.of("text", "Tab\there, a back\\slash and Ærø"));
    api.send(
        "POST",
        "/api/v1/registers/vessels/import",
        "text/csv",
        ("MMSI,Name\n" + SHIP + ",Backed Up\n").getBytes(UTF_8));
    await()
        .until(
            () ->
                api.get("/api/v1/alarms?state=sounding").text().contains(SHIP)
                    && !api.items("/api/v1/calls?mmsi=" + SHIP).isEmpty());
    Path file = scratch.resolve("watch.zip");

    Command backup = Command.run("backup", "--data", original.data(), file);

    assertThat(backup.status()).as(backup.err()).isZero();
    try (RunningPlatform restored = RunningPlatform.restoredFrom(file)) {
      assertThat(restored.api().token()).isEqualTo(api.token());
      for (String path :
          List.of(
              incident, "/api/v1/calls?mmsi=" + SHIP, "/api/v1/registers/lookup?mmsi=" + SHIP)) {
        assertThat(restored.api().get(path))
            .isEqualTo(api.get(path))
            .matches(reply -> reply.status() == 200);
      }
      assertThat(restored.api().get(incident).text()).contains("Ærø");
      assertThat(restored.api().get("/api/v1/alarms?state=sounding").text()).contains(SHIP);
      assertThat(
              restored
                  .api()
                  .post(incident + "/notes", Map.of("text", "After the restore"))
                  .status())
          .isEqualTo(200);
      alert(restored, "232800002");
      await().until(() -> restored.api().items("/api/v1/incidents?casualty=232800002").size() == 1);
      assertThat(Command.run("restore", "--data", restored.data(), file).err())
          .hasLineCount(1)
          .contains("is not empty");
    }
    restoreToExternalServers(file, scratch.resolve("again.zip"));
    refuseACutFile(file, scratch);
  }

  private static void restoreToExternalServers(Path file, Path again) throws Exception {
    Map<String, String> servers =
        Map.of(
            "SPRING_KAFKA_BOOTSTRAP_SERVERS",
            TestServers.kafka(),
            "SPRING_DATASOURCE_URL",
            TestServers.jdbcUrl(),
            "SPRING_DATASOURCE_USERNAME",
            "postgres",
            "SPRING_DATASOURCE_PASSWORD",
            TestServers.DATABASE_PASSWORD);
    List<AlarmRecord> alarms = TestServers.recordsOf(Topics.ALARMS);

    Command restore = Command.runWith(servers, "restore", "--external", file);

    assertThat(restore.status()).as(restore.err()).isZero();
    await().until(() -> alarms.stream().anyMatch(alarm -> SHIP.equals(alarm.casualty())));
    try (Connection database =
            DriverManager.getConnection(
                TestServers.jdbcUrl(), "postgres", TestServers.DATABASE_PASSWORD);
        ResultSet calls =
            database
                .createStatement()
                .executeQuery("select 1 from decoder.calls where casualty = '" + SHIP + "'")) {
      assertThat(calls.next()).isTrue();
    }
    assertThat(Command.runWith(servers, "restore", "--external", file).err())
        .contains("already holds");
    assertThat(Command.runWith(servers, "backup", "--external", again).status()).isZero();
  }

  private static void refuseACutFile(Path file, Path scratch) throws Exception {
    byte[] whole = Files.readAllBytes(file);
    Path cut = Files.write(scratch.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));

    assertThat(Command.run("restore", "--data", scratch.resolve("new"), cut).err())
        .hasLineCount(1)
        .contains("cut.zip is not a whole Shorewatch backup");
    assertThat(scratch.resolve("new")).doesNotExist();
  }

  private static void alert(RunningPlatform platform, String mmsi) throws Exception {
    try (var publisher = new Publisher(platform.kafka())) {
      publisher.sendAndWait(
          Topics.DSC_BURSTS,
          TestCalls.burst(TestCalls.alert(mmsi), "Backup", Instant.now(), Origin.LIVE));
    }
  }
}
