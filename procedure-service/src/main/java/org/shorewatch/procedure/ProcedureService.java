package org.shorewatch.procedure;

import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.ServiceBase;
import org.shorewatch.service.access.BehindFrontDoor;
import org.shorewatch.service.database.Outbox;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

/** Turns calls and operators' actions into incidents, timers and outgoing calls. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({ServiceBase.class, BehindFrontDoor.class, Outbox.class})
public class ProcedureService {
  public static final ServiceApplication APPLICATION =
      new ServiceApplication("procedure", ProcedureService.class);

  private ProcedureService() {}

  public static void main(String[] arguments) {
    APPLICATION.run(arguments);
  }
}
