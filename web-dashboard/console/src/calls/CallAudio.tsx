import { useMutation } from "@tanstack/react-query";
import { Play } from "lucide-react";
import { useState } from "react";
import { api } from "../api/routes";
import type { Clip } from "../api/types";
import { Button } from "../ui/controls";
import { Failure } from "../ui/notices";
import { clockTime } from "../words/time";

function Player({ clips }: { clips: Clip[] }) {
  const [url, setUrl] = useState(clips[0]?.url);
  return (
    <div className="player">
      {/* biome-ignore lint/a11y/useMediaCaption: the call that it holds is written out beside it */}
      <audio controls autoPlay src={url} aria-label="The call's audio" />
      <select aria-label="Recording" value={url} onChange={({ target }) => setUrl(target.value)}>
        {clips.map((clip) => (
          <option key={clip.id} value={clip.url}>
            {clip.site}, {clockTime(clip.startsAt)}
          </option>
        ))}
      </select>
    </div>
  );
}

/** What the receivers heard around a call. */
export function CallAudio({ callId }: { callId: string }) {
  const search = useMutation({ mutationFn: api.calls.audio });
  if (search.data?.items.length) return <Player clips={search.data.items} />;
  return (
    <>
      <Button className="small" disabled={search.isPending} onClick={() => search.mutate(callId)}>
        <Play /> Play audio
      </Button>
      {search.data && <small role="status">None is kept, or it has not arrived yet.</small>}
      <Failure error={search.error} />
    </>
  );
}
