package org.shorewatch.navtex;

import java.net.URI;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestServers;
import org.springframework.context.ConfigurableApplicationContext;

/** One service for all the tests, each of which uses station letters of its own. */
public final class RunningService {
  private static ConfigurableApplicationContext service;

  private RunningService() {}

  public static synchronized ConfigurableApplicationContext context() throws Exception {
    if (service == null) {
      service = NavtexService.APPLICATION.run(TestServers.serviceSettings());
    }
    return service;
  }

  public static ApiClient api(Role role) throws Exception {
    return new ApiClient(
        URI.create("http://127.0.0.1:" + ServiceApplication.portOf(context())),
        new CallerTokens(TestServers.SECRET).issue(new Caller("officer", role, false)));
  }

  /** It starts again when it is next needed. */
  public static synchronized void stop() {
    if (service != null) {
      service.close();
      service = null;
    }
  }
}
