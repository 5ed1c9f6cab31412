import { useMutation } from "@tanstack/react-query";
import { LogOut, Volume2 } from "lucide-react";
import { testTone } from "../alarms/alarms";
import type { Tone } from "../alarms/tones";
import { api } from "../api/routes";
import { Button, Form, Input } from "../ui/controls";
import { Facts, Page, Panel } from "../ui/layout";
import { Failure, Notice } from "../ui/notices";
import { useStore } from "../ui/store";
import { spelled } from "../words/text";
import { session, signOut, useRights } from "./session";

const SOUNDS: [Tone, string][] = [
  ["distress", "Two alternating tones"],
  ["urgency", "One high tone, on and off"],
  ["search-and-rescue", "Three rising notes"],
  ["watch-lost", "Three falling notes: the connection, the session or a frequency"],
  ["notice", "Two soft notes: a reminder or a technical fault"],
];

const KEYS = [
  ["S", "Silence the alarm at the top of the banner"],
  ["O", "Open what that alarm is about"],
  ["1 – 9", "Go to a page, in the order of the top bar"],
  ["N", "Switch between day and night"],
  ["F", "Fit the chart"],
  ["R", "Range and bearing; arrow keys move the chart, and Enter sets a point"],
  ["?", "This page"],
  ["Alt", "With a letter, while you are typing in a field"],
];

function Password() {
  const change = useMutation({ mutationFn: api.session.changePassword });
  return (
    <Form
      onEnter={({ data, clear }) =>
        change.mutate(
          { current: String(data.get("current")), password: String(data.get("password")) },
          { onSuccess: clear },
        )
      }
    >
      <Input label="Current password" name="current" type="password" required />
      <Input
        label="New password"
        name="password"
        type="password"
        autoComplete="new-password"
        required
      />
      <Failure error={change.error} />
      {change.isSuccess && <Notice tone="good">Changed. Your other sessions have ended.</Notice>}
      <div>
        <button type="submit">Change password</button>
      </div>
    </Form>
  );
}

export function AccountPage() {
  const current = useStore(session);
  const { name, transmit } = useRights();
  const leave = useMutation({ mutationFn: signOut });
  return (
    <Page title="This console" className="cards">
      <Panel title={`Signed in as ${name}`} padded>
        <p>
          {spelled(current?.role ?? "")}, {transmit ? "with" : "without"} the right to transmit.
        </p>
        <div className="row">
          <Button onClick={() => leave.mutate()}>
            <LogOut /> Sign out
          </Button>
          <span className="muted">This console then sounds no alarms.</span>
        </div>
        <Failure error={leave.error} />
        {current?.source === "local" && <Password />}
      </Panel>
      <Panel title="Sounds" padded>
        {SOUNDS.map(([tone, words]) => (
          <div key={tone} className="row">
            <Button onClick={() => testTone(tone)}>
              <Volume2 /> {spelled(tone)}
            </Button>
            <span className="muted">{words}</span>
          </div>
        ))}
      </Panel>
      <Panel title="Keys" padded>
        <Facts facts={KEYS.map(([key = "", words]) => [key, words])} />
      </Panel>
    </Page>
  );
}
