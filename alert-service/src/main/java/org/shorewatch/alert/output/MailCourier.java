package org.shorewatch.alert.output;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.protocol.radio.Origin;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSender;
import org.springframework.mail.SimpleMailMessage;

/** Sends a notice as plain-text e-mail. */
record MailCourier(MailSender sender, String from, List<String> to) implements Courier {
  @Override
  public void deliver(Notice notice) throws IOException {
    var message = new SimpleMailMessage();
    message.setFrom(from);
    message.setTo(to.toArray(String[]::new));
    message.setSubject(subject(notice));
    message.setText(text(notice.alarm()));
    try {
      sender.send(message);
    } catch (MailException e) {
      throw new IOException(NestedExceptionUtils.getMostSpecificCause(e).getMessage(), e);
    }
  }

  private static String subject(Notice notice) {
    AlarmRecord alarm = notice.alarm();
    String event =
        switch (notice.event()) {
          case RAISED -> "";
          case ESCALATED -> "UNANSWERED: ";
          case SILENCED -> "Silenced: ";
        };
    String marks =
        (alarm.origin() == Origin.LIVE ? "" : "[" + alarm.origin() + "] ")
            + (alarm.doubtful() ? "[DOUBTFUL] " : "");
    // A title may hold text from the air, which must not start a header of its own.
    return (marks + event + alarm.title()).replaceAll("\\p{Cntrl}+", " ");
  }

  private static String text(AlarmRecord alarm) {
    return alarm.detail()
        + "\n\n"
        + line("Priority", Json.name(alarm.priority()))
        + line("Traffic", Json.name(alarm.origin()))
        + line("Casualty", alarm.casualtyText())
        + line("Nature", alarm.nature())
        + line("Position", alarm.positionText())
        + line("Sites", alarm.sites().isEmpty() ? null : String.join(", ", alarm.sites()))
        + line("First heard", alarm.heardAt().truncatedTo(ChronoUnit.SECONDS))
        + line("Silenced by", alarm.silencedBy());
  }

  private static String line(String label, @Nullable Object value) {
    return value == null ? "" : label + ": " + value + "\n";
  }
}
