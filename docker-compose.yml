# The platform on one host. Put three random values of 32 or more characters in .env first:
# SHOREWATCH_SECRET, POSTGRES_PASSWORD and SHOREWATCH_ADMIN_PASSWORD. See docs/deployment.md.

x-environment: &environment
  SERVER_PORT: "8080"
  SHOREWATCH_SECRET: ${SHOREWATCH_SECRET:?put it in .env}
  SHOREWATCH_METRICS_TOKEN: ${SHOREWATCH_METRICS_TOKEN:-}
  SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/postgres
  SPRING_DATASOURCE_USERNAME: postgres
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?put it in .env}
  LOGGING_STRUCTURED_FORMAT_CONSOLE: ecs

x-shorewatch: &shorewatch
  image: shorewatch
  build: .
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 768m
  depends_on: [kafka, postgres]

x-service: &service
  <<: *shorewatch
  environment: *environment
  healthcheck:
    # Bash alone, because a Java runtime image need not have curl.
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200'
    interval: 10s
    start_period: 2m

services:
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    # For edges on this host only. Remote sites need TLS and accounts: docs/deployment.md.
    ports: ["127.0.0.1:9094:9094"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: SERVICES://:9092,CONTROLLER://:9093,HOST://:9094
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:9092,HOST://127.0.0.1:9094
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_RETENTION_MINUTES: "525600"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"

  postgres:
    image: postgres:17
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put it in .env}

  decoder:
    <<: *service
    command: [service, decoder]

  procedure:
    <<: *service
    command: [service, procedure]
    environment:
      <<: *environment
      SHOREWATCH_STATION_MMSIS: ${SHOREWATCH_STATION_MMSIS:-}

  navtex:
    <<: *service
    command: [service, navtex]

  alert:
    <<: *service
    command: [service, alert]

  dashboard:
    <<: *service
    command: [service, dashboard]
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *environment
      SHOREWATCH_ADMIN_PASSWORD: ${SHOREWATCH_ADMIN_PASSWORD:?put it in .env}
      SHOREWATCH_SERVICES_DECODER: http://decoder:8080
      SHOREWATCH_SERVICES_PROCEDURE: http://procedure:8080
      SHOREWATCH_SERVICES_NAVTEX: http://navtex:8080
      SHOREWATCH_SERVICES_ALERT: http://alert:8080

  simulator:
    <<: *shorewatch
    profiles: [demo]
    command: [simulate, --kafka, "kafka:9092", --data, /tmp/sites]

volumes:
  kafka:
  postgres:
