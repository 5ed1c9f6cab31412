package org.shorewatch.decoder.audio;

import org.shorewatch.decoder.history.CallHistory;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.Refusal;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class AudioController {
  private final CallHistory calls;
  private final AudioClips clips;

  AudioController(CallHistory calls, AudioClips clips) {
    this.calls = calls;
    this.clips = clips;
  }

  @GetMapping("/api/v1/calls/{id}/audio")
  Page<AudioClips.CallAudio> listCallAudio(@PathVariable String id) {
    return Page.whole(clips.of(calls.find(id).orElseThrow(() -> Refusal.notFound("call"))));
  }

  /** As a resource, so that a player can ask for ranges. */
  @GetMapping("/api/v1/calls/{id}/audio/{clip}")
  ResponseEntity<Resource> getCallAudio(@PathVariable String id, @PathVariable String clip) {
    byte[] wav =
        listCallAudio(id).items().stream()
            .filter(audio -> audio.id().equals(clip))
            .findAny()
            .flatMap(audio -> clips.wav(clip))
            .orElseThrow(() -> Refusal.notFound("recording"));
    return ResponseEntity.ok()
        .contentType(MediaType.parseMediaType("audio/wav"))
        .body(new ByteArrayResource(wav));
  }
}
