package org.shorewatch.modem.navtex;

/** A complex oscillator, advanced by multiplication. */
final class Rotor {
  private final double stepRe;
  private final double stepIm;
  private double re;
  private double im;

  Rotor(double cyclesPerStep) {
    this(0, cyclesPerStep);
  }

  Rotor(double startCycles, double cyclesPerStep) {
    re = Math.cos(2 * Math.PI * startCycles);
    im = Math.sin(2 * Math.PI * startCycles);
    stepRe = Math.cos(2 * Math.PI * cyclesPerStep);
    stepIm = Math.sin(2 * Math.PI * cyclesPerStep);
  }

  void advance() {
    double next = turnedRe(stepRe, stepIm);
    im = turnedIm(stepRe, stepIm);
    re = next;
  }

  /** The real part of a value turned by the oscillator's present phase. */
  double turnedRe(double valueRe, double valueIm) {
    return valueRe * re - valueIm * im;
  }

  double turnedIm(double valueRe, double valueIm) {
    return valueRe * im + valueIm * re;
  }
}
