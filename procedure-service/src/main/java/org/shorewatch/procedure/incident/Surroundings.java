package org.shorewatch.procedure.incident;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorewatch.procedure.coast.Areas;
import org.shorewatch.procedure.coast.Earshot;
import org.shorewatch.procedure.coast.Site;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** What the centre knows apart from the calls. */
record Surroundings(
    IncidentSettings settings,
    List<Site> vhfSites,
    Areas areas,
    Function<String, @Nullable String> nameOf) {

  /** A relay shows only where the relaying ship is, and MF/HF carries too far to show anything. */
  Earshot earshot(List<Hearing> hearings, Origin origin) {
    List<String> names =
        hearings.stream()
            .filter(
                heard ->
                    heard.direct() && Frequency.ofKhz(heard.frequencyKhz()).mode() == Mode.DSC_VHF)
            .map(Hearing::site)
            .toList();
    return new Earshot(
        vhfSites.stream()
            .filter(site -> site.origin() == origin && names.contains(site.name()))
            .toList(),
        settings.shipAntennaM());
  }
}
