package org.shorewatch.benchmarks.history;

import java.sql.Connection;
import java.time.Instant;
import java.util.List;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.recovery.Reception;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.dsc.recovery.Recovery;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Fills the decoder's tables by SQL, with one call every 6 s from {@link #FIRST}. The searched
 * columns have the skew of real traffic; each row's JSON is one real record with its own id and
 * time.
 */
final class SyntheticCalls {
  static final Instant FIRST = Instant.parse("2020-01-01T00:00:00Z");
  static final int SECONDS_APART = 6;

  private static final String CALLS =
      """
      insert into decoder.calls
      select id, 1, at,
        case when kind < 1 then 'distress-alert' when kind < 5 then 'distress-relay'
             when kind < 50 then 'position-request-ack' when kind < 300 then 'individual' else 'test' end,
        case when kind < 5 then 'distress' when kind < 20 then 'urgency' when kind < 300 then 'routine' else 'safety' end,
        case when dice < 10 then 'damaged' else 'ok' end,
        case when dice = 999 then 'replayed' else 'live' end,
        case when band < 600 then 156525000 when band < 998 then 2187500 else 16804500 end,
        case when dice < 200 then '002320001' else ship end,
        case when kind < 5 then null when dice < 200 then ship else '0023200' || (10 + band % 40) end,
        case when kind < 5 then ship end,
        case when kind < 50 then 40 + band / 50.0 end,
        case when kind < 50 then -20 + dice / 25.0 end,
        replace(replace(:record, 'ID', id), '1970-01-01T00:00:00Z', to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"'))
      from (
        select left(md5(n::text), 24) as id, :first::timestamptz + n * :apart * interval '1 second' as at,
          floor(random() * 1000)::int as kind, floor(random() * 1000)::int as dice, floor(random() * 1000)::int as band,
          (232000000 + floor(random() * 50000))::text as ship
        from generate_series(1, :count) n offset 0) made
      """;

  private static final String SITES =
      """
      insert into decoder.call_sites
      select id, 'Site ' || (floor(200 * power(site, 3))::int + copy) % 200, heard_at, 12, false
      from (select id, heard_at, random() as site from decoder.calls offset 0) calls, generate_series(0, 1) copy
      """;

  private SyntheticCalls() {}

  /**
   * Indexes are dropped for the load and made again from their own definitions, which is much
   * quicker.
   */
  static void store(Connection connection, int count) {
    JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    long stored = jdbc.sql("select count(*) from decoder.calls").query(Long.class).single();
    if (stored == count) {
      return;
    }
    if (stored > 0) {
      throw new IllegalArgumentException("That folder holds " + stored + " calls, not " + count);
    }
    jdbc.sql("set maintenance_work_mem = '512MB'").update();
    jdbc.sql("select setseed(0.7)").query().listOfRows();
    List<List<String>> parts =
        jdbc.sql(
                """
            select 'drop index decoder.' || indexname, indexdef, 1 from pg_indexes
            where schemaname = 'decoder' and tablename in ('calls', 'call_sites') and indexname not like '%pkey'
            union all
            select format('alter table %s drop constraint %s', conrelid::regclass, conname),
              format('alter table %s add %s', conrelid::regclass, pg_get_constraintdef(oid)), case contype when 'f' then 0 else 1 end
            from pg_constraint where contype in ('p', 'f') and conrelid in ('decoder.calls'::regclass, 'decoder.call_sites'::regclass)
            order by 3
            """)
            .query((row, n) -> List.of(row.getString(1), row.getString(2)))
            .list();
    parts.forEach(part -> jdbc.sql(part.get(0)).update());
    jdbc.sql(CALLS)
        .param("record", record())
        .param("first", FIRST.toString())
        .param("apart", SECONDS_APART)
        .param("count", count)
        .update();
    jdbc.sql(SITES).update();
    for (int i = parts.size() - 1; i >= 0; i--) {
      jdbc.sql(parts.get(i).get(1)).update();
    }
    jdbc.sql("vacuum analyze decoder.calls, decoder.call_sites").update();
    jdbc.sql("checkpoint").update();
  }

  private static String record() {
    Symbols test =
        CallEncoder.encode(
            Call.Enquiry.of(
                Call.Enquiry.Subject.TEST, Identity.of("002320010"), Identity.of("232000001")));
    List<Reception> receptions =
        List.of(
            new Reception("a".repeat(24), "Site 1", Instant.EPOCH, 12, 3, List.of()),
            new Reception("b".repeat(24), "Site 2", Instant.EPOCH, 9, -2, List.of(4)));
    return Json.write(
        CallRecords.from(
            new RecoveredCall(
                "ID",
                1,
                test,
                Symbols.NONE,
                true,
                1,
                Recovery.CLEAN,
                Frequency.CHANNEL_70,
                Origin.LIVE,
                receptions)));
  }
}
