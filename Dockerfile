# docker build -t shorewatch .                       the services and every command
# docker build -t shorewatch-edge --target edge .    a site

FROM node:22-bookworm AS build
RUN apt-get update \
 && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven procps \
 && rm -rf /var/lib/apt/lists/*
WORKDIR /source
COPY . .
RUN ./shorewatch release && mv target/release/shorewatch-* /release

FROM eclipse-temurin:17-jre-noble AS runtime
RUN useradd --uid 10001 --user-group --create-home --home-dir /var/lib/shorewatch shorewatch
USER 10001:10001
WORKDIR /var/lib/shorewatch

FROM runtime AS edge
COPY --from=build /release/shorewatch-edge.jar /opt/shorewatch/
ENTRYPOINT ["java", "-Xmx128m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/shorewatch/shorewatch-edge.jar"]
CMD ["/etc/shorewatch/site.yml"]

FROM runtime AS platform
COPY --from=build /release/shorewatch /opt/shorewatch/
COPY --from=build /release/lib /opt/shorewatch/lib
EXPOSE 8080
ENTRYPOINT ["/opt/shorewatch/shorewatch"]
