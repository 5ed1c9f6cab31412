package org.shorewatch.dashboard.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.access.AuditRecord;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class AuditController {
  private final AuditLog log;

  AuditController(AuditLog log) {
    this.log = log;
  }

  @GetMapping("/api/v1/audit")
  Page<AuditRecord> listAudit(
      @RequestParam @Nullable String actor,
      @RequestParam @Nullable Instant since,
      @RequestParam @Nullable Instant until,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    return log.page(actor, since, until, PageRequest.of(cursor, limit));
  }
}
