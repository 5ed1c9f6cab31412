package org.shorewatch.navtex.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.rules.Filter;
import org.shorewatch.protocol.navtex.rules.Subject;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class FilterController {
  record Exclusions(
      @Nullable List<String> excludedStations, @Nullable List<String> excludedSubjects) {}

  record SubjectChoice(String letter, String name, boolean mandatory) {}

  record NavtexFilter(
      List<String> excludedStations, List<String> excludedSubjects, List<SubjectChoice> subjects) {}

  private final Filters filters;

  FilterController(Filters filters) {
    this.filters = filters;
  }

  @GetMapping("/api/v1/navtex/filter")
  NavtexFilter getNavtexFilter() {
    Filter filter = filters.current();
    return new NavtexFilter(
        filter.excludedStations(),
        filter.excludedSubjects(),
        Arrays.stream(Subject.values())
            .map(
                subject ->
                    new SubjectChoice(subject.name(), subject.meaning(), subject.mandatory()))
            .toList());
  }

  @PutMapping("/api/v1/navtex/filter")
  NavtexFilter setNavtexFilter(@RequestBody Exclusions wanted, Caller caller) {
    caller.require(Role.OPERATOR);
    try {
      filters.replace(
          new Filter(
              Objects.requireNonNullElse(wanted.excludedStations(), List.of()),
              Objects.requireNonNullElse(wanted.excludedSubjects(), List.of())));
    } catch (IllegalArgumentException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST, e.getMessage() + ".");
    }
    return getNavtexFilter();
  }
}
