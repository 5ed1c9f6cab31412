package org.shorewatch.procedure;

import static org.shorewatch.procedure.Heard.NEIGHBOUR;
import static org.shorewatch.procedure.Heard.US;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.geo.Position;

/** Calls made to be confusable: close MMSIs, shared positions, no identity, damage that heals. */
public record RandomTraffic(Random random, Instant start, int spanSeconds) {
  private static final List<String> SHIPS =
      List.of("232999001", "232999002", "232998001", "972010001");
  private static final List<DistressInfo> INFOS =
      List.of(
          Heard.SINKING,
          Heard.NOWHERE,
          Heard.info("sinking", new Position(50.3, -4.2), "12:02"),
          Heard.info("fire", new Position(50.2, -4.1), "11:58"));

  /** Some calls come twice: damaged, then in a better revision. */
  public List<CallRecord> calls(int count) {
    List<CallRecord> calls = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long seed = random.nextLong();
      String id = Long.toHexString(seed);
      Instant at = start.plusSeconds(random.nextInt(spanSeconds));
      boolean damaged = random.nextInt(3) == 0;
      if (damaged) {
        calls.add(
            call(new Random(seed))
                .as(id, 1)
                .losing(random.ints(random.nextInt(1, 5), 1, 15).toArray())
                .at(at));
      }
      if (!damaged || random.nextBoolean()) {
        calls.add(call(new Random(seed)).as(id, 2).at(at));
      }
    }
    return calls;
  }

  public List<CallRecord> shuffledWithDuplicates(List<CallRecord> calls) {
    List<CallRecord> mixed = new ArrayList<>(calls);
    random.ints(calls.size() / 2, 0, calls.size()).forEach(i -> mixed.add(calls.get(i)));
    Collections.shuffle(mixed, random);
    return mixed;
  }

  private static Heard call(Random random) {
    String ship = pick(random, SHIPS);
    String casualty = random.nextInt(3) == 0 ? null : pick(random, SHIPS);
    DistressInfo info = pick(random, INFOS);
    Heard call =
        switch (random.nextInt(10)) {
          case 0, 1, 2 -> Heard.alert(ship, info);
          case 3 -> Heard.relay(NEIGHBOUR, casualty, info);
          case 4, 5 -> Heard.relayToUs(ship, casualty, info);
          case 6 -> Heard.ack(casualty, info);
          case 7 -> Heard.cancel(ship, info);
          case 8 -> Heard.relayAck(random.nextBoolean() ? US : ship, casualty, info);
          default ->
              new Heard(
                  new Enquiry(
                      Heard.station(US),
                      pick(random, List.of(Category.SAFETY, Category.DISTRESS)),
                      Identity.of(ship),
                      pick(random, List.of(Enquiry.Subject.values())),
                      random.nextInt(4) == 0));
        };
    return random.nextInt(3) == 0 ? call.on(2187.5) : call;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
