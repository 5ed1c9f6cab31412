package org.shorewatch.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.shorewatch.launcher.backup.BackupCommand;
import org.shorewatch.launcher.backup.RestoreCommand;
import org.shorewatch.launcher.conformance.ConformanceCommand;
import org.shorewatch.launcher.edge.EdgeCommand;
import org.shorewatch.launcher.platform.DemoCommand;
import org.shorewatch.launcher.platform.Logs;
import org.shorewatch.launcher.platform.ServiceCommand;
import org.shorewatch.launcher.platform.SimulateCommand;
import org.shorewatch.launcher.platform.UpCommand;
import org.shorewatch.launcher.recordings.DecodeCommand;
import org.shorewatch.launcher.recordings.ReplayCommand;
import org.shorewatch.launcher.sites.EnrolCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code shorewatch} command. */
@Command(
    name = "shorewatch",
    description = "A shore-side GMDSS watch.",
    footer = "In a checkout there are also: test, lint, benchmark and release.",
    subcommands = {
      DemoCommand.class,
      UpCommand.class,
      SimulateCommand.class,
      DecodeCommand.class,
      ReplayCommand.class,
      EdgeCommand.class,
      ConformanceCommand.class,
      ServiceCommand.class,
      EnrolCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
    })
public final class Shorewatch {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    Logs.toTerminal();
    System.exit(commandLine().execute(arguments));
  }

  public static CommandLine commandLine() {
    return new CommandLine(new Shorewatch())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof CannotProceed
                  || failure instanceof IOException
                  || failure instanceof UncheckedIOException)) {
                throw failure;
              }
              command.getErr().println("shorewatch: " + CannotProceed.explain(failure));
              return 1;
            });
  }
}
