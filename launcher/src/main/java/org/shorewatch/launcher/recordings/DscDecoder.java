package org.shorewatch.launcher.recordings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.recording.Recording;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** DSC audio to calls, by the same steps as the edge and the decoder service take. */
final class DscDecoder implements Decoder {
  private final AudioOptions audio;
  private final Mode mode;
  private final @Nullable Frequency frequency;
  private final boolean combine;
  private final CallLog log;
  private final List<Burst> waiting = new ArrayList<>();
  private CallCombiner combiner = new CallCombiner();

  DscDecoder(
      AudioOptions audio,
      Mode mode,
      @Nullable Frequency frequency,
      boolean combine,
      Output output) {
    this.audio = audio;
    this.mode = mode;
    this.frequency = frequency == null && mode == Mode.DSC_VHF ? Frequency.CHANNEL_70 : frequency;
    this.combine = combine;
    log = new CallLog(output);
  }

  @Override
  public void read(Input input) throws IOException {
    try (SampleStream samples = audio.open(input, mode, frequency)) {
      Recording.demodulate(
          samples, mode, audio.centreHz(), (soft, side) -> heard(input, side, soft));
    }
  }

  @Override
  public void finish() {
    waiting.sort(Comparator.comparing(Burst::heardAt));
    waiting.forEach(burst -> log.hold(combiner.accept(burst), false));
    waiting.clear();
    log.printAll();
    combiner = new CallCombiner();
  }

  private void heard(Input input, int side, SoftBurst soft) {
    String site = Recording.sideName(input.name(), side);
    log.siteIsFrom(site, input);
    Frequency heardOn = frequency == null ? CallLog.NOT_KNOWN : frequency;
    BitsRecord bits =
        new Channel(site, "file", heardOn, Origin.REPLAYED)
            .record(soft, CallLog.instant(soft.startSeconds()));
    Burst burst = bits.toBurst();
    if (combine) {
      // The sites' copies must meet in the order in which they were heard.
      waiting.add(burst);
    } else {
      log.hold(combiner.accept(burst), input.isStandardInput());
    }
  }
}
