package org.shorewatch.service.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.shorewatch.messaging.Json;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.format.FormatterRegistry;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.web.reactive.config.BlockingExecutionConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;

/**
 * Controller conventions. A method that returns a plain value runs off the event loop, so it may
 * use JDBC. Parameters spell enums and times as JSON does.
 */
public final class WebSetup implements WebFluxConfigurer {
  private static final int BLOCKING_THREADS = 32;

  @Override
  public void configureBlockingExecution(BlockingExecutionConfigurer configurer) {
    configurer.setExecutor(blockingThreads());
  }

  private static AsyncTaskExecutor blockingThreads() {
    var threads = new ThreadPoolTaskExecutor();
    threads.setThreadNamePrefix("request-");
    threads.setDaemon(true);
    threads.setCorePoolSize(BLOCKING_THREADS);
    threads.setAllowCoreThreadTimeOut(true);
    threads.initialize();
    return threads;
  }

  @Override
  public void configureArgumentResolvers(ArgumentResolverConfigurer configurer) {
    configurer.addCustomResolver(new CallerArgument());
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    registry.addConverter(String.class, Instant.class, WebSetup::time);
    registry.addConverterFactory(new EnumNames());
  }

  /** A time without an offset is UTC, and a date alone is its midnight. */
  private static Instant time(String text) {
    // An unescaped + arrives as a space.
    String iso = text.strip().replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
    try {
      if (iso.length() <= "2026-01-31".length()) {
        return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      return iso.matches(".*T.*[Zz+-].*")
          ? OffsetDateTime.parse(iso).toInstant()
          : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("write a time like 2026-01-31T14:05:00Z");
    }
  }

  private static final class EnumNames implements ConverterFactory<String, Enum<?>> {
    @Override
    public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
      List<T> constants = Arrays.asList(type.getEnumConstants());
      return text ->
          constants.stream()
              .filter(constant -> Json.name(constant).equalsIgnoreCase(text.strip()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "choose from " + constants.stream().map(Json::name).toList()));
    }
  }
}
