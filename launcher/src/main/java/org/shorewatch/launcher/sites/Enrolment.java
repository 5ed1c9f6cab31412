package org.shorewatch.launcher.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialDeletion;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AccessControlEntryFilter;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.quota.ClientQuotaAlteration;
import org.apache.kafka.common.quota.ClientQuotaEntity;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourcePatternFilter;
import org.apache.kafka.common.resource.ResourceType;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.protocol.identity.ContentId;

/** One site's account in Kafka: it may write what sites write, and read transmit orders. */
record Enrolment(Admin admin, String site) {
  private static final int SCRAM_ITERATIONS = 8192;

  /** Room for an audio clip, and far above any real traffic; past it Kafka slows the site down. */
  private static final double BYTES_PER_SECOND = 1 << 20;

  /** Readable, and distinct for names that differ only in case or accents. */
  String user() {
    return "site-"
        + site.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-")
        + "-"
        + ContentId.of(site).substring(0, 8);
  }

  void grant(String password) throws ExecutionException, InterruptedException {
    requireDenyByDefault();
    List<AclBinding> rights =
        new ArrayList<>(List.of(allow(AclOperation.READ, Topics.TRANSMIT_ORDERS)));
    Topics.ALL.stream()
        .filter(topic -> topic.site() != null)
        .forEach(topic -> rights.add(allow(AclOperation.WRITE, topic)));
    admin.createAcls(rights).all().get();
    var entity = new ClientQuotaEntity(Map.of(ClientQuotaEntity.USER, user()));
    admin
        .alterClientQuotas(
            List.of(
                new ClientQuotaAlteration(
                    entity,
                    List.of(new ClientQuotaAlteration.Op("producer_byte_rate", BYTES_PER_SECOND)))))
        .all()
        .get();
    var credential = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, SCRAM_ITERATIONS);
    admin
        .alterUserScramCredentials(
            List.of(new UserScramCredentialUpsertion(user(), credential, password)))
        .all()
        .get();
  }

  /** The rights go first: losing them also stops a connection that is already open. */
  void revoke() throws ExecutionException, InterruptedException {
    var ours =
        new AccessControlEntryFilter(
            "User:" + user(), null, AclOperation.ANY, AclPermissionType.ANY);
    if (admin
        .deleteAcls(List.of(new AclBindingFilter(ResourcePatternFilter.ANY, ours)))
        .all()
        .get()
        .isEmpty()) {
      throw new CannotProceed(
          "No site named '" + site + "' is enrolled. The name must match exactly.");
    }
    admin
        .alterUserScramCredentials(
            List.of(new UserScramCredentialDeletion(user(), ScramMechanism.SCRAM_SHA_512)))
        .all()
        .get();
  }

  private void requireDenyByDefault() throws ExecutionException, InterruptedException {
    var broker =
        new ConfigResource(
            ConfigResource.Type.BROKER,
            admin.describeCluster().nodes().get().iterator().next().idString());
    for (var config : admin.describeConfigs(List.of(broker)).all().get().values()) {
      ConfigEntry open = config.get("allow.everyone.if.no.acl.found");
      // Brokers hide the value of a setting that is not their own, so being set at all counts.
      if (open != null && !"false".equalsIgnoreCase(open.value())) {
        throw new CannotProceed(
            "Kafka has allow.everyone.if.no.acl.found set, which could let a site forge calls. Remove that setting first.");
      }
    }
  }

  private AclBinding allow(AclOperation operation, Topic<?> topic) {
    return new AclBinding(
        new ResourcePattern(ResourceType.TOPIC, topic.name(), PatternType.LITERAL),
        new AccessControlEntry("User:" + user(), "*", operation, AclPermissionType.ALLOW));
  }
}
