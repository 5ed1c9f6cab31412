package org.shorewatch.alert;

import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.ServiceBase;
import org.shorewatch.service.access.BehindFrontDoor;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

/** Raises, escalates and delivers alarms, and watches the watch. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({ServiceBase.class, BehindFrontDoor.class})
public class AlertService {
  public static final ServiceApplication APPLICATION =
      new ServiceApplication("alert", AlertService.class);

  private AlertService() {}

  public static void main(String[] arguments) {
    APPLICATION.run(arguments);
  }
}
