package org.shorewatch.edge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.shorewatch.edge.site.SiteFile;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;

/** The edge's own jar: {@code java -jar edge.jar FILE [--logging.level.root=debug ...]}. */
@SpringBootConfiguration(proxyBeanMethods = false)
public class EdgeApplication {

  @Bean
  Edge edge(EdgeSettings settings) throws IOException {
    return Edge.start(settings);
  }

  public static void main(String[] arguments) {
    if (arguments.length == 0 || arguments[0].startsWith("-")) {
      exit("name the site's YAML file as the first argument");
    }
    try {
      run(
          SiteFile.read(Path.of(arguments[0]), System.getenv()),
          Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (IOException e) {
      exit(String.valueOf(e.getMessage()));
    }
  }

  private static void run(EdgeSettings settings, String[] options) {
    new SpringApplicationBuilder(EdgeApplication.class)
        .web(WebApplicationType.NONE)
        .bannerMode(Banner.Mode.OFF)
        .properties(
            Map.of("spring.main.keep-alive", true, "logging.level.org.apache.kafka", "error"))
        .initializers(
            (GenericApplicationContext context) ->
                context.registerBean(EdgeSettings.class, () -> settings))
        .run(options);
  }

  @SuppressWarnings("SystemExitOutsideMain") // Only main calls it.
  private static void exit(String cause) {
    System.err.println("shorewatch: " + cause);
    System.exit(1);
  }
}
