package org.shorewatch.navtex;

import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.ServiceBase;
import org.shorewatch.service.access.BehindFrontDoor;
import org.shorewatch.service.database.Outbox;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Turns soft bits into NAVTEX messages, keeps them, and watches the broadcasts. */
@SpringBootApplication(proxyBeanMethods = false)
@Import({ServiceBase.class, BehindFrontDoor.class, Outbox.class})
public class NavtexService {
  public static final ServiceApplication APPLICATION =
      new ServiceApplication("navtex", NavtexService.class);

  private NavtexService() {}

  public static void main(String[] arguments) {
    APPLICATION.run(arguments);
  }
}
