package org.shorewatch.alert.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.shorewatch.messaging.Hmac;
import org.shorewatch.messaging.Json;

/** Posts a notice as JSON, signed together with the time of sending. Redirects are not followed. */
final class WebhookCourier implements Courier {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI url;
  private final String secret;
  private final Clock clock;

  WebhookCourier(URI url, String secret, Clock clock) {
    this.url = url;
    this.secret = secret;
    this.clock = clock;
  }

  @Override
  public void deliver(Notice notice) throws IOException, InterruptedException {
    String body = Json.write(notice);
    long sentAt = clock.instant().getEpochSecond();
    HttpRequest request =
        HttpRequest.newBuilder(url)
            .header("Content-Type", "application/json")
            .header("Shorewatch-Timestamp", Long.toString(sentAt))
            .header(
                "Shorewatch-Signature",
                "sha256=" + Hmac.hex(secret, (sentAt + "." + body).getBytes(UTF_8)))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    // The request's own time-out would not cover a body that never ends.
    var answer = http.sendAsync(request, HttpResponse.BodyHandlers.discarding());
    try {
      int status = answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).statusCode();
      if (status / 100 != 2) {
        throw new IOException("it answered " + status);
      }
    } catch (ExecutionException e) {
      throw new IOException("it cannot be reached (" + e.getCause() + ")", e);
    } catch (TimeoutException e) {
      answer.cancel(true);
      throw new IOException("it did not answer within " + PATIENCE.toSeconds() + " s", e);
    }
  }
}
