package org.shorewatch.alert.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.shorewatch.alert.alarm.AlarmBoard;
import org.shorewatch.messaging.SelfTestPassed;
import org.shorewatch.messaging.ServiceHeartbeat;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.messaging.radio.ReceiverStatus.Condition;
import org.shorewatch.messaging.radio.ReceiverStatus.Spool;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.testing.TestClock;

class WatchHealthRulesTest {
  private final TestClock clock = new TestClock();
  private final HealthSettings settings =
      new HealthSettings(List.of("decoder", "procedure"), List.of(), Duration.ofSeconds(2));
  private final ServiceRoll services = new ServiceRoll(settings.services(), clock.instant());
  private final ReceiverRoll receivers = new ReceiverRoll(settings.clockTolerance());
  private final FaultRules rules = new FaultRules();
  private final AlarmBoard board = new AlarmBoard();
  private final Set<String> running = new HashSet<>(Set.of("decoder", "procedure", "alert"));
  private List<Double> requiredKhz = List.of();
  private boolean databaseUp = true;
  private boolean selfTestsPass = true;
  private double frequencyKhz = 156_525;

  @Test
  void aHealthyWatchIsQuiet() {
    pass(600, working("North"), working("South"));

    assertThat(board.all()).isEmpty();
  }

  @Test
  void aSilentSiteAlarmsOnceAndTheLastOneLouder() {
    pass(30, working("North"), working("South"));

    pass(60, working("North"));
    assertThat(sounding()).containsExactly("TECHNICAL South is silent");
    pass(60);
    assertThat(sounding())
        .containsExactlyInAnyOrder(
            "TECHNICAL South is silent",
            "TECHNICAL North is silent",
            "COVERAGE No watch on channel 70");
  }

  @Test
  void anAlarmStopsWhenItsFaultStaysAwayAndAnotherSoundsIfItReturns() {
    pass(30, status("North", Condition.FROZEN_AUDIO, 0, null), working("South"));
    assertThat(sounding()).containsExactly("TECHNICAL Receiver ch70 at North cannot hear");

    pass(3, working("North"), working("South"));
    pass(3, status("North", Condition.DEAD_AUDIO, 0, null), working("South"));
    assertThat(board.all()).hasSize(1);
    pass(15, working("North"), working("South"));
    assertThat(sounding()).isEmpty();
    pass(3, status("North", Condition.DEAD_AUDIO, 0, null), working("South"));
    assertThat(sounding()).hasSize(1);
    assertThat(board.all()).hasSize(2);
  }

  @Test
  void aWrongClockAndAFullDiskAlarmButStillCover() {
    pass(30, status("North", Condition.WORKING, -12, "The disk is full."));

    assertThat(sounding())
        .containsExactlyInAnyOrder(
            "TECHNICAL Wrong clock at North", "TECHNICAL Disk trouble at North");
  }

  @Test
  void aReceiverWhoseSelfTestStopsDoesNotCover() {
    pass(300, working("North"));
    selfTestsPass = false;

    pass(140, working("North"));
    assertThat(sounding()).isEmpty();
    pass(20, working("North"));
    assertThat(sounding())
        .containsExactlyInAnyOrder(
            "TECHNICAL Receiver ch70 at North cannot hear", "COVERAGE No watch on channel 70");
  }

  @Test
  void aSelfTestIsMissedOnlyWhileTheServiceThatReadsItRuns() {
    selfTestsPass = false;
    frequencyKhz = 518;

    pass(300, working("North"));
    running.add("navtex");
    pass(140, working("North"));
    assertThat(sounding()).isEmpty();
    pass(20, working("North"));
    assertThat(sounding()).contains("TECHNICAL Receiver ch70 at North cannot hear");
  }

  @Test
  void aRequiredFrequencyThatNobodyEverWatchedAlarms() {
    requiredKhz = List.of(2187.5, 156_525.0);

    pass(30, working("North"));

    assertThat(sounding()).containsExactly("COVERAGE No watch on 2187.5 kHz");
  }

  @Test
  void silentServicesAndAMissingDatabaseAlarm() {
    pass(30);
    running.removeAll(Set.of("decoder", "procedure"));
    databaseUp = false;

    pass(20);

    assertThat(sounding())
        .containsExactlyInAnyOrder(
            "COVERAGE The decoder service is not running",
            "TECHNICAL The procedure service is not running",
            "TECHNICAL The database does not answer");
  }

  @Test
  void ourOwnDeafnessIsNotBlamedOnOthers() {
    pass(30, working("North"));
    running.clear();
    pass(300);
    running.addAll(Set.of("decoder", "procedure", "alert"));
    pass(3);

    pass(60, working("North"));

    assertThat(board.all()).isEmpty();
  }

  @Test
  void aSiteThatWasSilentBeforeARestartIsStillMissed() {
    var before = new ReceiverRoll(settings.clockTolerance());
    before.heard(working("North"), clock.instant().minus(Duration.ofDays(3)));
    before
        .judge(clock.instant(), Duration.ZERO, service -> Duration.ZERO)
        .forEach(receivers::restore);

    pass(30, working("South"));

    assertThat(sounding()).containsExactly("TECHNICAL North is silent");
  }

  private void pass(int seconds, ReceiverStatus... reporting) {
    for (int i = 0; i < seconds; i++) {
      Instant now = clock.advanceSeconds(1);
      running.forEach(
          service ->
              services.heard(
                  new ServiceHeartbeat(service, "one", now, true, databaseUp, List.of()), now));
      for (ReceiverStatus status : reporting) {
        receivers.heard(status, now);
        if (selfTestsPass && now.getEpochSecond() % 60 == 0) {
          receivers.heard(
              new SelfTestPassed(status.site(), status.receiver(), status.frequencyKhz(), now),
              now);
        }
      }
      List<Fault> faults = new ArrayList<>(services.faults(now));
      faults.addAll(
          ReceiverFaults.of(
              receivers.judge(
                  now, services.listeningFor(now), service -> services.runningFor(service, now)),
              requiredKhz,
              settings));
      rules.reconcile(faults, true, board, now).forEach(board::merge);
    }
  }

  private ReceiverStatus working(String site) {
    return status(site, Condition.WORKING, 0.1, null);
  }

  private ReceiverStatus status(
      String site, Condition condition, double clockOffsetSeconds, String diskFault) {
    return new ReceiverStatus(
        site,
        "ch70",
        frequencyKhz,
        Origin.LIVE,
        clock.instant(),
        null,
        null,
        false,
        5,
        condition,
        null,
        null,
        null,
        60,
        clockOffsetSeconds,
        new Spool(0, 0, 1000, 0, diskFault));
  }

  private List<String> sounding() {
    return board.all().stream()
        .filter(alarm -> alarm.state() == AlarmRecord.State.SOUNDING)
        .map(alarm -> alarm.priority() + " " + alarm.title())
        .toList();
  }
}
