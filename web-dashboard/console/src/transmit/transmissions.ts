import { useMutation, useQuery } from "@tanstack/react-query";
import { refresh } from "../api/queries";
import { api } from "../api/routes";
import type { CallRequest } from "../api/types";

export const useOwnStation = () =>
  useQuery({ queryKey: ["receivers", "station"], queryFn: api.station, staleTime: 15_000 });

/** Makes the draft that an operator then confirms; nothing here transmits. */
export function useDrafting() {
  const making = useMutation({ mutationFn: api.transmissions.draft });
  const draft = making.data;
  // A draft that cannot be discarded expires by itself.
  const discard = () => draft && api.transmissions.discard(draft.id).catch(() => {});
  const start = (request: CallRequest) => {
    void discard();
    making.mutate(request);
  };
  return {
    draft,
    error: making.error,
    isPending: making.isPending,
    start,
    /** The same call from another transmitter. */
    moveTo(transmitter: Pick<CallRequest, "site" | "frequencyKhz">) {
      if (making.variables) start({ ...making.variables, ...transmitter });
    },
    cancel() {
      void discard();
      making.reset();
    },
    finish() {
      making.reset();
      void refresh("transmissions");
    },
  };
}

export type Drafting = ReturnType<typeof useDrafting>;
