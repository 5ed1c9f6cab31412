package org.shorewatch.procedure.register;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/registers")
final class RegistersController {
  private static final int MOST_LOOKED_UP = 200;

  record RegisterImport(int imported, List<String> notes) {}

  private final Registers registers;

  RegistersController(Registers registers) {
    this.registers = registers;
  }

  @GetMapping("/lookup")
  Page<Station> lookUpStations(@RequestParam List<String> mmsi) {
    if (mmsi.size() > MOST_LOOKED_UP) {
      throw Refusal.badParameter("mmsi", "may list up to " + MOST_LOOKED_UP);
    }
    return Page.whole(
        registers.lookUp(mmsi.stream().map(RegistersController::mmsi).distinct().toList()));
  }

  @GetMapping("/{register}")
  Page<Station> listRegister(
      @PathVariable Register register,
      @RequestParam(defaultValue = "") String q,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    return registers.page(register, q, PageRequest.of(cursor, limit));
  }

  /** Imports a register from the CSV file that is the body. */
  // One at a time, so that several large files cannot exhaust the memory that the watch shares.
  @PostMapping("/{register}/import")
  synchronized RegisterImport importRegister(
      @PathVariable Register register,
      @RequestParam(defaultValue = "false") boolean replace,
      @RequestParam @Nullable String charset,
      @RequestBody(required = false) byte @Nullable [] csv) {
    var file = new RegisterFile(register, csv == null ? new byte[0] : csv, charset(charset));
    List<Station> stations = file.stations();
    registers.store(register, stations, replace);
    return new RegisterImport(stations.size(), file.notes());
  }

  @DeleteMapping("/{register}/{mmsi}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void removeFromRegister(@PathVariable Register register, @PathVariable String mmsi) {
    registers.remove(register, mmsi(mmsi));
  }

  private static Mmsi mmsi(String text) {
    try {
      return new Mmsi(text.strip());
    } catch (IllegalArgumentException e) {
      throw Refusal.badParameter("mmsi", "must be nine digits, leading zeros included");
    }
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null || name.isBlank() ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw Refusal.badParameter("charset", "must name an encoding, such as windows-1251");
    }
  }
}
