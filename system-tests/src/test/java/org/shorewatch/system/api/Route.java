package org.shorewatch.system.api;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.service.ServiceApplication;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** One method and path of one service, as its controller declares it. */
record Route(String service, String method, String path, Method handler) {
  /** Found without starting anything, so that the document can be refreshed in seconds. */
  static List<Route> all() {
    return Services.all().stream()
        .flatMap(Route::of)
        .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
        .toList();
  }

  String name() {
    return method + " " + path;
  }

  RequestMapping mapping() {
    return AnnotatedElementUtils.findMergedAnnotation(handler, RequestMapping.class);
  }

  private static Stream<Route> of(ServiceApplication service) {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(Controller.class));
    return scanner.findCandidateComponents(service.source().getPackageName()).stream()
        .map(bean -> ClassUtils.resolveClassName(bean.getBeanClassName(), null))
        .flatMap(controller -> Stream.of(controller.getDeclaredMethods()))
        .flatMap(handler -> of(service.name(), handler));
  }

  private static Stream<Route> of(String service, Method handler) {
    var mapping = AnnotatedElementUtils.findMergedAnnotation(handler, RequestMapping.class);
    if (mapping == null) {
      return Stream.empty();
    }
    var shared =
        AnnotatedElementUtils.findMergedAnnotation(
            handler.getDeclaringClass(), RequestMapping.class);
    String prefix = shared == null ? "" : shared.path()[0];
    return (mapping.path().length == 0 ? Stream.of("") : Stream.of(mapping.path()))
        .flatMap(
            path ->
                Stream.of(mapping.method())
                    .map(method -> new Route(service, method.name(), prefix + path, handler)));
  }
}
