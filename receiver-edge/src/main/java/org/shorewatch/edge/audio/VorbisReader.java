package org.shorewatch.edge.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Ogg Vorbis, by JOrbis. Of a chained file, only the first stream is read. */
final class VorbisReader {
  private static final int HEADER_PACKETS = 3;
  private static final int CHUNK_BYTES = 4096;

  private final InputStream in;
  private final SyncState pages = new SyncState();
  private final StreamState packets = new StreamState();
  private final Info info = new Info();
  private final DspState synthesis = new DspState();
  private final Block block = new Block(synthesis);
  private boolean begun;
  private boolean ended;
  private boolean holed;

  private VorbisReader(InputStream in) {
    this.in = in;
  }

  static SampleStream open(InputStream in) throws IOException {
    VorbisReader reader = new VorbisReader(in);
    reader.readHeaders();
    return new FrameStream("Ogg Vorbis", reader.info.rate, reader.info.channels, reader::next, in);
  }

  private void readHeaders() throws IOException {
    Comment comment = new Comment();
    info.init();
    comment.init();
    for (int i = 0; i < HEADER_PACKETS; i++) {
      Packet packet = packet();
      if (packet == null || info.synthesis_headerin(comment, packet) < 0) {
        throw new BadAudioException(
            i == 0
                ? "it is an Ogg file, but not Vorbis; convert Opus or Speex to WAV"
                : "damaged Ogg Vorbis header");
      }
    }
    synthesis.synthesis_init(info);
    block.init(synthesis);
  }

  private float @Nullable [][] next() throws IOException {
    Packet packet = packet();
    if (packet == null) {
      return null;
    }
    if (block.synthesis(packet) == 0) {
      synthesis.synthesis_blockin(block);
    }
    float[][][] decoded = new float[1][][];
    int[] starts = new int[info.channels];
    int count = synthesis.synthesis_pcmout(decoded, starts);
    float[][] samples = new float[info.channels][0];
    if (count > 0) {
      Arrays.setAll(samples, i -> Arrays.copyOfRange(decoded[0][i], starts[i], starts[i] + count));
      synthesis.synthesis_read(count);
    }
    return samples;
  }

  private @Nullable Packet packet() throws IOException {
    Packet packet = new Packet();
    if (!begun) {
      readPage();
    }
    for (int found = packets.packetout(packet); found <= 0; found = packets.packetout(packet)) {
      if (found < 0) {
        holed = true;
      } else if (!ended) {
        readPage();
      } else if (holed) {
        throw new BadAudioException(
            "damaged: some of its Ogg pages are missing or fail their check");
      } else {
        return null;
      }
    }
    return packet;
  }

  private void readPage() throws IOException {
    Page page = new Page();
    for (int found = pages.pageout(page); found <= 0; found = pages.pageout(page)) {
      if (found == 0) {
        int at = pages.buffer(CHUNK_BYTES);
        int count = in.read(pages.data, at, CHUNK_BYTES);
        if (count < 0) {
          throw new BadAudioException("cut short: it ends before its last Ogg page");
        }
        pages.wrote(count);
      }
    }
    if (!begun) {
      packets.init(page.serialno());
      begun = true;
    }
    ended = packets.pagein(page) == 0 && page.eos() != 0;
  }
}
