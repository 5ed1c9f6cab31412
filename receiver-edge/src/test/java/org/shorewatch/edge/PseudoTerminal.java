package org.shorewatch.edge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;

/** A real terminal device in place of a serial port. Java cannot make one, so Python does. */
public final class PseudoTerminal implements AutoCloseable {
  private static final String SCRIPT =
      """
      import os, pty, tty
      master, slave = pty.openpty()
      tty.setraw(slave)
      print(os.ttyname(slave), flush=True)
      while data := os.read(0, 4096):
          os.write(master, data)
      """;

  private final Process process = start();
  private final String device = process.inputReader(US_ASCII).readLine();

  public PseudoTerminal() throws IOException {}

  private static Process start() {
    try {
      return new ProcessBuilder("python3", "-c", SCRIPT).start();
    } catch (IOException e) {
      return Assumptions.abort("python3 is missing, so serial ports are not tested");
    }
  }

  public String device() {
    return device;
  }

  public void write(byte[] bytes) throws IOException {
    process.getOutputStream().write(bytes);
    process.getOutputStream().flush();
  }

  @Override
  public void close() {
    process.destroy();
  }
}
