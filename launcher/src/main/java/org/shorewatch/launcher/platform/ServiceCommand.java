package org.shorewatch.launcher.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.service.ServiceApplication;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

@Command(name = "service", description = "Run one service against external Kafka and PostgreSQL.")
public final class ServiceCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description =
          "decoder, procedure, navtex, alert or dashboard; any --setting=value may follow.")
  String name = "";

  @Unmatched List<String> settings = new ArrayList<>();

  @Override
  public Integer call() throws InterruptedException {
    ServiceApplication service =
        Services.all().stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new CannotProceed(
                        "There is no service '"
                            + name
                            + "'. Choose from "
                            + Services.names()
                            + "."));
    Logs.leaveToSpring();
    service.run(settings.toArray(String[]::new));
    Thread.currentThread().join();
    return 0;
  }
}
