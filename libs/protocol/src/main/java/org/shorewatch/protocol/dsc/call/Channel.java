package org.shorewatch.protocol.dsc.call;

import java.util.regex.Pattern;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;

/** One frequency element of a call (EN 300 338-1 §12). */
public sealed interface Channel {
  String text();

  /** A VHF channel such as "16" or "2082", or an MF/HF frequency in kHz such as "8291.0 kHz". */
  static Channel parse(String text) {
    var khz = Pattern.compile("(?i)([0-9]{3,5}([.,][0-9]{1,2})?) *khz").matcher(text.strip());
    if (khz.matches()) {
      Frequency frequency = Frequency.ofKhz(Double.parseDouble(khz.group(1).replace(',', '.')));
      return new MfHf(frequency, frequency.hz() % 100 != 0);
    }
    if (text.strip().matches("([12]0[0-9])?[0-9]|[0-9]{2}")) {
      return new Vhf(Integer.parseInt(text.strip()));
    }
    throw new IllegalArgumentException(
        "'" + text + "' is neither a VHF channel such as 16 nor a frequency such as 2182 kHz");
  }

  /** Sent in steps of 100 Hz, or as four symbols in steps of 10 Hz when {@code fine}. */
  record MfHf(Frequency frequency, boolean fine) implements Channel {
    public MfHf {
      if (frequency.hz() >= 30_000_000 || frequency.hz() % (fine ? 10 : 100) != 0) {
        throw new IllegalArgumentException(
            "A call names frequencies below 30 MHz in steps of 10 Hz, but this is " + frequency);
      }
    }

    @Override
    public String text() {
      return frequency.toString();
    }
  }

  /** An ITU channel number, which only older equipment sends. */
  record MfHfNumber(int number) implements Channel {
    @Override
    public String text() {
      return "MF/HF channel " + number;
    }
  }

  /** Numbers from 1000 are simplex on the ship's frequency, and from 2000 on the coast's. */
  record Vhf(int number) implements Channel {
    public Vhf {
      if (number < 0 || number > 2999) {
        throw new IllegalArgumentException("A VHF channel is 0 to 2999, but this is " + number);
      }
    }

    @Override
    public String text() {
      return "channel " + number;
    }
  }

  /** A damaged element, one of M.586 equipment, or one of no assigned form. */
  record Raw(Symbols symbols) implements Channel {
    @Override
    public String text() {
      String digits = Digits.of(symbols);
      if (digits.startsWith("90")) {
        return "channel " + Digits.trimmed(digits.substring(2));
      }
      return (digits.startsWith("8") ? "M.586 channel " : "frequency code ") + digits;
    }
  }
}
