package org.shorewatch.launcher.recordings;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** A file as the command line names it; {@code -} is standard input. */
record Input(String name) {
  /** What is done with one input. The exception's message gives the cause alone. */
  interface Action {
    void read(Input input) throws IOException;
  }

  /** Reads every input, and names on {@code err} those that fail. Returns the exit status. */
  static int readAll(List<String> names, PrintWriter err, Action action) {
    int status = 0;
    for (String name : names) {
      Input input = new Input(name);
      try {
        action.read(input);
      } catch (IOException | InvalidPathException e) {
        err.println(
            "shorewatch: "
                + (input.isStandardInput() ? "standard input" : name)
                + ": "
                + e.getMessage());
        err.flush();
        status = 1;
      }
    }
    return status;
  }

  boolean isStandardInput() {
    return name.equals("-");
  }

  Path path() {
    return Path.of(name);
  }

  InputStream open() throws IOException {
    if (isStandardInput()) {
      return System.in;
    }
    if (!Files.exists(path())) {
      throw new IOException("no such file");
    }
    if (Files.isDirectory(path())) {
      throw new IOException("it is a folder, not a file");
    }
    if (!Files.isReadable(path())) {
      throw new IOException("permission denied");
    }
    // Unlike Files.newInputStream, this one never seeks, so it reads named pipes too.
    return new FileInputStream(name);
  }
}
