package org.shorewatch.messaging;

import java.time.Duration;
import java.util.List;
import org.shorewatch.messaging.access.AuditRecord;
import org.shorewatch.messaging.access.EndedSession;
import org.shorewatch.messaging.access.SealedAccounts;
import org.shorewatch.messaging.alarm.AlarmDelivery;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.alarm.ReceiverRecord;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.protocol.radio.Frequency;

/** Every topic of the platform. */
public final class Topics {
  private static final Duration DAY = Duration.ofDays(1);
  private static final Duration WEEK = Duration.ofDays(7);
  private static final Duration MONTH = Duration.ofDays(30);

  private static final int MAX_BITS_BYTES = 32 * 1024;

  /** Keyed by frequency, so that the copies of one call meet in one decoder. */
  public static final Topic<BitsRecord> DSC_BURSTS =
      Topic.log("dsc.bursts", BitsRecord.class, 4, WEEK, Topics::frequencyKey)
          .limitedTo(MAX_BITS_BYTES)
          .writtenBy(BitsRecord::site);

  /** The bursts that may be distress or urgency calls again, so that they overtake a backlog. */
  public static final Topic<BitsRecord> DSC_BURSTS_URGENT =
      Topic.log("dsc.bursts.urgent", BitsRecord.class, 4, WEEK, Topics::frequencyKey);

  /** Partitioned like {@link #DSC_BURSTS}, so that a radio's report meets the other copies. */
  public static final Topic<ReportedCallRecord> DSC_REPORTED =
      Topic.log(
              "dsc.reported",
              ReportedCallRecord.class,
              4,
              WEEK,
              call -> frequencyKey(call.frequencyKhz()))
          .writtenBy(ReportedCallRecord::site);

  public static final Topic<AudioClip> AUDIO_CLIPS =
      Topic.log("audio.clips", AudioClip.class, 1, WEEK, AudioClip::id).writtenBy(AudioClip::site);

  public static final Topic<CallRecord> DSC_CALLS =
      Topic.log("dsc.calls", CallRecord.class, 1, MONTH, CallRecord::id);

  /** The distress and urgency calls again, in one partition that no other traffic can delay. */
  public static final Topic<CallRecord> DSC_URGENT =
      Topic.log("dsc.urgent", CallRecord.class, 1, MONTH, CallRecord::id);

  public static final Topic<BitsRecord> NAVTEX_BITS =
      Topic.log("navtex.bits", BitsRecord.class, 1, WEEK, Topics::frequencyKey)
          .limitedTo(MAX_BITS_BYTES)
          .writtenBy(BitsRecord::site);

  public static final Topic<NavtexText> NAVTEX_TEXTS =
      Topic.log("navtex.texts", NavtexText.class, 1, WEEK, NavtexText::site)
          .writtenBy(NavtexText::site);

  public static final Topic<NavtexReception> NAVTEX_RECEPTIONS =
      Topic.log("navtex.receptions", NavtexReception.class, 1, MONTH, NavtexReception::id);

  public static final Topic<NavtexMessage> NAVTEX_MESSAGES =
      Topic.log("navtex.messages", NavtexMessage.class, 1, MONTH, NavtexMessage::key);

  public static final Topic<IncidentRecord> INCIDENTS =
      Topic.log("incidents", IncidentRecord.class, 1, MONTH, IncidentRecord::id);

  public static final Topic<AlarmRequest> ALARM_REQUESTS =
      Topic.log("alarm.requests", AlarmRequest.class, 1, MONTH, AlarmRequest::subject);

  /** The source of truth for current alarms, which must outlive a database failure. */
  public static final Topic<AlarmRecord> ALARMS =
      Topic.table("alarms", AlarmRecord.class, AlarmRecord::id);

  public static final Topic<ReceiverStatus> RECEIVER_STATUS =
      Topic.log("receiver.status", ReceiverStatus.class, 1, DAY, ReceiverStatus::site)
          .writtenBy(ReceiverStatus::site)
          .unsynced();

  public static final Topic<TransmitOrder> TRANSMIT_ORDERS =
      Topic.log("transmit.orders", TransmitOrder.class, 1, DAY, TransmitOrder::site);

  public static final Topic<TransmitReport> TRANSMIT_REPORTS =
      Topic.log("transmit.reports", TransmitReport.class, 1, WEEK, TransmitReport::orderId)
          .writtenBy(TransmitReport::site);

  public static final Topic<TransmissionRecord> TRANSMISSIONS =
      Topic.log("transmissions", TransmissionRecord.class, 1, WEEK, TransmissionRecord::id);

  public static final Topic<DeadLetter> DEAD_LETTERS =
      Topic.log("dead.letters", DeadLetter.class, 1, MONTH, DeadLetter::topic);

  public static final Topic<ServiceHeartbeat> SERVICE_HEARTBEATS =
      Topic.log("service.heartbeats", ServiceHeartbeat.class, 1, DAY, ServiceHeartbeat::service)
          .unsynced();

  public static final Topic<SelfTestPassed> SELF_TESTS =
      Topic.log("self.tests", SelfTestPassed.class, 1, DAY, SelfTestPassed::site).unsynced();

  /** Every receiver that has reported and was not retired, with its health. */
  public static final Topic<ReceiverRecord> RECEIVERS =
      Topic.table("receivers", ReceiverRecord.class, ReceiverRecord::id);

  public static final Topic<AlarmDelivery> ALARM_DELIVERIES =
      Topic.table("alarm.deliveries", AlarmDelivery.class, AlarmDelivery::id);

  public static final Topic<SealedAccounts> ACCOUNTS =
      Topic.table("accounts", SealedAccounts.class, accounts -> "all");

  public static final Topic<EndedSession> ENDED_SESSIONS =
      Topic.log("sessions.ended", EndedSession.class, 1, WEEK, EndedSession::id);

  public static final Topic<AuditRecord> AUDIT =
      Topic.log("audit", AuditRecord.class, 1, MONTH, AuditRecord::id);

  public static final List<Topic<?>> ALL =
      List.of(
          RECEIVERS,
          ALARM_DELIVERIES,
          DSC_BURSTS,
          DSC_BURSTS_URGENT,
          DSC_REPORTED,
          AUDIO_CLIPS,
          DSC_CALLS,
          DSC_URGENT,
          NAVTEX_BITS,
          NAVTEX_TEXTS,
          NAVTEX_RECEPTIONS,
          NAVTEX_MESSAGES,
          INCIDENTS,
          ALARM_REQUESTS,
          ALARMS,
          RECEIVER_STATUS,
          TRANSMIT_ORDERS,
          TRANSMIT_REPORTS,
          TRANSMISSIONS,
          ACCOUNTS,
          ENDED_SESSIONS,
          AUDIT,
          DEAD_LETTERS,
          SERVICE_HEARTBEATS,
          SELF_TESTS);

  private Topics() {}

  public static Topic<?> named(String name) {
    return ALL.stream()
        .filter(topic -> topic.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no topic " + name));
  }

  private static String frequencyKey(BitsRecord bits) {
    return frequencyKey(bits.frequencyKhz());
  }

  private static String frequencyKey(double frequencyKhz) {
    return Long.toString(Frequency.ofKhz(frequencyKhz).hz());
  }
}
