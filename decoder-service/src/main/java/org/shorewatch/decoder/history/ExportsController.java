package org.shorewatch.decoder.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Exports fetch a page only when the client has taken the last, and hold no connection between. */
@RestController
final class ExportsController {
  private final CallHistory history;

  ExportsController(CallHistory history) {
    this.history = history;
  }

  @GetMapping("/api/v1/calls.csv")
  Mono<Void> exportCallsAsCsv(@ModelAttribute CallFilter filter, ServerHttpResponse response) {
    return export(filter, CallExport.CSV, "text/csv;charset=UTF-8", response);
  }

  @GetMapping("/api/v1/calls.jsonl")
  Mono<Void> exportCallsAsJsonLines(
      @ModelAttribute CallFilter filter, ServerHttpResponse response) {
    return export(filter, CallExport.JSONL, "application/jsonl", response);
  }

  @GetMapping("/api/v1/calls.geojson")
  Mono<Void> exportCallsAsGeoJson(@ModelAttribute CallFilter filter, ServerHttpResponse response) {
    return export(filter, CallExport.GEOJSON, "application/geo+json", response);
  }

  private Mono<Void> export(
      CallFilter filter, CallExport format, String mediaType, ServerHttpResponse response) {
    var query = new CallQuery(filter);
    // The head waits for the first page, so that a failure to read it is still an error status.
    Flux<String> text =
        page(query, null)
            .doOnNext(
                first -> {
                  response.getHeaders().setContentType(MediaType.parseMediaType(mediaType));
                  response
                      .getHeaders()
                      .setContentDisposition(
                          ContentDisposition.attachment()
                              .filename("calls." + format.name().toLowerCase(Locale.ROOT))
                              .build());
                })
            .expand(page -> page.next() == null ? Mono.empty() : page(query, page.next()))
            .index(
                (number, page) ->
                    (number == 0 ? format.head : page.items().isEmpty() ? "" : format.separator)
                        + joined(page.items(), format))
            .concatWithValues(format.tail);
    return response.writeWith(
        text.limitRate(1).map(part -> response.bufferFactory().wrap(part.getBytes(UTF_8))));
  }

  private Mono<Page<CallRecord>> page(CallQuery query, @Nullable String cursor) {
    return Mono.fromCallable(
            () -> history.page(query, PageRequest.of(cursor, PageRequest.MAX_LIMIT)))
        .subscribeOn(Schedulers.boundedElastic());
  }

  private static String joined(List<CallRecord> calls, CallExport format) {
    return calls.stream().map(format::format).collect(Collectors.joining(format.separator));
  }
}
