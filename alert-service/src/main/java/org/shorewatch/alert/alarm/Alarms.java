package org.shorewatch.alert.alarm;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.kafka.Delivery;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TryAgain;
import org.springframework.stereotype.Component;

/** Keeps this instance's board and the {@code alarms} topic in step. No database is involved. */
@Component
public final class Alarms {
  private final AlarmBoard board = new AlarmBoard();
  private final Publisher publisher;
  private final Clock clock;
  private final AlarmMeters meters;
  private final Subscription topic;

  /** On the board but perhaps not in Kafka. The rules would not raise these a second time. */
  private final Set<String> unconfirmed = ConcurrentHashMap.newKeySet();

  /** The topic's last word on these is out of date, and that is the one which compaction keeps. */
  private final Set<String> stale = ConcurrentHashMap.newKeySet();

  Alarms(Subscriptions subscriptions, Publisher publisher, Clock clock) {
    this.publisher = publisher;
    this.clock = clock;
    publisher.prepare(Topics.ALARMS);
    meters = new AlarmMeters(board);
    topic = subscriptions.followAtOnce(Topics.ALARMS, Subscriptions.EVERYTHING, this::follow);
  }

  public AlarmBoard board() {
    if (!topic.isReady()) {
      throw new TryAgain("The current alarms are still being read");
    }
    return board;
  }

  /** Publishes the alarms that a rule raises or changes, and returns when Kafka has them. */
  public void apply(Function<AlarmBoard, List<AlarmRecord>> rule) {
    applyAll(List.of(rule));
  }

  /** Each rule sees the work of those before it, and its alarms do not wait for those after it. */
  public synchronized void applyAll(List<Function<AlarmBoard, List<AlarmRecord>>> rules) {
    AlarmBoard current = board();
    Set<String> again = new HashSet<>(unconfirmed);
    again.addAll(stale);
    List<CompletableFuture<Void>> sends = new ArrayList<>();
    again.forEach(
        id -> current.find(id).ifPresent(alarm -> sends.add(publisher.send(Topics.ALARMS, alarm))));
    for (var rule : rules) {
      for (AlarmRecord alarm : rule.apply(current)) {
        Optional<AlarmRecord> before = current.find(alarm.id());
        AlarmRecord after = current.merge(alarm);
        if (before.isEmpty()) {
          meters.raised(after);
        }
        if (!before.equals(Optional.of(after))) {
          unconfirmed.add(alarm.id());
          sends.add(publisher.send(Topics.ALARMS, after));
        }
      }
    }
    Publisher.await(sends);
    unconfirmed.clear();
  }

  /** Any instance may do this. The board changes only once Kafka has the record. */
  Optional<AlarmRecord> silence(String id, String by) {
    return board()
        .find(id)
        .map(
            alarm -> {
              AlarmRecord silenced = alarm.silenced(by, clock.instant());
              publisher.sendAndWait(Topics.ALARMS, silenced);
              return board.merge(silenced);
            });
  }

  void forget(List<String> ids) {
    Publisher.await(ids.stream().map(id -> publisher.delete(Topics.ALARMS, id)).toList());
  }

  private void follow(Delivery<AlarmRecord> delivery) {
    AlarmRecord written = delivery.value();
    stale.remove(delivery.key());
    if (written == null) {
      board.remove(delivery.key());
    } else if (!board.merge(written).equals(written)) {
      stale.add(written.id());
    }
  }
}
