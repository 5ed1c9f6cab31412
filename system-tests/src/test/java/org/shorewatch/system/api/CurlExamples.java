package org.shorewatch.system.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shorewatch.testing.ApiClient;

/**
 * A page's {@code sh} blocks as one script, and its {@code text} blocks as what that must print.
 */
record CurlExamples(String script, String output) {
  static CurlExamples of(Path page) throws IOException {
    String text = Files.readString(page);
    return new CurlExamples(blocks(text, "sh"), blocks(text, "text"));
  }

  void check(ApiClient api, Path scratch) throws IOException, InterruptedException {
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    var shell =
        new ProcessBuilder("bash", "-euc", script)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    shell.environment().put("SHOREWATCH", api.base().toString());
    shell.environment().put("TOKEN", api.token());
    shell.environment().put("no_proxy", "*");
    Process process = shell.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("The examples end").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(out))
        .as("Standard error: %s", Files.readString(err))
        .isNotEmpty()
        .isEqualTo(output);
  }

  private static String blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }
}
