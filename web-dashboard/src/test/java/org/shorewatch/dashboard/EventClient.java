package org.shorewatch.dashboard;

import static org.awaitility.Awaitility.await;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.function.Predicate;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

/** Collects server-sent events. */
final class EventClient implements AutoCloseable, Flow.Subscriber<String> {
  record Event(String kind, JsonNode data) {}

  final Queue<Event> events = new ConcurrentLinkedQueue<>();
  final CompletableFuture<?> ended;
  volatile String lastId;
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private String kind;

  EventClient(HttpClient http, HttpRequest request) {
    ended = http.sendAsync(request, BodyHandlers.fromLineSubscriber(this));
    awaitEvent("heartbeat", any -> true);
  }

  JsonNode awaitEvent(String wanted, Predicate<JsonNode> test) {
    return await()
        .until(() -> all(wanted).stream().filter(test).findFirst(), Optional::isPresent)
        .orElseThrow();
  }

  JsonNode awaitEvent(String wanted, String id) {
    return awaitEvent(wanted, data -> data.path("id").asString().equals(id));
  }

  List<JsonNode> all(String wanted) {
    return events.stream().filter(event -> event.kind().equals(wanted)).map(Event::data).toList();
  }

  @Override
  public void onSubscribe(Flow.Subscription lines) {
    subscription.complete(lines);
    lines.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(String line) {
    String value = line.substring(line.indexOf(' ') + 1);
    if (line.startsWith("id: ")) {
      lastId = value;
    } else if (line.startsWith("event: ")) {
      kind = value;
    } else if (line.startsWith("data: ")) {
      events.add(new Event(kind, Json.MAPPER.readTree(value)));
    }
  }

  @Override
  public void onError(Throwable failure) {}

  @Override
  public void onComplete() {}

  @Override
  public void close() {
    subscription.join().cancel();
  }
}
