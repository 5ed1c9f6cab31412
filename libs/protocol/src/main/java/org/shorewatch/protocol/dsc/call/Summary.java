package org.shorewatch.protocol.dsc.call;

import java.util.ArrayList;
import java.util.List;
import org.shorewatch.protocol.dsc.call.DistressCall.Alert;
import org.shorewatch.protocol.dsc.call.DistressCall.Cancellation;

/** Puts a call into one sentence: what it is, between whom, and what it says. */
final class Summary {
  private Summary() {}

  static String of(Reading reading) {
    List<String> content = content(reading);
    String sentence =
        title(reading)
            + parties(reading)
            + (content.isEmpty() ? "" : ": " + String.join(", ", content));
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private static String title(Reading reading) {
    Category category = reading.call().category();
    String title = reading.type().text();
    // A plain "call" says nothing until its category does.
    if (!title.startsWith("call") || category.name() == null) {
      return title;
    }
    return (category.equals(Category.DISTRESS) ? "distress-priority" : category.text())
        + " "
        + title;
  }

  private static String parties(Reading reading) {
    Call call = reading.call();
    String parties = reading.type() == CallType.UNRECOGNISED ? "" : " from " + call.from().text();
    Address to = reading.addressee();
    if (to != null && !(call instanceof Cancellation)) {
      parties += " to " + to.text();
    }
    if (call instanceof DistressCall distress
        && !(call instanceof Alert || call instanceof Cancellation)) {
      Identity casualty = distress.casualty();
      parties += " for " + (casualty == null ? "an unidentified casualty" : casualty.text());
    }
    return parties;
  }

  private static List<String> content(Reading reading) {
    List<String> parts = new ArrayList<>();
    Call call = reading.call();
    if (call instanceof DistressCall distress) {
      parts.add(distress.distress().nature().text());
    }
    Setup setup = Setup.of(call);
    if (setup != null) {
      if (!setup.remark().equals(Remark.NONE) && setup.remark().isKnown()) {
        parts.add(setup.remark().text());
      }
      String where = MessageText.channels(setup.message());
      if (!(call instanceof Call.Refusal)) {
        parts.add(setup.command().text() + (where == null ? "" : " on " + where));
      }
    }
    if (call instanceof Call.AutomaticService automatic && !automatic.number().isEmpty()) {
      parts.add("telephone number " + automatic.number());
    }
    if (Fix.of(call) != null) {
      parts.add(position(reading));
    }
    return parts;
  }

  private static String position(Reading reading) {
    String position = reading.positionText();
    String time = reading.fixTimeText();
    if (position == null) {
      return "no position";
    }
    return time == null ? position : position + " at " + time + " UTC";
  }
}
