package org.shorewatch.protocol.dsc.recovery;

import java.util.List;

/**
 * One shape that a call or an expansion may have.
 *
 * @param first the position of its first symbol in the burst
 * @param fields up to and including the end of sequence
 * @param distress whether the shape alone makes it a distress call (EN 300 338-1 §8.2.2)
 */
record Layout(int first, List<Field> fields, double logPrior, boolean distress) {
  int size() {
    return fields.size();
  }

  /** The field of the symbol at an index; the error-check character comes last. */
  Field field(int index) {
    return index < fields.size() ? fields.get(index) : Field.CHECK;
  }
}
