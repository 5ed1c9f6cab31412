package org.shorewatch.edge.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/**
 * A radio behind Hamlib's {@code rigctld}, which answers each command with "RPRT 0" or an error.
 */
public final class Rigctld implements Closeable {
  private static final int ANSWER_MS = 3000;
  private static final int LONGEST_ANSWER = 80;

  private final Address server;
  private final Socket socket;

  public Rigctld(Address server) throws IOException {
    this.server = server;
    socket = server.connect();
    socket.setSoTimeout(ANSWER_MS);
    socket.setTcpNoDelay(true);
  }

  /** An MF/HF radio, in upper sideband, is dialled below the frequency by the tones' centre. */
  public void tune(Frequency frequency, double centreHz) throws IOException {
    command(
        "F " + (frequency.hz() - (frequency.mode() == Mode.DSC_VHF ? 0 : Math.round(centreHz))));
  }

  public void key(boolean transmit) throws IOException {
    command(transmit ? "T 1" : "T 0");
  }

  private void command(String line) throws IOException {
    StringBuilder answer = new StringBuilder();
    try {
      socket.getOutputStream().write((line + "\n").getBytes(US_ASCII));
      InputStream in = socket.getInputStream();
      for (int c = in.read();
          c >= 0 && c != '\n' && answer.length() < LONGEST_ANSWER;
          c = in.read()) {
        answer.append((char) c);
      }
    } catch (IOException e) {
      throw new IOException("rigctld at " + server + " did not answer '" + line + "'", e);
    }
    if (!answer.toString().strip().equals("RPRT 0")) {
      throw new IOException(
          "rigctld at " + server + " answered '" + line + "' with '" + answer + "'");
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
