package org.shorewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.platform.DataFolder;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.system.harness.Command;
import org.shorewatch.system.harness.RunningPlatform;
import org.shorewatch.testing.TestCalls;

/** Starting and stopping {@code up}. */
class LifecycleIT {
  @Test
  void aBurstThatKafkaTookJustBeforeAKillStillAlarmsAndAStopIsClean() throws Exception {
    try (RunningPlatform platform = RunningPlatform.up()) {
      assertThat(platform.output()).contains("Password:  " + platform.adminPassword());
      try (var publisher = new Publisher(platform.kafka())) {
        publisher.sendAndWait(
            Topics.DSC_BURSTS,
            TestCalls.burst(TestCalls.alert("232600001"), "North", Instant.now(), Origin.LIVE));
        platform.kill();
      }

      platform.start();

      assertThat(platform.output()).doesNotContain(platform.adminPassword());
      await()
          .untilAsserted(
              () -> {
                assertThat(platform.api().items("/api/v1/alarms?state=sounding&priority=distress"))
                    .hasSize(1);
                assertThat(platform.api().items("/api/v1/calls")).hasSize(1);
                assertThat(platform.api().items("/api/v1/incidents")).hasSize(1);
              });

      platform.stop();

      assertThat(platform.output()).endsWith("Shorewatch has stopped.\n");
      assertThat(platform.data().resolve("postgres/postmaster.pid")).doesNotExist();
    }
  }

  @Test
  void theTokenIsPrivateAndTheDatabaseDemandsItsPassword() throws Exception {
    Path data = RunningPlatform.shared().data();

    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(data.resolve("admin.token"))))
        .isEqualTo("rw-------");
    assertThatThrownBy(
            () ->
                DriverManager.getConnection(
                    new DataFolder(data).running().database(), "postgres", "postgres"))
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void aFolderInUseGetsOneLine() throws Exception {
    Command second =
        Command.run("up", "--data", RunningPlatform.shared().data(), "--port", FreePort.any());

    assertThat(second.status()).isEqualTo(1);
    assertThat(second.err()).hasLineCount(1).contains("is in use", "--data");
  }

  @Test
  void aTakenPortGetsOneLine(@TempDir Path data) throws Exception {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Command up = Command.run("up", "--data", data, "--port", taken.getLocalPort());

      assertThat(up.status()).isEqualTo(1);
      assertThat(up.err()).hasLineCount(1).contains("Port " + taken.getLocalPort(), "--port");
    }
  }
}
