package org.shorewatch.alert.health;

import java.util.List;

/** A part of this service that can tell what is wrong with it. */
public interface FaultSource {
  List<Fault> faults();
}
