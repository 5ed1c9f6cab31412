package org.shorewatch.benchmarks.dsc;

import java.util.List;
import java.util.function.UnaryOperator;
import org.shorewatch.modem.air.RadioPath;
import org.shorewatch.protocol.radio.Mode;

/**
 * One way of hearing calls.
 *
 * @param lowestDb where its curve starts; the receiver's threshold lies some 3 dB higher
 */
record Scenario(
    String name, Mode mode, int repeats, int sites, UnaryOperator<RadioPath> path, int lowestDb) {
  static final List<Scenario> ALL =
      List.of(
          new Scenario("MF/HF, one call", Mode.DSC_HF, 1, 1, path -> path, -6),
          new Scenario("MF/HF, five repeats", Mode.DSC_HF, 5, 1, path -> path, -9),
          new Scenario("MF/HF, three sites", Mode.DSC_HF, 1, 3, path -> path, -8),
          new Scenario("MF/HF, fading", Mode.DSC_HF, 1, 1, RadioPath::fading, -3),
          new Scenario("MF/HF, switched oscillators", Mode.DSC_HF, 1, 1, RadioPath::switched, -3),
          new Scenario("VHF, one call", Mode.DSC_VHF, 1, 1, path -> path, -5),
          new Scenario("VHF, five repeats", Mode.DSC_VHF, 5, 1, path -> path, -7),
          new Scenario("VHF, three sites", Mode.DSC_VHF, 1, 3, path -> path, -7));

  int copies() {
    return repeats * sites;
  }
}
