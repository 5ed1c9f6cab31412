package org.shorewatch.edge.site;

import java.io.IOException;

/** A mistake in a site file. The message names the file, the line, the key and the cause. */
public final class SiteFileException extends IOException {
  private static final long serialVersionUID = 1;

  SiteFileException(String file, int line, String cause) {
    super(file + ":" + line + ": " + cause);
  }

  SiteFileException(String file, String cause) {
    super(file + ": " + cause);
  }
}
