import { useMutation, useQuery } from "@tanstack/react-query";
import { useSearchParams } from "wouter";
import { api } from "../api/routes";
import icon from "../shell/icon.svg";
import { Form, Input } from "../ui/controls";
import { Failure, Notice } from "../ui/notices";
import { accept } from "./session";

const SINGLE_SIGN_ON_FAILURES: Record<string, string> = {
  provider: "The identity provider could not be reached, or its answer failed a check.",
  "no-role": "Your account has no Shorewatch role. Ask an administrator.",
  "name-taken": "A local user already has your name. Ask an administrator.",
  disabled: "Your account is disabled. Ask an administrator.",
  expired: "The sign-in took too long. Try again.",
};

export function SignIn() {
  const [search] = useSearchParams();
  const options = useQuery({ queryKey: ["settings", "sign-in"], queryFn: api.session.options });
  const signIn = useMutation({ mutationFn: api.session.start, onSuccess: accept });
  const refused = SINGLE_SIGN_ON_FAILURES[search.get("login-error") ?? ""];
  return (
    <main className="sign-in">
      <Form
        className="panel stack"
        onEnter={({ text, data }) =>
          signIn.mutate({ name: text("name"), password: String(data.get("password")) })
        }
      >
        <h1 className="row">
          <img src={icon} alt="" /> Shorewatch
        </h1>
        <p className="muted">This console keeps no watch until you sign in.</p>
        <Input label="User name" name="name" autoComplete="username" required autoFocus />
        <Input
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
        <Failure error={signIn.error} />
        {refused && <Notice tone="fault">{refused}</Notice>}
        <button type="submit" className="primary" disabled={signIn.isPending}>
          Sign in
        </button>
        {options.data?.singleSignOn && (
          <a className="button" href="/auth/oidc">
            Use {options.data.singleSignOn}
          </a>
        )}
      </Form>
    </main>
  );
}
