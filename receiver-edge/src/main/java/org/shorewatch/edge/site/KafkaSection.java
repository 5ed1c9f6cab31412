package org.shorewatch.edge.site;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.shorewatch.edge.device.Address;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.SiteSignatures;

/** Kafka's own client properties, TLS and SCRAM among them, checked by Kafka's own definitions. */
final class KafkaSection {
  private static final String SERVERS = "bootstrap.servers";
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  private KafkaSection() {}

  static KafkaSettings read(Value section, Map<String, String> environment)
      throws SiteFileException {
    Map<String, Object> properties = new HashMap<>();
    for (Map.Entry<String, Value> entry : Section.entries(section).entrySet()) {
      String text = expand(entry.getValue(), environment);
      if (!entry.getKey().equals(SiteSignatures.SITE_KEY)) {
        check(entry.getKey(), text, entry.getValue());
      }
      properties.put(entry.getKey(), text);
    }
    if (!properties.containsKey(SERVERS)) {
      throw section.mistake("lacks the key " + SERVERS);
    }
    return new KafkaSettings(properties);
  }

  private static String expand(Value value, Map<String, String> environment)
      throws SiteFileException {
    StringBuilder text = new StringBuilder();
    Matcher variable = VARIABLE.matcher(value.text());
    while (variable.find()) {
      String replacement = environment.get(variable.group(1));
      if (replacement == null) {
        throw value.mistake(
            "needs the environment variable " + variable.group(1) + ", which is not set");
      }
      variable.appendReplacement(text, Matcher.quoteReplacement(replacement));
    }
    return variable.appendTail(text).toString();
  }

  private static void check(String key, String text, Value value) throws SiteFileException {
    ConfigDef.ConfigKey known =
        ProducerConfig.configDef()
            .configKeys()
            .getOrDefault(key, ConsumerConfig.configDef().configKeys().get(key));
    if (known == null) {
      throw value.mistake(
          "is not a Kafka client property, as " + SERVERS + " and security.protocol are");
    }
    try {
      Object parsed = ConfigDef.parseType(key, text, known.type);
      if (known.validator != null) {
        known.validator.ensureValid(key, parsed);
      }
      if (key.equals(SERVERS)) {
        Pattern.compile("\\s*,\\s*")
            .splitAsStream(text)
            .forEach(server -> Address.parse(server.replaceFirst("^\\w+://", "")));
      }
    } catch (ConfigException e) {
      throw value.mistake("is refused by Kafka: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw value.mistake(String.valueOf(e.getMessage()));
    }
  }
}
