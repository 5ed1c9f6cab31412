package org.shorewatch.launcher.platform;

import java.util.List;
import org.shorewatch.alert.AlertService;
import org.shorewatch.dashboard.DashboardService;
import org.shorewatch.decoder.DecoderService;
import org.shorewatch.navtex.NavtexService;
import org.shorewatch.procedure.ProcedureService;
import org.shorewatch.service.ServiceApplication;

/** The services that make up a platform. */
public final class Services {
  /** The front door's name. */
  public static final String DASHBOARD = "dashboard";

  private Services() {}

  public static List<String> names() {
    return all().stream().map(ServiceApplication::name).toList();
  }

  public static List<ServiceApplication> all() {
    return List.of(
        AlertService.APPLICATION,
        DecoderService.APPLICATION,
        NavtexService.APPLICATION,
        ProcedureService.APPLICATION,
        DashboardService.APPLICATION);
  }
}
