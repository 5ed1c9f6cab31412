package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** The telecommands and message of any call that arranges further communication. */
record Setup(Telecommand command, Remark remark, Message message) {
  static @Nullable Setup of(Call call) {
    if (call instanceof Call.Announcement c) {
      return new Setup(c.mode(), c.remark(), c.message());
    }
    if (call instanceof Call.Individual c) {
      return new Setup(c.mode(), c.remark(), c.message());
    }
    if (call instanceof Call.Acceptance c) {
      return new Setup(c.mode(), c.remark(), c.message());
    }
    if (call instanceof Call.Refusal c) {
      return new Setup(Telecommand.UNABLE, c.reason(), c.message());
    }
    if (call instanceof Call.Acs c) {
      return new Setup(c.mode(), Remark.NONE, c.message());
    }
    if (call instanceof Call.AutomaticService c) {
      return new Setup(c.command(), c.remark(), c.message());
    }
    return null;
  }
}
