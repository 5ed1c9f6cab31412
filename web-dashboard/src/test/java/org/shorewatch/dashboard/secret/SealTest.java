package org.shorewatch.dashboard.secret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SealTest {
  private final Seal<String> seal = new Seal<>("secret", "session", String.class);
  private final String sealed = seal.close("mate");

  @Test
  void opensOnlyWithTheSameSecretAndPurpose() {
    assertThat(new Seal<>("secret", "session", String.class).open(sealed)).contains("mate");
    assertThat(new Seal<>("other", "session", String.class).open(sealed)).isEmpty();
    assertThat(new Seal<>("secret", "accounts", String.class).open(sealed)).isEmpty();
  }

  @Test
  void damagedTextIsRefusedWithoutAnException() {
    assertThat(IntStream.range(0, sealed.length()))
        .allMatch(at -> seal.open(sealed.substring(0, at)).isEmpty())
        .allMatch(at -> seal.open(sealed.substring(0, at) + sealed.substring(at + 1)).isEmpty());
  }
}
