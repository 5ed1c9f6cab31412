package org.shorewatch.service;

import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Starts a service, alone or beside others in one JVM. Its settings come from {@code
 * service-defaults.yml}, then {@code <name>-service.yml}; a shared {@code application.yml} would
 * leak between services on one class path.
 *
 * @param name also the name of its database schema, whose migrations are in {@code db/<name>}
 */
public record ServiceApplication(String name, Class<?> source) {
  public ConfigurableApplicationContext run(String... arguments) {
    return new SpringApplicationBuilder(source)
        .main(source)
        .properties(
            "spring.config.name=service-defaults," + name + "-service",
            "shorewatch.service=" + name)
        .run(arguments);
  }

  /** The settings override every other source. */
  public ConfigurableApplicationContext run(Map<String, ?> settings) {
    return run(
        settings.entrySet().stream()
            .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
            .toArray(String[]::new));
  }

  public static int portOf(ConfigurableApplicationContext service) {
    return service.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }
}
