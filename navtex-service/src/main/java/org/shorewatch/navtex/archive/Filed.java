package org.shorewatch.navtex.archive;

import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.protocol.navtex.rules.Presentation;

/** A reception, the message that it was found to be of, and what the rules made of it. */
record Filed(NavtexReception reception, String messageKey, Presentation presentation) {
  NavtexMessage.Reception summary() {
    return new NavtexMessage.Reception(
        reception.id(),
        reception.site(),
        reception.heardAt(),
        reception.endedAt(),
        reception.snrDb(),
        reception.copy().text(),
        reception.copy().errorRate(),
        reception.copy().complete(),
        presentation);
  }
}
