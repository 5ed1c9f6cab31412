package org.shorewatch.edge.device;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;

/** Named pipes and standard input. They are read through channels, which closing interrupts. */
public final class Pipes {
  private Pipes() {}

  /** Waits for a writer. */
  public static InputStream named(Path pipe) throws IOException {
    if (!Files.exists(pipe)) {
      throw new IOException("there is no pipe " + pipe + "; make it with mkfifo");
    }
    // It would be read again after each end, and raise its alarms over and over as live traffic.
    if (Files.isRegularFile(pipe)) {
      throw new IOException(
          pipe + " is an ordinary file, not a pipe; play a recording with 'file'");
    }
    return Channels.newInputStream(new FileInputStream(pipe.toFile()).getChannel());
  }

  /** Closing it leaves it open, because it could not be opened again. */
  public static InputStream standardInput() {
    InputStream in = new FileInputStream(FileDescriptor.in);
    return new BlockInput() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return in.read(into, offset, length);
      }
    };
  }
}
