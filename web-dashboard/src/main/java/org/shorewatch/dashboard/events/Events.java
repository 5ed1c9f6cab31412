package org.shorewatch.dashboard.events;

import java.time.Clock;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.session.Visitor;
import org.shorewatch.messaging.ServiceHeartbeat;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.kafka.Delivery;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Follows the topics behind the stream, and opens streams on them. It uses no database. */
@Component
final class Events implements AutoCloseable {
  private final AlarmBoard board = new AlarmBoard();

  /** Used as a set: the calls that went out as urgent, and so need not go out again. */
  private final ConcurrentLruCache<String, Boolean> sentAsUrgent =
      new ConcurrentLruCache<>(Track.CAPACITY, call -> true);

  private final Subscriptions subscriptions;
  private final RecentEvents recent;
  private final Watch watch;
  private final Dispatcher dispatcher;
  private final Subscription alarms;

  Events(Subscriptions subscriptions, Clock clock) {
    this.subscriptions = subscriptions;
    recent = new RecentEvents(clock.instant());
    watch = new Watch(clock);
    dispatcher = new Dispatcher(this::verdict, clock);
    alarms = subscriptions.followAtOnce(Topics.ALARMS, Feed.ALARMS.lookBack, this::takeAlarm);
    follow(Feed.URGENT_CALLS, Topics.DSC_URGENT, this::urgentFrame);
    follow(Feed.INCIDENTS, Topics.INCIDENTS);
    follow(Feed.TRANSMISSIONS, Topics.TRANSMISSIONS);
    follow(Feed.NAVTEX, Topics.NAVTEX_MESSAGES);
    follow(Feed.ROUTINE_CALLS, Topics.DSC_CALLS, this::routineFrame);
    subscriptions.follow(Topics.SERVICE_HEARTBEATS, Duration.ofSeconds(3), this::takeHeartbeat);
  }

  /** Until then, a stream could not begin with all the alarms that are sounding. */
  boolean knowsAlarms() {
    return alarms.isReady();
  }

  Heartbeat verdict() {
    return watch.verdict(
        subscriptions.all().stream()
            .filter(Subscription::isStalled)
            .map(Subscription::name)
            .toList());
  }

  /**
   * The batches of a new stream. Each is made only when it is subscribed to, so that an alarm
   * overtakes whatever a slow client has yet to take.
   */
  Flux<Mono<byte[]>> open(Visitor visitor, @Nullable Bookmark from, boolean everyCall) {
    var stream = new Stream(new Place(recent, board, from, everyCall), visitor);
    Mono<byte[]> batch =
        Mono.defer(() -> stream.hasEnded() ? Mono.empty() : dispatcher.nextBatch(stream));
    return Mono.just(batch).repeat(() -> !stream.hasEnded());
  }

  private <T extends Record> void follow(Feed feed, Topic<T> topic) {
    follow(feed, topic, value -> Frames.lazy(feed.kind, value));
  }

  private <T> void follow(Feed feed, Topic<T> topic, Function<T, Supplier<byte[]>> frame) {
    subscriptions.follow(
        topic,
        feed.lookBack,
        delivery -> {
          T value = delivery.value();
          if (value != null) {
            add(feed, delivery, frame.apply(value));
          }
        });
  }

  private void add(Feed feed, Delivery<?> delivery, Supplier<byte[]> frame) {
    recent.add(feed, delivery.partition(), delivery.offset(), frame);
    if (feed != Feed.ROUTINE_CALLS) {
      dispatcher.wake();
    }
  }

  private void takeAlarm(Delivery<AlarmRecord> delivery) {
    AlarmRecord alarm = delivery.value();
    if (alarm == null) {
      board.remove(delivery.key());
    } else {
      add(Feed.ALARMS, delivery, board.update(alarm));
    }
  }

  private Supplier<byte[]> urgentFrame(CallRecord call) {
    sentAsUrgent.get(call.id() + " " + call.revision());
    return Frames.lazy(EventKind.CALL, call);
  }

  private Supplier<byte[]> routineFrame(CallRecord call) {
    Supplier<byte[]> frame = Frames.lazy(EventKind.CALL, call);
    return () ->
        sentAsUrgent.contains(call.id() + " " + call.revision()) ? Frames.NONE : frame.get();
  }

  private void takeHeartbeat(Delivery<ServiceHeartbeat> delivery) {
    ServiceHeartbeat beat = delivery.value();
    if (beat != null) {
      watch.hear(beat);
    }
  }

  @Override
  public void close() {
    dispatcher.close();
  }
}
