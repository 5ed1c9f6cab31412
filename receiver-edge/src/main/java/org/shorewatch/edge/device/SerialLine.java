package org.shorewatch.edge.device;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;

/** A serial port at 8 data bits, no parity and one stop bit. */
public final class SerialLine extends BlockInput {
  private static final int POLL_MS = 200;

  private final String device;
  private final SerialPort port;

  private SerialLine(String device, SerialPort port) {
    this.device = device;
    this.port = port;
  }

  public static SerialLine open(String device, int baud) throws IOException {
    SerialPort port;
    try {
      port = SerialPort.getCommPort(device);
    } catch (SerialPortInvalidPortException e) {
      throw new IOException("there is no serial port " + device, e);
    }
    port.setBaudRate(baud);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, POLL_MS, 0);
    if (!port.openPort()) {
      throw new IOException(
          "cannot open "
              + device
              + " (error "
              + port.getLastErrorCode()
              + "); is it in use, or closed to this user?");
    }
    return new SerialLine(device, port);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (true) {
      int count = port.readBytes(into, length, offset);
      if (count > 0) {
        return count;
      }
      // An unplugged adapter reads like a quiet one, but cannot say how much is waiting.
      if (count < 0 || port.bytesAvailable() < 0) {
        throw new IOException(device + " has gone away");
      }
    }
  }

  public void setRts(boolean raised) throws IOException {
    if (!(raised ? port.setRTS() : port.clearRTS())) {
      throw new IOException(device + " has no RTS line that can be switched");
    }
  }

  @Override
  public void close() {
    port.closePort();
  }
}
