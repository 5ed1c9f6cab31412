package org.shorewatch.launcher.platform;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** Where a command's log goes. */
public final class Logs {
  private static final String CONFIGURATION = "logback.configurationFile";

  private Logs() {}

  /** Standard error, and only what matters. It takes effect if and when something logs. */
  public static void toTerminal() {
    System.setProperty(CONFIGURATION, "command-logback.xml");
  }

  /** As the service's own {@code logging.*} settings say. */
  static void leaveToSpring() {
    System.clearProperty(CONFIGURATION);
  }

  /** One rolling file for the whole JVM, which leaves the terminal to the operator. */
  static void sendTo(Path file) {
    // Otherwise each service would set up logging again, and the first to stop would end it.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
    var context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();

    var encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setPattern("%d{yyyy-MM-dd'T'HH:mm:ss.SSS'Z',UTC} %-5level %logger{36} %msg%n");
    encoder.start();

    var appender = new RollingFileAppender<ILoggingEvent>();
    appender.setContext(context);
    appender.setFile(file.toString());
    appender.setEncoder(encoder);

    var rolling = new FixedWindowRollingPolicy();
    rolling.setContext(context);
    rolling.setParent(appender);
    rolling.setFileNamePattern(file.toString().replaceAll("[%()]", "\\\\$0") + ".%i");
    rolling.start();
    var whenFull = new SizeBasedTriggeringPolicy<ILoggingEvent>();
    whenFull.setContext(context);
    whenFull.start();
    appender.setRollingPolicy(rolling);
    appender.setTriggeringPolicy(whenFull);
    appender.start();

    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);
    context.getLogger("org.shorewatch").setLevel(Level.INFO);
  }
}
