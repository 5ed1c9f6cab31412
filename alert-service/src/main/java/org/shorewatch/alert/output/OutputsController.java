package org.shorewatch.alert.output;

import org.shorewatch.service.web.Page;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class OutputsController {
  private final Outputs outputs;

  OutputsController(Outputs outputs) {
    this.outputs = outputs;
  }

  @GetMapping("/api/v1/outputs")
  Page<Output.OutputHealth> listOutputs() {
    return Page.whole(outputs.health());
  }
}
