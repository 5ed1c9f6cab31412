import { CircleCheck, CircleDashed, FlaskConical, TriangleAlert } from "lucide-react";
import { Link } from "wouter";
import { heartbeat, lapse } from "../live/stream";
import { watchState } from "../receivers/health";
import { useReceivers } from "../receivers/sites";
import { useStore } from "../ui/store";

const ICONS = { good: CircleCheck, drill: FlaskConical, plain: CircleDashed, fault: TriangleAlert };

export function WatchState() {
  const receivers = useReceivers();
  const beat = useStore(heartbeat);
  const { colour, text } = watchState({
    lapsed: useStore(lapse) !== null,
    warnings: beat?.warnings ?? null,
    receivers: receivers.error ? "unknown" : (receivers.data ?? "loading"),
  });
  const Icon = ICONS[colour];
  return (
    <Link href="/receivers" className={`watch-state ${colour}`} title={beat?.warnings.join(" ")}>
      <Icon /> {text}
    </Link>
  );
}
