package org.shorewatch.alert.health;

import org.shorewatch.messaging.alarm.ReceiverRecord;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HealthController {
  private final WatchHealth health;

  HealthController(WatchHealth health) {
    this.health = health;
  }

  @GetMapping("/api/v1/receivers")
  Page<ReceiverRecord> listReceivers() {
    return Page.whole(health.receivers());
  }

  @DeleteMapping("/api/v1/receivers/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void retireReceiver(@PathVariable String id, Caller caller) {
    caller.require(Role.ADMINISTRATOR);
    if (!health.retire(id)) {
      throw Refusal.notFound("receiver");
    }
  }

  @GetMapping("/api/v1/services")
  Page<ServiceRoll.ServiceHealth> listServices() {
    return Page.whole(health.services());
  }
}
