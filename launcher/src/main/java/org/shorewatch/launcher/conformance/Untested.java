package org.shorewatch.launcher.conformance;

import java.util.List;

/** Clauses with a test that this program cannot run, and why. */
record Untested(String clauses, String test, String reason) {
  private static final String RADIO = "needs the radio's front end";
  private static final String LABORATORY = "needs the equipment in a laboratory";

  static final List<Untested> ALL =
      List.of(
          new Untested(
              "IEC 61097-3 5.1.4 to 5.1.6; IEC 61097-8 6.4, 7; EN 300 338-1 5.3, 7; EN 301 025 6.13, 7",
              "Vibration, climate, corrosion and extreme supply",
              LABORATORY),
          new Untested(
              "IEC 61097-3 5.2.2.1, 5.2.2.3, 5.2.3; EN 300 338-1 9.1, 9.2",
              "Voltages and impedances of the interfaces",
              "needs the sound card or serial port"),
          new Untested(
              "IEC 61097-3 5.3.1", "Loudness of the alarm", "needs the console's loudspeaker"),
          new Untested(
              "IEC 61097-3 5.3.3, 5.4.6; EN 301 025 8.1 to 8.10, 8.12",
              "Power, deviation, modulation index and emissions",
              "needs the transmitter"),
          new Untested(
              "IEC 61097-3 5.4.5; EN 300 338-1 6.2.1.4, 6.2.3.4",
              "Unwanted spectral components of the encoder",
              "the masks are drawings that were not at hand"),
          new Untested(
              "IEC 61097-8 8.1, 9.1; EN 301 025 10.1",
              "Sensitivity at the antenna (a noise figure is assumed above)",
              RADIO),
          new Untested("IEC 61097-8 8.4, 9.4; EN 301 025 10.5", "Intermodulation", RADIO),
          new Untested(
              "IEC 61097-8 8.5, 9.5; EN 301 025 10.4",
              "Blocking, and spurious responses before the converter",
              RADIO),
          new Untested(
              "IEC 61097-8 5.13, 8.7, 8.8, 9.7; EN 301 025 10.7",
              "Frequency stability, antenna emissions and input protection",
              RADIO),
          new Untested(
              "IEC 61097-8 10, 11", "Electromagnetic compatibility and immunity", LABORATORY),
          new Untested(
              "IEC 61097-6 5.2.13 to 5.2.15",
              "NAVTEX rescue alarm, and exclusions kept through a restart",
              "needs the platform; navtex-service's MessagesIT tests them"),
          new Untested("IEC 61097-6 5.2.16.4", "NAVTEX intermodulation", RADIO),
          new Untested(
              "IEC 61097-6 5.1.7 to 5.1.9, 5.2.17",
              "NAVTEX environment, supply and printer",
              LABORATORY),
          new Untested("EN 301 025 9", "The speech receiver", RADIO));
}
