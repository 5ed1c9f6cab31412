import { ArrowRight, BellOff } from "lucide-react";
import { Link, useLocation } from "wouter";
import type { Alarm } from "../api/types";
import { Where, Who } from "../incidents/Casualty";
import { useIncidentOf } from "../incidents/incidents";
import { nextStep, voiceChannel } from "../incidents/nextStep";
import { useNow } from "../live/clock";
import { Sentence } from "../registers/Names";
import { Button } from "../ui/controls";
import { useShortcut } from "../ui/shortcut";
import { DoubtTag, OriginTag, Tag } from "../ui/tags";
import { capitalised, frequencyText } from "../words/text";
import { age, recentTime } from "../words/time";
import { concernsLife, isLate } from "./merge";
import { PRIORITIES, pageOf } from "./priorities";

interface Props {
  alarm: Alarm;
  ready: boolean;
  /** Null for a viewer. */
  onSilence: ((alarm: Alarm) => void) | null;
}

export function AlarmTags({ alarm }: { alarm: Alarm }) {
  const now = useNow();
  return (
    <>
      <OriginTag origin={alarm.origin} />
      {alarm.doubtful && <DoubtTag />}
      {isLate(alarm) && <Tag colour="fault">Late: heard {age(alarm.heardAt, now)}</Tag>}
      {alarm.ending && <Tag colour="plain">{alarm.ending}</Tag>}
      {alarm.escalatedAt && <Tag colour="plain">Escalated</Tag>}
    </>
  );
}

const withoutTitle = ({ title, detail }: Alarm) =>
  detail.startsWith(`${title} `) ? capitalised(detail.slice(title.length + 1)) : detail;

/** Who, what, where and what to do next, in that order and large enough for a wall display. */
export function LeadingAlarm({ alarm, ready, onSilence }: Props) {
  const now = useNow();
  const [, navigate] = useLocation();
  const incident = useIncidentOf(alarm);
  const { name, icon: Icon, colour } = PRIORITIES[alarm.priority];
  const page = pageOf(alarm, incident?.id);
  useShortcut("o", () => navigate(page.href));

  const isCasualty = alarm.priority === "distress" && alarm.nature !== null;
  const announced = / on (channel \d+|[\d.]+ kHz)/.exec(alarm.detail)?.[1];
  const voice = alarm.callId && (announced ?? voiceChannel([alarm.frequencyKhz ?? 0]));
  const next = incident ? nextStep(incident, now).text : voice && `Listen on ${voice}.`;
  return (
    <div
      className={`leading-alarm ${colour} ${concernsLife(alarm) ? "grave" : ""}`}
      role="alert"
      aria-label={`${name} alarm`}
      aria-atomic="false"
    >
      <div className="alarm-kind">
        <b className="alarm-priority">
          <Icon /> {name}
        </b>
        <span className="row" aria-live="off">
          <AlarmTags alarm={alarm} />
        </span>
      </div>
      {isCasualty ? (
        <div className="alarm-facts">
          <Who casualty={{ ...alarm, casualtyName: incident?.casualtyName ?? null }} />
          <div>
            <p className="large">{capitalised(alarm.nature ?? "")}</p>
            <p>{alarm.title.replace(/ (from|for) [\d?]{9}$/, "")}</p>
          </div>
          <Where casualty={alarm} />
        </div>
      ) : (
        <div className="alarm-text">
          <p className="large">
            <Sentence text={alarm.title} />
          </p>
          <p>
            <Sentence text={alarm.callId ? withoutTitle(alarm) : alarm.detail} />
          </p>
        </div>
      )}
      <p className="alarm-next" aria-live="off">
        {next && (
          <b>
            <ArrowRight /> {next}
          </b>
        )}
        <span>
          {concernsLife(alarm) ? "Heard" : "Since"} {recentTime(alarm.heardAt, now)} UTC,{" "}
          {age(alarm.heardAt, now)}
          {alarm.frequencyKhz && ` · ${frequencyText(alarm.frequencyKhz)}`}
          {alarm.sites.length > 0 && ` · ${alarm.sites.join(", ")}`}
        </span>
      </p>
      <div className="alarm-actions">
        {onSilence ? (
          <Button className="main" aria-disabled={!ready} onClick={() => ready && onSilence(alarm)}>
            <BellOff /> Silence <kbd>S</kbd>
          </Button>
        ) : (
          <small>An operator must silence it.</small>
        )}
        <Link className="button" href={page.href}>
          Open {page.name} <kbd>O</kbd>
        </Link>
      </div>
    </div>
  );
}

export function AlarmLine({ alarm, onSilence }: Props) {
  const now = useNow();
  const incident = useIncidentOf(alarm);
  const { name, icon: Icon, colour } = PRIORITIES[alarm.priority];
  return (
    <li className={colour}>
      <b className="line-priority">
        <Icon /> {name}
      </b>
      <AlarmTags alarm={alarm} />
      <Link href={pageOf(alarm, incident?.id).href}>
        {/* A call's summary begins with what its title says. */}
        {!alarm.callId && <strong>{alarm.title}. </strong>}
        <Sentence text={alarm.detail} />
      </Link>
      <span className="nowrap">{age(alarm.heardAt, now)}</span>
      {onSilence && (
        <Button
          className="small"
          aria-label={`Silence: ${alarm.title}`}
          onClick={(event) => event.detail < 2 && onSilence(alarm)}
        >
          Silence
        </Button>
      )}
    </li>
  );
}
