import { Link } from "wouter";
import { useAction } from "../api/queries";
import { api } from "../api/routes";
import type { NavtexMessage } from "../api/types";
import { useRights } from "../session/session";
import { Confirm } from "../ui/controls";
import { Facts } from "../ui/layout";
import { Failure } from "../ui/notices";
import { Time } from "../ui/Time";
import { Damaged, OriginTag, Tag } from "../ui/tags";
import { decibels, frequencyText, percent, spelled } from "../words/text";
import { fullTime } from "../words/time";

const HELD_BACK: Record<NavtexMessage["presentation"], string | null> = {
  shown: null,
  repeat: "Repeat",
  "station-excluded": "Station excluded",
  "subject-excluded": "Subject excluded",
  "no-header": "No header",
  "too-damaged": "Too damaged",
};

/** IEC 61097-6 counts a message as satisfactorily received up to this share of errors. */
const TOLERABLE_ERRORS = 0.04;

export function MessageTags({ message }: { message: NavtexMessage }) {
  const { force, errorRate, presentation } = message;
  return (
    <>
      {message.subject === "D" && (
        <Tag colour="navtex" filled>
          SAR
        </Tag>
      )}
      {force && force.state !== "in-force" && <Tag colour="plain">{force.state}</Tag>}
      {errorRate > TOLERABLE_ERRORS && <Tag colour="fault">{percent(errorRate)} lost</Tag>}
      {!message.complete && <Tag colour="fault">Incomplete</Tag>}
      {message.cut && <Tag colour="fault">Cut: too long</Tag>}
      {!message.shownAt && <Tag colour="plain">{HELD_BACK[presentation] ?? "Held back"}</Tag>}
      <OriginTag origin={message.origin} />
    </>
  );
}

function Force({
  force: { state, until, endedBy },
}: {
  force: NonNullable<NavtexMessage["force"]>;
}) {
  if (state === "in-force") return `In force until ${fullTime(until)}`;
  return (
    <>
      {spelled(state)} {fullTime(until)}
      {endedBy && " by "}
      {endedBy && state === "cancelled" ? (
        <Link href={`/navtex/archive/${endedBy}`}>another message</Link>
      ) : (
        endedBy
      )}
    </>
  );
}

const Text = ({ text }: { text: string }) => (
  <pre className="navtex-text mono">
    <Damaged text={text} lost="*" />
  </pre>
);

export function Message({ message }: { message: NavtexMessage }) {
  const { operate } = useRights();
  const withdraw = useAction("navtex", api.navtex.withdraw);
  return (
    <>
      <p className="row">
        <MessageTags message={message} />
      </p>
      <Text text={message.text} />
      <Facts
        facts={[
          ["Heard", `${fullTime(message.heardAt)} on ${frequencyText(message.frequencyKhz)}`],
          ["Issued", message.issuedAt && fullTime(message.issuedAt)],
          ["Number", message.number],
          ["Cancels", message.cancels.join(", ")],
          ["Standing", message.force && <Force force={message.force} />],
          ["Lost", `${percent(message.errorRate)} of the characters`],
        ]}
      />
      {operate && message.force?.state === "in-force" && (
        <Confirm
          label="Withdraw"
          what="the warning"
          onConfirm={() => withdraw.mutate(message.key)}
        />
      )}
      <Failure error={withdraw.error} />
      <h3>Receptions</h3>
      {message.receptions.map((copy) => (
        <details key={copy.id}>
          <summary>
            <Time at={copy.heardAt} /> {copy.site}{" "}
            <span className="muted">
              {[
                decibels(copy.snrDb),
                `${percent(copy.errorRate)} lost`,
                HELD_BACK[copy.presentation],
              ]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </summary>
          <Text text={copy.text} />
        </details>
      ))}
    </>
  );
}
