package org.shorewatch.system.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.TestServers;

/** Calls a route as everyone, through the door and directly, and tells how each was received. */
final class AccessWalk {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final CallerTokens DOORS_WORD = new CallerTokens(TestServers.SECRET);
  private static final String ADMITTED = "admitted";
  private static final List<Caller> CALLERS =
      List.of(
          new Caller("viewer", Role.VIEWER, false),
          new Caller("operator", Role.OPERATOR, false),
          new Caller("transmitting operator", Role.OPERATOR, true),
          new Caller("administrator", Role.ADMINISTRATOR, false),
          new Caller("transmitting administrator", Role.ADMINISTRATOR, true));

  private final RunningServices services;
  private final Map<Caller, String> apiTokens = new HashMap<>();

  AccessWalk(RunningServices services) throws IOException, InterruptedException {
    this.services = services;
    for (Caller caller : CALLERS) {
      apiTokens.put(
          caller,
          services.admin().post("/api/v1/tokens", caller).json().required("secret").asString());
    }
  }

  /** Each way in which the route departs from what the table allows. */
  List<String> departures(Route route, Access access) throws IOException, InterruptedException {
    List<String> found = new ArrayList<>();
    Caller mighty = CALLERS.get(CALLERS.size() - 1);
    String stranger = access == Access.ANYONE ? ADMITTED : "401";
    URI door = services.addressOf(Services.DASHBOARD);
    URI direct = services.addressOf(route.service());
    expect(stranger, call(route, door, ""), "anonymous", found);
    expect(
        stranger,
        call(route, door, DOORS_WORD.issue(mighty)),
        "a service's token at the door",
        found);
    for (Caller caller : CALLERS) {
      expect(
          access.admits(caller) ? ADMITTED : "403",
          call(route, door, apiTokens.get(caller)),
          caller.name(),
          found);
    }
    if (!direct.equals(door)) {
      expect("401", call(route, direct, ""), "anonymous, directly", found);
      expect("401", call(route, direct, apiTokens.get(mighty)), "an API token, directly", found);
      expect(
          "401",
          call(route, direct, new CallerTokens("x".repeat(32)).issue(mighty)),
          "another platform's token, directly",
          found);
      for (Caller caller : CALLERS) {
        expect(
            access.admits(caller) ? ADMITTED : "403",
            call(route, direct, DOORS_WORD.issue(caller)),
            caller.name() + ", directly",
            found);
      }
    }
    return found;
  }

  private static void expect(String wanted, String got, String who, List<String> found) {
    if (!got.startsWith(wanted)) {
      found.add(who + ": expected " + wanted + ", got " + got);
    }
  }

  /** Ids and bodies are empty of meaning, so an admitted caller may well be told 400 or 404. */
  private static String call(Route route, URI base, String token)
      throws IOException, InterruptedException {
    String path = route.path().replace("{register}", "vessels").replaceAll("\\{\\w+}", "none");
    var request =
        HttpRequest.newBuilder(base.resolve(path))
            .header("Content-Type", "application/json")
            .method(
                route.method(),
                route.method().equals("GET")
                    ? BodyPublishers.noBody()
                    : BodyPublishers.ofString("{}"));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    HttpResponse<InputStream> answer = HTTP.send(request.build(), BodyHandlers.ofInputStream());
    int status = answer.statusCode();
    try (InputStream body = answer.body()) {
      String problem = status < 400 ? "" : new String(body.readAllBytes(), UTF_8);
      boolean reachedHandler =
          status < 400
              || Set.of(400, 409, 422).contains(status)
              || (status == 404 && problem.contains("There is no such"));
      return (reachedHandler ? ADMITTED + " with " : "") + status + " " + problem;
    }
  }
}
