package org.shorewatch.system.deploy;

import com.marcnuri.helm.Helm;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The Helm chart, rendered by Helm itself as the release "watch". */
final class Chart {
  static final Path FOLDER = Path.of("../helm/shorewatch");

  private Chart() {}

  static List<HasMetadata> render(String values) throws IOException {
    Path file = Files.writeString(Files.createTempFile("values", ".yaml"), values);
    try {
      String manifests = new Helm(FOLDER).template().withName("watch").withValuesFile(file).call();
      var kubernetes = new KubernetesSerialization();
      return Arrays.stream(manifests.split("(?m)^---$"))
          .filter(document -> document.contains("kind:"))
          .<HasMetadata>map(kubernetes::unmarshal)
          .toList();
    } finally {
      Files.delete(file);
    }
  }

  static <T> List<T> only(Class<T> kind, List<HasMetadata> manifests) {
    return manifests.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
