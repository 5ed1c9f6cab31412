import { Upload as UploadIcon } from "lucide-react";
import type { ReactNode } from "react";
import { type Topic, useAction } from "../api/queries";
import { type Entered, Form, Input } from "./controls";
import { Failure, Notice } from "./notices";

interface Props {
  topic: Topic;
  label: string;
  hint: string;
  accept: string;
  /** Sends the file as it is, and says what became of it. */
  send: (file: File, entered: Entered) => Promise<string[]>;
  children?: ReactNode;
}

export function Upload({ topic, label, hint, accept, send, children }: Props) {
  const upload = useAction(topic, (entered: Entered) =>
    send(entered.data.get("file") as File, entered),
  );
  return (
    <Form onEnter={(entered) => upload.mutate(entered, { onSuccess: entered.clear })}>
      <Input {...{ label, hint, accept }} name="file" type="file" required />
      {children}
      <div>
        <button type="submit" disabled={upload.isPending}>
          <UploadIcon /> {upload.isPending ? "Importing…" : "Import"}
        </button>
      </div>
      <Failure error={upload.error} />
      {upload.data && (
        <Notice tone="good">
          {upload.data.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </Notice>
      )}
    </Form>
  );
}
