package org.shorewatch.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.launcher.platform.Services;

class ChartTest {
  private static final String EVERYTHING =
      """
      image: {pullSecrets: [registry]}
      kafka: {privateCa: true}
      monitoring: {enabled: true, labels: {release: prometheus}}
      ingress: {className: nginx, annotations: {a: b}}
      """;

  @Test
  void passesStrictLint() {
    LintResult lint = new Helm(Chart.FOLDER).lint().strict().call();

    assertThat(lint.isFailed()).as(lint.getMessages().toString()).isFalse();
  }

  @Test
  void hasNoFieldThatKubernetesDoesNotKnow() throws Exception {
    List<HasMetadata> manifests = Chart.render(EVERYTHING);

    assertThat(Chart.only(GenericKubernetesResource.class, manifests))
        .map(HasMetadata::getKind)
        .containsExactlyInAnyOrder("PodMonitor", "PrometheusRule");
    assertThat(unknownFields(manifests)).isEmpty();
    assertThat(unknownFields(Chart.render("services: {alert: {env: [{name: A, valeu: b}]}}")))
        .containsExactly("valeu");
  }

  @Test
  void everyServiceIsReplicatedProtectedAndNotRoot() throws Exception {
    List<HasMetadata> manifests = Chart.render("{}");
    List<Deployment> deployments = Chart.only(Deployment.class, manifests);

    assertThat(deployments)
        .map(
            deployment ->
                deployment
                    .getSpec()
                    .getTemplate()
                    .getSpec()
                    .getContainers()
                    .get(0)
                    .getArgs()
                    .get(1))
        .containsExactlyInAnyOrderElementsOf(Services.names());
    assertThat(manifests).map(HasMetadata::getKind).contains("Ingress").doesNotContain("Secret");
    for (Deployment deployment : deployments) {
      Map<String, String> labels = deployment.getSpec().getTemplate().getMetadata().getLabels();
      assertThat(deployment.getSpec().getReplicas()).isEqualTo(2);
      assertThat(
              deployment.getSpec().getTemplate().getSpec().getSecurityContext().getRunAsNonRoot())
          .isTrue();
      assertThat(Chart.only(Service.class, manifests))
          .map(service -> service.getSpec().getSelector())
          .containsOnlyOnce(labels);
      assertThat(Chart.only(PodDisruptionBudget.class, manifests))
          .map(budget -> budget.getSpec().getSelector().getMatchLabels())
          .containsOnlyOnce(labels);
      assertThat(Chart.only(NetworkPolicy.class, manifests))
          .map(policy -> policy.getSpec().getPodSelector().getMatchLabels())
          .containsOnlyOnce(labels);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kafak: {}",
        "services: {alert: {replicas: 0}}",
        "services: {decodr: {replicas: 1}}",
        "database: {url: 'postgres://db'}"
      })
  void theSchemaRefusesAMistake(String values) {
    assertThatThrownBy(() -> Chart.render(values)).hasMessageContaining("schema");
  }

  /** The model keeps what it does not know in each object's additional properties. */
  private static List<String> unknownFields(Object model) throws IllegalAccessException {
    List<String> unknown = new ArrayList<>();
    if (model instanceof Collection<?> items) {
      for (Object item : items) {
        unknown.addAll(unknownFields(item));
      }
    } else if (model instanceof KubernetesResource
        && !(model instanceof GenericKubernetesResource)) {
      for (Field field : model.getClass().getDeclaredFields()) {
        field.setAccessible(true);
        if (field.getName().equals("additionalProperties")) {
          ((Map<?, ?>) field.get(model)).keySet().forEach(name -> unknown.add(name.toString()));
        } else if (!Modifier.isStatic(field.getModifiers())) {
          unknown.addAll(unknownFields(field.get(model)));
        }
      }
    }
    return unknown;
  }
}
