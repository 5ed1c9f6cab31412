package org.shorewatch.procedure.transmit;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.procedure.change.Turns;
import org.shorewatch.procedure.coast.Sites;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.procedure.incident.Incidents;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.web.Bodies;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
final class TransmissionsController {
  record OwnStation(List<String> mmsis, boolean answerTests, List<Transmitter> transmitters) {}

  private final Transmissions transmissions;
  private final TransmissionStore store;
  private final Incidents incidents;
  private final Sites sites;
  private final StationSettings station;
  private final Turns turns;
  private final Clock clock;

  TransmissionsController(
      Transmissions transmissions,
      TransmissionStore store,
      Incidents incidents,
      Sites sites,
      StationSettings station,
      Turns turns,
      Clock clock) {
    this.transmissions = transmissions;
    this.store = store;
    this.incidents = incidents;
    this.sites = sites;
    this.station = station;
    this.turns = turns;
    this.clock = clock;
  }

  @GetMapping("/station")
  OwnStation getOwnStation() {
    return new OwnStation(station.mmsis(), station.answerTests(), sites.transmitters());
  }

  @GetMapping("/transmissions")
  Page<TransmissionRecord> listTransmissions(
      @RequestParam @Nullable String incidentId,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    return store.page(incidentId, PageRequest.of(cursor, limit));
  }

  @GetMapping("/transmissions/{id}")
  TransmissionRecord getTransmission(@PathVariable String id) {
    return store.find(id).orElseThrow(() -> Refusal.notFound("transmission"));
  }

  @PostMapping("/transmissions")
  TransmissionRecord draftTransmission(@RequestBody CallRequest request, Caller caller) {
    caller.requireTransmit();
    String incidentId = Bodies.complete(request).incidentId();
    return turns.get(
        () -> {
          Instant now = clock.instant();
          Incident incident = incidentId == null ? null : incidents.get(incidentId);
          Plan plan = new Drafting(station, sites.transmitters(), now).plan(request, incident);
          Draft draft = plan.draft(new Act(caller.name(), now), incident);
          return transmissions.step(
              Transmission.drafted(ContentId.of(UUID.randomUUID()), draft), unsent -> {});
        });
  }

  @PostMapping("/transmissions/{id}/confirm")
  TransmissionRecord confirmTransmission(@PathVariable String id, Caller caller) {
    caller.requireTransmit();
    return turns.get(
        () ->
            transmissions.step(
                getTransmission(id),
                sending -> {
                  sending.confirm(caller.name());
                  requireStillRight(sending.before());
                }));
  }

  @PostMapping("/transmissions/{id}/discard")
  TransmissionRecord discardTransmission(@PathVariable String id, Caller caller) {
    caller.requireTransmit();
    return turns.get(() -> transmissions.step(getTransmission(id), Transmission::discard));
  }

  private void requireStillRight(TransmissionRecord waiting) {
    Draft draft = waiting.draft();
    if (!station.isOurs(draft.from())) {
      throw Refusal.conflict(draft.from() + " is no longer this station's MMSI.");
    }
    if (draft.incidentId() != null && waiting.state() == TransmissionRecord.State.DRAFT) {
      incidents.get(draft.incidentId()).requireVersion(draft.incidentVersion());
    }
  }
}
