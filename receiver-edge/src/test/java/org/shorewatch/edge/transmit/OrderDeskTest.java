package org.shorewatch.edge.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shorewatch.embedded.Folders;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

class OrderDeskTest {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  private static final class Killed extends Error {}

  @TempDir Path folder;
  private Instant now = NOON;
  private boolean busy;
  private boolean real = true;
  private Runnable whileSending = () -> {};
  private final List<String> radio = new ArrayList<>();
  private final List<TransmitReport> reports = new ArrayList<>();

  private OrderDesk start() throws IOException {
    var transmitter =
        new Transmitter() {
          @Override
          public boolean isReal() {
            return real;
          }

          @Override
          public boolean covers(Frequency frequency) {
            return frequency.equals(Frequency.CHANNEL_70);
          }

          @Override
          public int rateHz() {
            return 12_000;
          }

          @Override
          public void send(Frequency frequency, float[] audio) {
            radio.add(audio.length / 10 + " bits");
            whileSending.run();
          }

          @Override
          public void release() {
            radio.add("released");
          }
        };
    return new OrderDesk(
        "north",
        List.of(transmitter),
        new Ledger(folder.resolve("orders")),
        () -> now,
        frequency -> busy,
        reports::add);
  }

  private static TransmitOrder order(int bits, boolean waits, Origin origin) {
    return new TransmitOrder(
        "../order " + bits,
        "north",
        156_525,
        "1".repeat(bits),
        waits,
        origin,
        NOON.plusSeconds(30));
  }

  private static void handle(OrderDesk desk, TransmitOrder... orders) {
    List.of(orders).forEach(desk::accept);
    for (int round = 0; round <= orders.length; round++) {
      desk.work();
    }
  }

  @Test
  void orderIsSentOnceHoweverOftenItIsDeliveredAndTheSiteRestarted() throws IOException {
    TransmitOrder order = order(40, false, Origin.LIVE);

    OrderDesk desk = start();
    handle(desk, order, order);
    handle(desk, order);
    handle(start(), order);

    assertThat(radio).containsExactly("40 bits");
    assertThat(reports).containsExactly(new TransmitReport(order.id(), "north", NOON, null));
  }

  @Test
  void orderThatACrashInterruptedIsReportedAndNotRepeatedAndTheRadioIsUnkeyed() throws IOException {
    TransmitOrder order = order(40, false, Origin.LIVE);
    whileSending =
        () -> {
          throw new Killed();
        };
    assertThatThrownBy(() -> handle(start(), order)).isInstanceOf(Killed.class);

    handle(start(), order);
    handle(start(), order);

    assertThat(radio).containsExactly("40 bits", "released");
    assertThat(reports)
        .singleElement()
        .satisfies(report -> assertThat(report.failure()).contains("may have gone out"));
  }

  @Test
  void routineCallWaitsForAFreeChannelAndDistressGoesPastIt() throws IOException {
    OrderDesk desk = start();
    busy = true;
    handle(desk, order(10, true, Origin.LIVE), order(20, false, Origin.LIVE));
    assertThat(radio).containsExactly("20 bits");

    busy = false;
    handle(desk, order(30, false, Origin.LIVE));

    assertThat(radio).containsExactly("20 bits", "30 bits", "10 bits");
  }

  @Test
  void ordersExpireWaitingOrOnArrival() throws IOException {
    OrderDesk desk = start();
    busy = true;
    handle(desk, order(10, true, Origin.LIVE));
    now = NOON.plusSeconds(30);

    handle(desk, order(20, false, Origin.LIVE));

    assertThat(radio).isEmpty();
    assertThat(reports)
        .extracting(TransmitReport::failure)
        .containsExactly(
            "The order expired while the channel was busy.",
            "The order expired before it could be sent.");
  }

  @ParameterizedTest
  @EnumSource(value = Origin.class, names = "LIVE", mode = EnumSource.Mode.EXCLUDE)
  void onlyLiveOrdersReachARealTransmitter(Origin origin) throws IOException {
    handle(start(), order(10, false, origin));

    assertThat(radio).isEmpty();
    assertThat(reports)
        .extracting(TransmitReport::failure)
        .containsExactly("Only live traffic may reach a real transmitter.");
  }

  @Test
  void simulationNeverClaimsToHaveSentALiveCall() throws IOException {
    real = false;

    handle(start(), order(10, false, Origin.LIVE), order(20, false, Origin.SIMULATED));

    assertThat(radio).containsExactly("20 bits");
    assertThat(reports.get(0).failure()).isNotNull();
  }

  @Test
  void ordersForOtherSitesAreIgnoredAndImpossibleOnesRefused() throws IOException {
    Instant later = NOON.plusSeconds(30);

    handle(
        start(),
        new TransmitOrder("a", "south", 156_525, "10", false, Origin.LIVE, later),
        new TransmitOrder("b", "north", 2187.5, "10", false, Origin.LIVE, later),
        new TransmitOrder("c", "north", 156_525, "12", false, Origin.LIVE, later),
        order(100_000, false, Origin.LIVE));

    assertThat(radio).isEmpty();
    assertThat(reports)
        .extracting(TransmitReport::failure)
        .containsExactly(
            "north has no transmitter for 2187.5 kHz.",
            "The order is malformed.",
            "The order is malformed.");
  }

  @Test
  void nothingIsSentThatCannotBeNotedFirst() throws IOException {
    OrderDesk desk = start();
    Folders.delete(folder.resolve("orders"));

    handle(desk, order(10, false, Origin.LIVE));

    assertThat(radio).isEmpty();
    assertThat(reports.get(0).failure()).startsWith("Nothing was sent");
  }
}
