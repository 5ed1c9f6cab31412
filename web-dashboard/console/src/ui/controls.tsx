import type { LucideIcon } from "lucide-react";
import { type ComponentProps, type ReactNode, useId, useState } from "react";

export const Button = (props: ComponentProps<"button">) => <button type="button" {...props} />;

type IconButtonProps = { icon: LucideIcon; label: string } & ComponentProps<"button">;

export function IconButton({ icon: Icon, label, ...rest }: IconButtonProps) {
  return (
    <Button className="icon" aria-label={label} title={label} {...rest}>
      <Icon />
    </Button>
  );
}

type InputProps = { label: string; hint?: string } & ComponentProps<"input">;

export function Input({ label, hint, ...rest }: InputProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} autoComplete="off" aria-describedby={hint && `${id}-hint`} {...rest} />
      {hint && (
        <small id={`${id}-hint`} className="muted">
          {hint}
        </small>
      )}
    </div>
  );
}

/** Each a value and its words. */
export type Options = (readonly [string, string])[];

type SelectProps = { label: string; options: Options } & ComponentProps<"select">;

export function Select({ label, options, ...rest }: SelectProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...rest}>
        {options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Check({ label, ...rest }: { label: ReactNode } & ComponentProps<"input">) {
  return (
    <label className="check">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}

/** What was entered in a form, by the fields' names. */
export interface Entered {
  text(name: string): string;
  /** Null if it was left empty. */
  optional(name: string): string | null;
  checked(name: string): boolean;
  data: FormData;
  clear(): void;
}

type FormProps = { onEnter: (entered: Entered) => void } & ComponentProps<"form">;

export function Form({ onEnter, ...rest }: FormProps) {
  return (
    <form
      className="stack"
      {...rest}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        const data = new FormData(form);
        const text = (name: string) => String(data.get(name) ?? "").trim();
        onEnter({
          text,
          optional: (name) => text(name) || null,
          checked: (name) => data.has(name),
          data,
          clear: () => form.reset(),
        });
      }}
    />
  );
}

/** A button for what cannot be undone: it asks once more, in place. */
export function Confirm(props: { label: string; what: string; onConfirm: () => void }) {
  const [asking, setAsking] = useState(false);
  const answer = (yes: boolean) => {
    setAsking(false);
    if (yes) props.onConfirm();
  };
  // The first button stays where it is and backs out, so that a double click does nothing.
  return (
    <span className="row">
      <Button
        className="small"
        aria-label={asking ? undefined : `${props.label} ${props.what}`}
        onClick={() => setAsking(!asking)}
      >
        {asking ? "No, keep it" : props.label}
      </Button>
      {asking && (
        <Button className="small primary" onClick={(event) => answer(event.detail < 2)}>
          Yes, {props.label.toLowerCase()}
        </Button>
      )}
    </span>
  );
}
