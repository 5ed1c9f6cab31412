package org.shorewatch.service.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.service.csv.Spreadsheet.BadRow;
import org.shorewatch.service.web.Refusal;

class SpreadsheetTest {
  private static final Column NUMBER = Column.required("number", "no");
  private static final Column NAME = Column.optional("name");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "number,name\n007,\"Ré, Île\"",
        "\uFEFFsep=;\r\nNAME;No.\r\n;\r\nRé, Île;=\"007\"\r\n\r\n",
        "The \"fleet\r\"as of May\r\rName\tNumber\t\rRé, Île\u00A0\t'007\t\r",
        "Number | Name\nNumber | Name\n 007 | \"Ré, Île\"\n"
      })
  void readsWhatSpreadsheetsSave(String text) {
    for (String charset : List.of("UTF-8", "UTF-16LE", "windows-1252")) {
      String saved = charset.startsWith("UTF") ? text : text.replace("\uFEFF", "");
      assertThat(read(saved.getBytes(Charset.forName(charset)))).containsExactly("007 Ré, Île");
    }
  }

  @Test
  void listsEveryBadRowByTheLineOnWhichItStarts() {
    String text = "Title\nnumber,name\n1,\"two\nlines\"\n\n,nobody\n3,a,b\nx,c\n5,\"open\n6,d\n";
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(text.getBytes(UTF_8)));
    assertThat((List<?>) refusal.getBody().getProperties().get("errors"))
        .extracting(row -> ((BadRow) row).line())
        .containsExactly(6L, 7L, 8L, 9L);
  }

  @Test
  void saysWhyAFileHasNoRows() {
    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("a,b\n1,2".getBytes(UTF_8))).hasMessageContaining("'number'");
    assertThatThrownBy(() -> read("number\n".getBytes(UTF_8))).hasMessageContaining("no rows");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 0, 8}))
        .hasMessageContaining("workbook");
  }

  @Test
  void refusesAFilePastItsLimits() {
    assertThatThrownBy(() -> read(("number\n" + "1\n".repeat(200_001)).getBytes(UTF_8)))
        .hasMessageContaining("in parts");
    assertThatThrownBy(() -> read(("number\n" + ",".repeat(100_001)).getBytes(UTF_8)))
        .hasMessageContaining("not a table");
  }

  private static List<String> read(byte[] file) {
    return Spreadsheet.read(
        file,
        List.of(NUMBER, NAME),
        row -> {
          if (!row.get(NUMBER).matches("[0-9]+")) {
            throw new IllegalArgumentException("not a number");
          }
          return row.get(NUMBER) + " " + row.get(NAME);
        });
  }
}
