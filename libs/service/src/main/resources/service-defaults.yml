spring:
  application.name: ${shorewatch.service}-service
  main.banner-mode: "off"
  autoconfigure.exclude:
    # ServiceBase makes the Kafka clients, and every caller has a token or a session.
    - org.springframework.boot.kafka.autoconfigure.KafkaAutoConfiguration
    - org.springframework.boot.security.autoconfigure.ReactiveUserDetailsServiceAutoConfiguration
  flyway.enabled: false # Schema migrates, so that a service can start without the database.
  sql.init.mode: never
  datasource:
    url: jdbc:postgresql://localhost:5432/shorewatch
    hikari:
      pool-name: ${shorewatch.service}
      schema: ${shorewatch.service}
      minimum-idle: 1
      maximum-pool-size: 8
      connection-timeout: 3000
      initialization-fail-timeout: -1
      data-source-properties:
        tcpKeepAlive: true
        reWriteBatchedInserts: true
  task.scheduling.pool.size: 6
  http.codecs.max-in-memory-size: 1MB
  lifecycle.timeout-per-shutdown-phase: 6s

server.shutdown: immediate

management:
  health.defaults.enabled: false
  health.readinessstate.enabled: true
  health.livenessstate.enabled: true
  endpoints.web.exposure.include: health, prometheus
  endpoint.health:
    probes.enabled: true
    # Not the database: the watch goes on without it.
    group.readiness.include: readinessState, kafka

logging.level:
  org.apache.kafka: warn
  org.springframework.kafka: warn
  org.flywaydb: warn
  com.zaxxer.hikari: error
  io.micrometer.core.instrument.composite: error # It warns of meters made before their registry.
