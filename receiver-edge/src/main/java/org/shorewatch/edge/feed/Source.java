package org.shorewatch.edge.feed;

import java.io.Closeable;
import java.io.IOException;

/**
 * Something to connect to, again after each failure. Closing what it gives, from another thread,
 * must end a read that is waiting.
 */
@FunctionalInterface
public interface Source<T extends Closeable> {
  T open() throws IOException;
}
