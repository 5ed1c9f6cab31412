import type { Call } from "../api/types";
import { Damaged } from "../ui/tags";
import { fieldsOf } from "./fields";

function Run(props: { name: string; symbols: (number | null)[]; corrected: boolean[] }) {
  return (
    <li>
      <small className="muted">{props.name}</small>
      <span className="mono">
        {props.symbols.map((symbol, i) => {
          const text = symbol === null ? "??" : String(symbol).padStart(2, "0");
          const Mark = props.corrected[i] && symbol !== null ? "u" : "span";
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: a symbol is known only by its place
            <Mark key={i}>
              <Damaged text={text} />
            </Mark>
          );
        })}
      </span>
    </li>
  );
}

/** The raw call, field by field. */
export function Symbols({ call }: { call: Call }) {
  const corrected = call.symbols.map((_, i) =>
    call.receptions.some((r) => r.corrected.includes(i)),
  );
  return (
    <div>
      <ul className="symbols" aria-label="Symbols">
        {fieldsOf(call).map(({ name, start, length }) => (
          <Run
            key={name}
            name={name}
            symbols={call.symbols.slice(start, start + length)}
            corrected={corrected.slice(start, start + length)}
          />
        ))}
        {call.expansion.length > 0 && (
          <Run name="Expansion" symbols={call.expansion} corrected={[]} />
        )}
      </ul>
      {corrected.includes(true) && (
        <small className="muted">
          <u>Underlined</u>: wrong or lost in at least one copy, and corrected.
        </small>
      )}
    </div>
  );
}
