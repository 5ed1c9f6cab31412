package org.shorewatch.dashboard;

import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.ServiceBase;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

/** The single front door: login, the console's files, routing of the API, and the event stream. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import(ServiceBase.class)
public class DashboardService {
  public static final ServiceApplication APPLICATION =
      new ServiceApplication("dashboard", DashboardService.class);

  private DashboardService() {}

  public static void main(String[] arguments) {
    APPLICATION.run(arguments);
  }
}
