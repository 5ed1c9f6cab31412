package org.shorewatch.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.shorewatch.messaging.Hmac;

/**
 * Binds a record to the site that it names. Kafka's ACLs say who may write to a topic but not in
 * whose name, and all sites share topics so that copies of a call meet. Each site's key derives
 * from one secret that only the services hold.
 */
public final class SiteSignatures {
  /** Among a site's Kafka properties: the key that it signs with. */
  public static final String SITE_KEY = "shorewatch.site.key";

  /** Among a service's Kafka properties: with it, every record from a site must be signed. */
  public static final String SECRET = "shorewatch.sites.secret";

  private static final String HEADER = "signature";

  private final String siteKey;
  private final String secret;

  private SiteSignatures(String siteKey, String secret) {
    this.siteKey = siteKey;
    this.secret = secret;
  }

  static SiteSignatures of(Map<String, Object> properties) {
    return new SiteSignatures(
        properties.getOrDefault(SITE_KEY, "").toString(),
        properties.getOrDefault(SECRET, "").toString());
  }

  public static String keyOf(String site, String secret) {
    return Hmac.hex(secret, ("site\0" + site).getBytes(UTF_8));
  }

  void sign(String site, ProducerRecord<String, byte[]> record) {
    String key = secret.isEmpty() ? siteKey : keyOf(site, secret);
    if (!key.isEmpty()) {
      record.headers().add(HEADER, Hmac.hex(key, record.value()).getBytes(UTF_8));
    }
  }

  void verify(String site, ConsumerRecord<String, byte[]> record) {
    if (secret.isEmpty()) {
      return;
    }
    Header signature = record.headers().lastHeader(HEADER);
    byte[] expected = Hmac.hex(keyOf(site, secret), record.value()).getBytes(UTF_8);
    if (signature == null || !MessageDigest.isEqual(expected, signature.value())) {
      throw new UnusableRecord(
          "it names the site '" + site + "' but is not signed with that site's key");
    }
  }
}
