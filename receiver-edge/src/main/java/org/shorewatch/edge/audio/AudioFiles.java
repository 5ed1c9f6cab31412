package org.shorewatch.edge.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells an audio file's kind from its first bytes, whatever its name says. */
public final class AudioFiles {
  private static final int SIGNATURE_BYTES = 4;

  private AudioFiles() {}

  /** The result owns {@code file}, which is closed if there is no result. */
  public static SampleStream open(InputStream file) throws IOException {
    try {
      return recognise(new BufferedInputStream(file));
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  private static SampleStream recognise(InputStream in) throws IOException {
    in.mark(SIGNATURE_BYTES);
    String signature = new String(in.readNBytes(SIGNATURE_BYTES), ISO_8859_1);
    in.reset();
    if (signature.isEmpty()) {
      throw new BadAudioException("it is empty");
    }
    if (WavReader.SIGNATURES.contains(signature)) {
      return WavReader.open(in);
    }
    throw new BadAudioException("not audio: it is no WAV file");
  }
}
