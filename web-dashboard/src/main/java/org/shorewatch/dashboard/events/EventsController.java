package org.shorewatch.dashboard.events;

import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.session.Visitor;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
final class EventsController {
  private final Events events;

  EventsController(Events events) {
    this.events = events;
  }

  @GetMapping(path = "/api/v1/events", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
  Mono<Void> streamEvents(
      @RequestHeader("Last-Event-ID") @Nullable String lastEventId,
      @RequestParam @Nullable String after,
      @RequestParam(defaultValue = "false") boolean everyCall,
      ServerWebExchange exchange) {
    if (!events.knowsAlarms()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "Shorewatch is still loading its alarms. Try again shortly.");
    }
    // A browser that reconnects by itself keeps the URL, so the header is the later of the two.
    String id = lastEventId == null ? after : lastEventId;
    Bookmark from = id == null || id.isEmpty() ? null : Bookmark.parse(id);
    ServerHttpResponse response = exchange.getResponse();
    response.getHeaders().set("Content-Type", MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
    // Otherwise nginx would hold events back.
    response.getHeaders().set("X-Accel-Buffering", "no");
    return response.writeAndFlushWith(
        events
            .open(Visitor.of(exchange), from, everyCall)
            .map(batch -> batch.map(response.bufferFactory()::wrap)));
  }
}
