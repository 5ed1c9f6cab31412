package org.shorewatch.dashboard.events;

import org.shorewatch.dashboard.session.Sessions;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The parts of the health groups {@code readiness} and {@code consoles}. */
@Configuration(proxyBeanMethods = false)
class Readiness {
  /** This instance can let a console in and tell it of every sounding alarm. */
  @Bean
  HealthIndicator servingHealthIndicator(Sessions sessions, Events events) {
    return () -> upIf(sessions.isReady() && events.knowsAlarms());
  }

  /** A call would raise an alarm. */
  @Bean
  HealthIndicator watchHealthIndicator(Events events) {
    return () -> upIf(events.verdict().trustworthy());
  }

  private static Health upIf(boolean well) {
    return (well ? Health.up() : Health.outOfService()).build();
  }
}
