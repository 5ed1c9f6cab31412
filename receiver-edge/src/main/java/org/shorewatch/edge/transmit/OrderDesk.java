package org.shorewatch.edge.transmit;

import java.io.IOException;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out a site's orders: each at most once, never late, and always with a report. */
public final class OrderDesk {
  private static final Logger LOG = LoggerFactory.getLogger(OrderDesk.class);

  /** The longest call with its dots and a full expansion has under 2,000 bits. */
  private static final String BITS = "[01]{1,4000}";

  private final String site;
  private final List<Transmitter> transmitters;
  private final Ledger ledger;
  private final InstantSource clock;
  private final Predicate<Frequency> busy;
  private final Consumer<TransmitReport> reports;
  private final Map<String, TransmitOrder> waiting = new LinkedHashMap<>();

  /** Reports the orders that a crash interrupted. Not thread-safe. */
  public OrderDesk(
      String site,
      List<Transmitter> transmitters,
      Ledger ledger,
      InstantSource clock,
      Predicate<Frequency> busy,
      Consumer<TransmitReport> reports)
      throws IOException {
    this.site = site;
    this.transmitters = List.copyOf(transmitters);
    this.ledger = ledger;
    this.clock = clock;
    this.busy = busy;
    this.reports = reports;
    for (String id : ledger.unfinished()) {
      transmitters.forEach(OrderDesk::release);
      finish(
          id, "The site stopped while sending. The call may have gone out, and was not repeated.");
    }
  }

  public void accept(TransmitOrder order) {
    if (site.equals(order.site()) && !ledger.knows(order.id())) {
      String refusal = refusal(order);
      if (refusal == null) {
        waiting.putIfAbsent(order.id(), order);
      } else {
        finish(order.id(), refusal);
      }
    }
  }

  /** Sends the most pressing order that can go now, if any. Call it several times a second. */
  public void work() {
    for (TransmitOrder order : List.copyOf(waiting.values())) {
      if (!clock.instant().isBefore(order.expiresAt())) {
        finish(
            order.id(),
            mustWait(order)
                ? "The order expired while the channel was busy."
                : "The order expired before it could be sent.");
      }
    }
    waiting.values().stream()
        .filter(order -> !mustWait(order))
        .min(Comparator.comparing(TransmitOrder::waitForFreeChannel))
        .ifPresent(order -> finish(order.id(), send(order)));
  }

  public boolean isIdle() {
    return waiting.isEmpty();
  }

  private static void release(Transmitter transmitter) {
    try {
      transmitter.release();
    } catch (IOException e) {
      LOG.error("A transmitter may still be keyed: {}", e.getMessage());
    }
  }

  private boolean mustWait(TransmitOrder order) {
    return order.waitForFreeChannel() && busy.test(Frequency.ofKhz(order.frequencyKhz()));
  }

  private @Nullable String refusal(TransmitOrder order) {
    if (!order.bits().matches(BITS) || !(order.frequencyKhz() >= 1)) {
      return "The order is malformed.";
    }
    Transmitter transmitter = transmitterFor(order);
    if (transmitter == null) {
      return site + " has no transmitter for " + Frequency.ofKhz(order.frequencyKhz()) + ".";
    }
    if (transmitter.isReal() != (order.origin() == Origin.LIVE)) {
      return transmitter.isReal()
          ? "Only live traffic may reach a real transmitter."
          : "A live call cannot be sent by a simulated transmitter.";
    }
    return null;
  }

  private @Nullable Transmitter transmitterFor(TransmitOrder order) {
    Frequency frequency = Frequency.ofKhz(order.frequencyKhz());
    return transmitters.stream().filter(t -> t.covers(frequency)).findFirst().orElse(null);
  }

  /** Returns the failure, or null. */
  private @Nullable String send(TransmitOrder order) {
    Transmitter transmitter = Objects.requireNonNull(transmitterFor(order));
    Frequency frequency = Frequency.ofKhz(order.frequencyKhz());
    boolean[] bits = new boolean[order.bits().length()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = order.bits().charAt(i) == '1';
    }
    try {
      ledger.begin(order.id());
    } catch (IOException e) {
      return "Nothing was sent, because the site cannot note the order on its disk: " + e;
    }
    try {
      transmitter.send(
          frequency,
          FskModulator.modulate(
              bits, frequency.mode(), transmitter.rateHz(), Mode.NOMINAL_CENTRE_HZ));
      return null;
    } catch (IOException | RuntimeException e) {
      return "The transmitter failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString());
    }
  }

  private void finish(String orderId, @Nullable String failure) {
    waiting.remove(orderId);

    reports.accept(new TransmitReport(orderId, site, clock.instant(), failure));
    try {
      ledger.finish(orderId);
    } catch (IOException e) {
      LOG.warn("Order {} could not be noted as done: {}", orderId, e.toString());
    }
  }
}
