package org.shorewatch.edge.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The standard output of a program such as {@code rtl_sdr}, which runs until this is closed. */
public final class CommandOutput extends BlockInput {
  private static final int COMPLAINT_BYTES = 512;
  private static final int EXIT_SECONDS = 2;

  private final String program;
  private final Process process;
  private final Thread complaints;
  private volatile String lastComplaint = "";

  private CommandOutput(List<String> command) throws IOException {
    program = command.get(0);
    process = new ProcessBuilder(command).start();
    complaints = new Thread(this::readComplaints, program + " errors");
    complaints.setDaemon(true);
  }

  /** No shell is involved: the first word is the program, and the others are its arguments. */
  public static InputStream start(List<String> command) throws IOException {
    CommandOutput output = new CommandOutput(command);
    output.process.getOutputStream().close();
    output.complaints.start();
    return output;
  }

  /** The end of the output is a fault, and is thrown with the program's own last words. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = process.getInputStream().read(into, offset, length);
    if (count >= 0) {
      return count;
    }
    try {
      boolean exited = process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
      complaints.join(TimeUnit.SECONDS.toMillis(EXIT_SECONDS));
      throw new IOException(
          program
              + (exited ? " exited with status " + process.exitValue() : " closed its output")
              + (lastComplaint.isEmpty() ? "" : ": " + lastComplaint));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  // A program whose errors nobody reads stops once their pipe is full.
  private void readComplaints() {
    byte[] text = new byte[COMPLAINT_BYTES];
    try (InputStream errors = process.getErrorStream()) {
      for (int count = errors.read(text); count >= 0; count = errors.read(text)) {
        new String(text, 0, count, UTF_8)
            .lines()
            .filter(line -> !line.isBlank())
            .forEach(line -> lastComplaint = line.strip());
      }
    } catch (IOException e) {
      // The program has been stopped.
    }
  }

  /** By force, since a driver that hangs ignores a polite request and keeps its device. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
