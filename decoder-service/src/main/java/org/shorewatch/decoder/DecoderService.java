package org.shorewatch.decoder;

import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.ServiceBase;
import org.shorewatch.service.access.BehindFrontDoor;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

/** Turns bursts into calls, and keeps them. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({ServiceBase.class, BehindFrontDoor.class})
public class DecoderService {
  public static final ServiceApplication APPLICATION =
      new ServiceApplication("decoder", DecoderService.class);

  private DecoderService() {}

  public static void main(String[] arguments) {
    APPLICATION.run(arguments);
  }
}
