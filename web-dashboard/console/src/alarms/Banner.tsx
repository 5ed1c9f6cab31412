import { useMutation } from "@tanstack/react-query";
import { BellOff, VolumeOff } from "lucide-react";
import { useNow } from "../live/clock";
import { newestFirst } from "../live/records";
import { lapse } from "../live/stream";
import { Sentence } from "../registers/Names";
import { useRights } from "../session/session";
import { Button } from "../ui/controls";
import { useSettled } from "../ui/settled";
import { useShortcut } from "../ui/shortcut";
import { useStore } from "../ui/store";
import { OriginTag } from "../ui/tags";
import { clockTime, duration, millis } from "../words/time";
import { AlarmLine, LeadingAlarm } from "./AlarmViews";
import { alarms, HUSH_MINUTES, hush, hushedUntil, isHushed, LAPSE, silence } from "./alarms";
import { concernsLife, isSounding, mostPressingFirst } from "./merge";
import { soundBlocked } from "./speaker";
import "./banner.css";

const SILENCED_SHOWN_MS = 15_000;

function SoundBlocked() {
  if (!useStore(soundBlocked)) return null;
  return (
    <div className="hazard fault" role="alert">
      <Button className="sound-blocked">
        <VolumeOff /> <b>Sound is blocked: alarms will be silent.</b> Click here or press a key.
      </Button>
    </div>
  );
}

function LapseAlarm({ hasKey }: { hasKey: boolean }) {
  const current = useStore(lapse);
  const now = useNow();
  if (!current) return null;
  return (
    <div className="hazard fault" role="alert" aria-label="Not watching" aria-atomic="false">
      <div className="lapse">
        <b className="alarm-priority">Not watching</b>
        <div>
          <p className="large">
            {current.title}{" "}
            <small aria-live="off">
              since {clockTime(current.since)} UTC, {duration(now - current.since)}
            </small>
          </p>
          <p>
            {current.reasons.join(" ")} <b>{current.advice}</b>
          </p>
        </div>
        <Button disabled={isHushed(LAPSE)} onClick={() => hush(LAPSE)}>
          <BellOff /> Quiet for {HUSH_MINUTES} min {hasKey && <kbd>S</kbd>}
        </Button>
      </div>
    </div>
  );
}

/** Tells the other consoles' operators why the noise stopped. */
function JustSilenced() {
  const now = useNow();
  const silenced = useStore(alarms).filter(({ silencedAt }) => silencedAt);
  const [last] = newestFirst(silenced, ({ silencedAt }) => silencedAt ?? "");
  const isFresh = last?.silencedAt && now - millis(last.silencedAt) < SILENCED_SHOWN_MS;
  return (
    <div role="status">
      {isFresh && (
        <p className="just-silenced row">
          <BellOff /> <strong>Silenced by {last.silencedBy}</strong>{" "}
          <span>
            <Sentence text={last.title} />
          </span>
          <OriginTag origin={last.origin} />
        </p>
      )}
    </div>
  );
}

/** Above every page, and never covered: the console has no modal dialogs. */
export function Banner() {
  const { operate } = useRights();
  const sounding = mostPressingFirst(useStore(alarms).filter(isSounding));
  const lapsed = useStore(lapse) !== null;
  useStore(hushedUntil);
  useNow();
  const silencing = useMutation({ mutationFn: silence });

  // One that is quiet here gives way, so that the key reaches the next.
  const leading = sounding.find(({ id }) => !isHushed(id)) ?? sounding[0];
  const others = sounding.filter((alarm) => alarm !== leading);
  // A second press or click must not silence an alarm that has only just moved up.
  const settled = useSettled(leading?.id);
  const isLeadingLoud = leading && concernsLife(leading) && !isHushed(leading.id);
  const lapseHasKey = lapsed && !isHushed(LAPSE) && !isLeadingLoud;
  useShortcut("s", () => {
    if (lapseHasKey) hush(LAPSE);
    else if (leading && settled && operate) silencing.mutate(leading);
  });

  const controls = { ready: settled, onSilence: operate ? silencing.mutate : null };
  return (
    <section className="banner" aria-label="Sounding alarms">
      <SoundBlocked />
      {leading && <LeadingAlarm key={leading.id} alarm={leading} {...controls} />}
      {others.length > 0 && (
        <ul className="other-alarms">
          {others.map((alarm) => (
            <AlarmLine key={alarm.id} alarm={alarm} {...controls} />
          ))}
        </ul>
      )}
      {sounding.some(({ id }) => isHushed(id)) && (
        <p className="just-silenced" role="alert">
          <strong>Quiet on this console only, for {HUSH_MINUTES} min.</strong> The other consoles
          still sound. {silencing.error?.message}
        </p>
      )}
      <LapseAlarm hasKey={lapseHasKey} />
      <JustSilenced />
    </section>
  );
}
