package org.shorewatch.simulator.ship;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** What is to happen, by seconds from the start. Not thread-safe. */
final class Agenda {
  private record Item(double seconds, long order, Runnable work) {}

  private final Queue<Item> items =
      new PriorityQueue<>(Comparator.comparingDouble(Item::seconds).thenComparingLong(Item::order));
  private long added;

  void at(double seconds, Runnable work) {
    items.add(new Item(seconds, added++, work));
  }

  void runUpTo(double seconds) {
    while (!items.isEmpty() && items.element().seconds() <= seconds) {
      items.remove().work().run();
    }
  }
}
