package org.shorewatch.alert.chart;

import java.time.Duration;
import java.util.function.Function;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Sinks;
import reactor.netty.Connection;
import reactor.netty.DisposableServer;
import reactor.netty.tcp.TcpServer;

/** Serves sentences over TCP. A client that falls far behind is dropped, and delays no other. */
@Component
@ConditionalOnExpression("${shorewatch.nmea.port:0} > 0")
final class ChartFeed implements AutoCloseable {
  private static final int MOST_WAITING = 5000;

  private final Sinks.Many<String> lines = Sinks.many().multicast().directBestEffort();
  private final DisposableServer server;

  ChartFeed(ChartSettings settings, Subscriptions subscriptions) {
    var sentences = new ChartSentences(settings.origins());
    forward(subscriptions, Topics.DSC_CALLS, sentences::of);
    forward(subscriptions, Topics.NAVTEX_MESSAGES, sentences::of);
    server =
        TcpServer.create()
            .host(settings.address())
            .port(settings.port())
            .handle(
                (in, out) -> {
                  in.withConnection(
                      connection ->
                          in.receive().subscribe(ignored -> {}, failure -> connection.dispose()));
                  return out.sendString(
                      lines
                          .asFlux()
                          .onBackpressureBuffer(
                              MOST_WAITING, overflow -> out.withConnection(Connection::dispose)));
                })
            .bindNow();
  }

  private <T> void forward(
      Subscriptions subscriptions, Topic<T> topic, Function<T, String> sentences) {
    subscriptions.follow(
        topic,
        Duration.ZERO,
        delivery -> {
          T value = delivery.value();
          String text = value == null ? "" : sentences.apply(value);
          if (!text.isEmpty()) {
            emit(text);
          }
        });
  }

  private synchronized void emit(String text) {
    lines.emitNext(text, Sinks.EmitFailureHandler.FAIL_FAST);
  }

  @Override
  public void close() {
    server.disposeNow();
  }
}
