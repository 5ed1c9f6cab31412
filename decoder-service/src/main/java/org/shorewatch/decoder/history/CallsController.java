package org.shorewatch.decoder.history;

import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class CallsController {
  private final CallHistory history;

  CallsController(CallHistory history) {
    this.history = history;
  }

  @GetMapping("/api/v1/calls")
  Page<CallRecord> listCalls(
      @ModelAttribute CallFilter filter,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    return history.page(new CallQuery(filter), PageRequest.of(cursor, limit));
  }

  @GetMapping("/api/v1/calls/{id}")
  CallRecord getCall(@PathVariable String id) {
    return history.find(id).orElseThrow(() -> Refusal.notFound("call"));
  }
}
