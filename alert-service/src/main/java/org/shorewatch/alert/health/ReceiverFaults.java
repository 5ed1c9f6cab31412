package org.shorewatch.alert.health;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.ReceiverRecord;
import org.shorewatch.messaging.alarm.ReceiverRecord.State;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** From judged receivers to as few faults as say it all. */
final class ReceiverFaults {
  private record Site(Origin origin, String name) {}

  private record Channel(Origin origin, Frequency frequency) {}

  private ReceiverFaults() {}

  /** {@code required} frequencies need a live receiver even if none has ever reported. */
  static List<Fault> of(
      List<ReceiverRecord> receivers, List<Double> requiredKhz, HealthSettings settings) {
    List<Fault> faults = new ArrayList<>();
    receivers.stream()
        .collect(groupingBy(receiver -> new Site(receiver.status().origin(), receiver.site())))
        .forEach((site, atSite) -> addSite(site, atSite, settings, faults));

    Map<Channel, List<ReceiverRecord>> channels =
        new HashMap<>(
            receivers.stream()
                .filter(receiver -> receiver.frequencyKhz() >= 1)
                .collect(
                    groupingBy(
                        receiver ->
                            new Channel(
                                receiver.status().origin(),
                                Frequency.ofKhz(receiver.frequencyKhz())))));
    requiredKhz.forEach(
        khz -> channels.putIfAbsent(new Channel(Origin.LIVE, Frequency.ofKhz(khz)), List.of()));
    channels.forEach(
        (channel, listening) -> {
          if (listening.stream().noneMatch(ReceiverFaults::hears)) {
            faults.add(
                new Fault(
                    "coverage/" + channel.origin() + "/" + channel.frequency().hz(),
                    AlarmPriority.COVERAGE,
                    "No watch on " + channel.frequency(),
                    "No working receiver covers it. Keep watch by other means.",
                    channel.origin(),
                    listening.stream().map(ReceiverRecord::site).toList(),
                    channel.frequency().khz()));
          }
        });
    return faults;
  }

  private static void addSite(
      Site site, List<ReceiverRecord> receivers, HealthSettings settings, List<Fault> faults) {
    if (receivers.stream().allMatch(receiver -> receiver.state() == State.SILENT)) {
      faults.add(
          at(
              site,
              "silent",
              site.name() + " is silent",
              "The site has stopped reporting. What it hears meanwhile will arrive late, if it is running."));
      return;
    }
    receivers.stream()
        .filter(receiver -> !hears(receiver))
        .forEach(
            receiver ->
                faults.add(
                    at(
                        site,
                        receiver.id(),
                        "Receiver " + receiver.receiver() + " at " + site.name() + " cannot hear",
                        receiver.problems().get(0))));
    receivers.stream()
        .max(Comparator.comparing(ReceiverRecord::lastSeenAt))
        .ifPresent(
            latest ->
                SiteProblems.of(latest.status(), settings.clockTolerance())
                    .forEach(
                        problem ->
                            faults.add(
                                at(site, problem.kind(), problem.title(), problem.detail()))));
  }

  private static Fault at(Site site, String what, String title, String detail) {
    return new Fault(
        "site/" + site.origin() + "/" + site.name() + "/" + what,
        AlarmPriority.TECHNICAL,
        title,
        detail,
        site.origin(),
        List.of(site.name()),
        null);
  }

  private static boolean hears(ReceiverRecord receiver) {
    return receiver.state() == State.WORKING || receiver.state() == State.DEGRADED;
  }
}
