package org.shorewatch.dashboard.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.CacheControl;
import org.springframework.web.reactive.config.ResourceHandlerRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.resource.EncodedResourceResolver;
import org.springframework.web.reactive.resource.PathResourceResolver;
import reactor.core.publisher.Mono;

/** Serves the console and the API's reference pages from the class path. */
@Configuration(proxyBeanMethods = false)
class ConsoleFiles implements WebFluxConfigurer {
  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    // The build puts a hash of its content in each asset's name.
    registry
        .addResourceHandler("/assets/**")
        .addResourceLocations("classpath:/static/assets/")
        .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable())
        .resourceChain(false)
        .addResolver(new EncodedResourceResolver());
    registry
        .addResourceHandler("/api-docs/**")
        .addResourceLocations("classpath:/api-docs/")
        .setUseLastModified(false);
    registry
        .addResourceHandler("/api-docs/swagger-ui/**")
        .addResourceLocations(
            "classpath:/META-INF/resources/webjars/swagger-ui/" + swaggerVersion() + "/");
    // Every build gives its files the same date, which would keep an old page in the cache.
    registry
        .addResourceHandler("/**")
        .addResourceLocations("classpath:/static/")
        .setCacheControl(CacheControl.noCache())
        .setUseLastModified(false)
        .resourceChain(false)
        .addResolver(new PagesFallBackToIndex());
  }

  private static String swaggerVersion() {
    try {
      return PropertiesLoaderUtils.loadProperties(
              new ClassPathResource("META-INF/maven/org.webjars/swagger-ui/pom.properties"))
          .getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The console draws its own pages, so each page's URL must load it. */
  private static final class PagesFallBackToIndex extends PathResourceResolver {
    private static final Pattern NOT_A_PAGE =
        Pattern.compile("(api|auth|actuator)(/.*)?|[^/]*\\.\\w+");

    @Override
    protected Mono<Resource> getResource(String path, Resource location) {
      Mono<Resource> file = super.getResource(path, location);
      return NOT_A_PAGE.matcher(path).matches()
          ? file
          : file.switchIfEmpty(super.getResource("index.html", location));
    }
  }
}
