package org.shorewatch.launcher;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Ends a command with one line that says what is wrong and what to do. */
public final class CannotProceed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotProceed(String message) {
    super(message);
  }

  /** The JDK's file exceptions name the file but not the fault. */
  static String explain(Throwable failure) {
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    String fault =
        failure instanceof AccessDeniedException
            ? ": permission denied"
            : failure instanceof NoSuchFileException
                ? ": no such file or folder"
                : failure instanceof FileAlreadyExistsException
                    ? ": a file of that name is in the way"
                    : "";
    return failure.getMessage() + fault;
  }
}
