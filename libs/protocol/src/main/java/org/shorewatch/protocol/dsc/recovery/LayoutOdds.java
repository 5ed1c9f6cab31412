package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.protocol.dsc.frame.Word;

/** Weighs layouts against each other, and gives every symbol's probability over all of them. */
final class LayoutOdds {
  /** Only the leading layouts are worth the cost of the error-check character. */
  private static final int MOST_CHECKED = 4;

  /** Nats behind the leader beyond which a layout cannot matter. */
  private static final double NEGLIGIBLE = 20;

  /** That words after the end still look like DSC, as those of an expansion or a repeat do. */
  private static final double TAIL_GOES_ON = 0.9;

  /** That a burst stops before its call does. */
  private static final double CUT_SHORT = 0.02;

  private static final Field[] FIELDS = Field.values();

  private record Weighed(Layout layout, double logOwn, double logWeight) {}

  private final Map<CheckedLayout, Double> checked = new LinkedHashMap<>();
  private final double[][] positions;
  private final Weighed best;
  private double total;
  private double distress;

  LayoutOdds(Evidence evidence, List<Layout> layouts) {
    List<Weighed> ranked = rank(evidence, layouts);
    double top = ranked.get(0).logWeight();
    int reach =
        ranked.stream().mapToInt(w -> w.layout().first() + w.layout().size()).max().orElseThrow();
    positions = new double[reach][Word.SYMBOLS];
    double[][] rest = new double[reach][FIELDS.length];
    Weighed leader = ranked.get(0);
    for (Weighed weighed : ranked) {
      Layout layout = weighed.layout();
      double weight = Math.exp(weighed.logWeight() - top);
      if (checked.size() < MOST_CHECKED && weight > total * Math.exp(-NEGLIGIBLE)) {
        CheckedLayout exact = new CheckedLayout(layout, evidence);
        weight *= exact.gain;
        exact.addTo(positions, weight);
        leader = checked.isEmpty() || weight > Collections.max(checked.values()) ? weighed : leader;
        checked.put(exact, weight);
      } else {
        for (int i = 0; i < layout.size(); i++) {
          rest[layout.first() + i][layout.field(i).slot()] += weight;
        }
      }
      total += weight;
      distress += layout.distress() ? weight : 0;
    }
    best = leader;
    addUnchecked(evidence, rest);
  }

  Layout layout() {
    return best.layout();
  }

  /** The log of the odds of the leading layout against random bits. */
  double logEvidence() {
    return best.logOwn();
  }

  int likeliest(int index) {
    return Distributions.likeliest(positions[layout().first() + index]);
  }

  double probability(int index, int symbol) {
    return positions[layout().first() + index][symbol] / total;
  }

  /** That exactly these symbols were sent, with the right error-check character. */
  double probability(int[] symbols) {
    double sum = 0;
    for (Map.Entry<CheckedLayout, Double> entry : checked.entrySet()) {
      Layout layout = entry.getKey().layout;
      if (layout.first() == layout().first() && layout.size() == symbols.length) {
        sum += entry.getValue() * entry.getKey().probability(symbols);
      }
    }
    return Math.min(1, sum / total);
  }

  /** That the call has the shape of a distress call. */
  double distressShape() {
    return distress / total;
  }

  private void addUnchecked(Evidence evidence, double[][] weights) {
    for (int position = 0; position < weights.length; position++) {
      for (Field field : FIELDS) {
        double weight = weights[position][field.slot()];
        if (weight > total * Math.exp(-NEGLIGIBLE)) {
          Distributions.add(positions[position], evidence.posterior(position, field), weight);
        }
      }
    }
  }

  /** Likeliest first, leaving out those that no error-check character could bring back. */
  private static List<Weighed> rank(Evidence evidence, List<Layout> layouts) {
    double[] tails = logTails(evidence);
    List<Weighed> all = new ArrayList<>();
    for (Layout layout : layouts) {
      double own = layout.logPrior();
      for (int i = 0; i <= layout.size(); i++) {
        own += evidence.logMass(layout.first() + i, layout.field(i));
      }
      double head = 0;
      for (int position = layouts.get(0).first(); position < layout.first(); position++) {
        head += Math.max(0, evidence.logMass(position, Field.ANY));
      }
      int after = layout.first() + layout.size() + 3;
      all.add(
          new Weighed(
              layout,
              own,
              head + own + (after < tails.length ? tails[after] : Math.log(CUT_SHORT))));
    }
    all.sort(Comparator.comparingDouble(weighed -> -weighed.logWeight()));
    return all.stream()
        .takeWhile(w -> w.logWeight() > all.get(0).logWeight() - 1.5 * NEGLIGIBLE)
        .toList();
  }

  /**
   * For each position, the likelihood of everything from there on, if it is no part of the call.
   */
  private static double[] logTails(Evidence evidence) {
    double[] tails = new double[evidence.positions() + 1];
    for (int position = evidence.positions() - 1; position >= 0; position--) {
      double goesOn =
          Math.log(TAIL_GOES_ON) + evidence.logMass(position, Field.ANY) + tails[position + 1];
      tails[position] = Distributions.logSum(Math.log(1 - TAIL_GOES_ON), goesOn);
    }
    return tails;
  }
}
