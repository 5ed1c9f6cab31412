package org.shorewatch.alert.output;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.shorewatch.alert.alarm.Alarms;
import org.shorewatch.alert.alarm.Duty;
import org.shorewatch.alert.health.Fault;
import org.shorewatch.alert.health.FaultSource;
import org.shorewatch.alert.output.Output.OutputHealth;
import org.shorewatch.alert.output.OutputSettings.Destination;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmDelivery;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.MailSender;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Runs each output on a thread of its own, and remembers in Kafka what has been delivered. */
@Component
final class Outputs implements FaultSource, AutoCloseable {
  private static final Logger log = LoggerFactory.getLogger(Outputs.class);
  private static final Duration FAILING = Duration.ofMinutes(1);

  private final Alarms alarms;
  private final Duty duty;
  private final Publisher publisher;
  private final Clock clock;
  private final List<Output> outputs = new ArrayList<>();
  private final Map<String, Instant> delivered = new ConcurrentHashMap<>();
  private final ScheduledExecutorService threads;

  Outputs(
      OutputSettings settings,
      ObjectProvider<MailSender> mail,
      Alarms alarms,
      Duty duty,
      Subscriptions subscriptions,
      Publisher publisher,
      Clock clock) {
    this.alarms = alarms;
    this.duty = duty;
    this.publisher = publisher;
    this.clock = clock;
    settings
        .outputs()
        .forEach(
            (name, destination) ->
                outputs.add(
                    new Output(
                        name,
                        destination,
                        courier(name, destination, mail),
                        delivered::containsKey,
                        clock)));
    threads = Executors.newScheduledThreadPool(outputs.size());
    if (!outputs.isEmpty()) {
      subscriptions.follow(
          Topics.ALARM_DELIVERIES,
          Subscriptions.EVERYTHING,
          delivery ->
              delivered.compute(
                  delivery.key(),
                  (id, known) -> delivery.value() == null ? null : delivery.value().at()));
    }
    for (Output output : outputs) {
      var unused =
          threads.scheduleWithFixedDelay(() -> serve(output), 0, 250, TimeUnit.MILLISECONDS);
    }
  }

  List<OutputHealth> health() {
    return outputs.stream().map(output -> output.health(alarms.board().all())).toList();
  }

  @Override
  public List<Fault> faults() {
    return health().stream()
        .filter(
            health ->
                health.failingSince() != null
                    && health.failingSince().plus(FAILING).isBefore(clock.instant()))
        .map(
            health ->
                Fault.technical(
                    "output/" + health.name(),
                    "Alarms are not reaching " + health.name(),
                    "The "
                        + health.kind()
                        + " fails: "
                        + health.failure()
                        + ". It is being retried; pass on alarms by other means."))
        .toList();
  }

  @Scheduled(fixedDelay = 600_000, initialDelay = 600_000)
  void forgetOld() {
    if (duty.isOurs()) {
      Instant before = clock.instant().minus(Output.GIVE_UP);
      Publisher.await(
          delivered.entrySet().stream()
              .filter(delivery -> delivery.getValue().isBefore(before))
              .map(delivery -> publisher.delete(Topics.ALARM_DELIVERIES, delivery.getKey()))
              .toList());
    }
  }

  private void serve(Output output) {
    try {
      while (duty.isOurs()) {
        Optional<Notice> taken = output.deliverNext(alarms.board().all());
        if (taken.isEmpty()) {
          return;
        }
        var delivery =
            new AlarmDelivery(
                taken.get().id(), output.name(), taken.get().alarm().id(), clock.instant());
        delivered.put(delivery.id(), delivery.at());
        publisher.sendAndWait(Topics.ALARM_DELIVERIES, delivery);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      log.warn("The output {} will be tried again", output.name(), e);
    }
  }

  private Courier courier(String name, Destination destination, ObjectProvider<MailSender> mail) {
    URI url = destination.url();
    if (url != null) {
      return new WebhookCourier(url, destination.secret(), clock);
    }
    MailSender sender = mail.getIfAvailable();
    if (sender == null) {
      throw new IllegalArgumentException(
          "The output '" + name + "' sends e-mail, so spring.mail.host must be set");
    }
    return new MailCourier(sender, destination.from(), destination.to());
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
