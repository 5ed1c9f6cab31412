package org.shorewatch.alert.raising;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.shorewatch.alert.alarm.AlarmBoard;
import org.shorewatch.alert.alarm.Alarms;
import org.shorewatch.alert.alarm.Duty;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.call.Rehearsal;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.kafka.Recall;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Feeds the rules from Kafka. */
@Configuration(proxyBeanMethods = false)
class Raising {
  private static final Duration RECALL_SPAN = Duration.ofHours(2);
  private static final int RECALL_RECORDS = 2000;

  private final Alarms alarms;
  private final DistressRules distress;
  private final OtherRules others;

  Raising(Alarms alarms, Clock clock) {
    this.alarms = alarms;
    distress = new DistressRules(clock);
    others = new OtherRules(clock);
    Rehearsal.repeat(
        call ->
            new DistressRules(clock)
                .hear(Casualty.of(call).orElseThrow(), new AlarmBoard())
                .forEach(alarm -> Rehearsal.throughJson(alarm, AlarmRecord.class)));
  }

  @Bean
  Duty duty(Subscriptions subscriptions) {
    subscriptions.consumeBatches(
        Topics.ALARM_REQUESTS, "alert-requests", batch -> apply(batch, others::hear));
    subscriptions.consumeBatches(
        Topics.DEAD_LETTERS, "alert-dead-letters", batch -> apply(batch, others::hear));
    // Calls and incidents revise the same alarms, so one instance reads both.
    Subscription calls =
        subscriptions.consumeBatches(
            List.of(Topics.DSC_URGENT, Topics.INCIDENTS),
            "alert",
            new Recall<Record>(RECALL_SPAN, RECALL_RECORDS, this::recall),
            batch -> apply(batch, this::hear));
    return new Duty(() -> calls.isActive() && subscriptions.isReady());
  }

  private <T> void apply(List<T> batch, BiFunction<T, AlarmBoard, List<AlarmRecord>> rule) {
    alarms.applyAll(
        batch.stream()
            .<Function<AlarmBoard, List<AlarmRecord>>>map(
                heard -> board -> rule.apply(heard, board))
            .toList());
  }

  private List<AlarmRecord> hear(Record heard, AlarmBoard board) {
    if (heard instanceof CallRecord call) {
      return Casualty.of(call)
          .map(casualty -> distress.hear(casualty, board))
          .orElseGet(() -> others.hear(call, board));
    }
    return others.hear((IncidentRecord) heard, board);
  }

  private void recall(List<Record> handled) {
    for (Record heard : handled) {
      if (heard instanceof CallRecord call) {
        Casualty.of(call).ifPresent(distress::remember);
      }
    }
  }
}
