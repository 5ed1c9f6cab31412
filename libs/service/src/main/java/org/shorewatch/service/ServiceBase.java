package org.shorewatch.service;

import java.time.Clock;
import java.time.ZoneOffset;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.SiteSignatures;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TopicSetup;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.database.Schema;
import org.shorewatch.service.metrics.ScrapeAccess;
import org.shorewatch.service.metrics.ServiceMeters;
import org.shorewatch.service.web.Problems;
import org.shorewatch.service.web.WebSetup;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.scheduling.annotation.EnableScheduling;
import reactor.netty.http.HttpResources;
import tools.jackson.databind.json.JsonMapper;

/** What every service imports: Kafka, its schema, HTTP conventions and a heartbeat. */
@Configuration(proxyBeanMethods = false)
@EnableScheduling
@EnableConfigurationProperties({ServiceSettings.class, KafkaProperties.class})
@Import({
  Schema.class,
  WebSetup.class,
  Problems.class,
  Heartbeat.class,
  ServiceMeters.class,
  ScrapeAccess.class
})
public class ServiceBase {
  @Bean
  Clock clock() {
    return Clock.tickMillis(ZoneOffset.UTC);
  }

  /** Spring's own would close Netty's threads with this service, under others in the same JVM. */
  @Bean
  ReactorResourceFactory reactorResources() {
    var resources = new ReactorResourceFactory();
    resources.setUseGlobalResources(false);
    resources.setLoopResources(HttpResources.get());
    resources.setConnectionProvider(HttpResources.get());
    return resources;
  }

  @Bean
  JsonMapper jsonMapper() {
    return Json.MAPPER;
  }

  @Bean
  CallerTokens callerTokens(ServiceSettings settings) {
    return new CallerTokens(settings.secret());
  }

  @Bean
  KafkaSettings kafkaSettings(
      KafkaProperties properties, @Value("${shorewatch.sites.secret:}") String sitesSecret)
      throws InterruptedException {
    var settings = new KafkaSettings(KafkaConfigBuilder.of(properties).admin().build());
    TopicSetup.ensure(settings);
    return sitesSecret.isEmpty() ? settings : settings.with(SiteSignatures.SECRET, sitesSecret);
  }

  @Bean
  Publisher publisher(KafkaSettings kafka) {
    return new Publisher(kafka);
  }

  @Bean
  Subscriptions subscriptions(KafkaSettings kafka, Publisher publisher, ServiceSettings settings) {
    return new Subscriptions(kafka, publisher, settings.instance());
  }

  @Bean
  HealthIndicator kafkaHealthIndicator(Subscriptions subscriptions, Heartbeat heartbeat) {
    return () ->
        (subscriptions.isReady() && heartbeat.reachesKafka() ? Health.up() : Health.outOfService())
            .build();
  }
}
