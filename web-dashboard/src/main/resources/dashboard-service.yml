server:
  port: 8080
  # Set it to "native" only behind a proxy that overwrites the X-Forwarded headers.
  forward-headers-strategy: none
  netty.idle-timeout: 10m
spring:
  web.resources.add-mappings: false # ConsoleFiles serves them.
  http.codecs.max-in-memory-size: 16KB # The front door's own routes; it streams the others' bodies.
shorewatch.services:
  decoder: http://localhost:8081
  procedure: http://localhost:8082
  navtex: http://localhost:8083
  alert: http://localhost:8084
management.endpoint.health.group:
  readiness.include: readinessState, kafka, serving, watch
  # For a load balancer: an instance must stay in service to tell consoles that the watch has failed.
  consoles.include: readinessState, serving
