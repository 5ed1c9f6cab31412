package org.shorewatch.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** Stands behind the door, and describes each request that reaches it. */
final class MockService extends Mock {
  /** An export sends its second line only when this is released. */
  final Semaphore restOfExport = new Semaphore(0);

  @Override
  void serve(HttpExchange exchange) throws IOException {
    String target = exchange.getRequestURI().toString();
    if (target.endsWith("/calls.csv")) {
      exchange.getResponseHeaders().set("Content-Disposition", "attachment; filename=calls.csv");
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write("first\n".getBytes(UTF_8));
      exchange.getResponseBody().flush();
      restOfExport.acquireUninterruptibly();
      exchange.getResponseBody().write("second\n".getBytes(UTF_8));
    } else if (!target.endsWith("/hang-up")) {
      int bodyBytes = exchange.getRequestBody().readAllBytes().length;
      answer(
          exchange,
          target.endsWith("/distrust") ? 401 : 200,
          Map.of(
              "target", target, "headers", exchange.getRequestHeaders(), "bodyBytes", bodyBytes));
    }
  }
}
