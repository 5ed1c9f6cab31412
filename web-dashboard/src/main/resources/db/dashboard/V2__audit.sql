create table audit (
  id text primary key,
  at timestamptz not null,
  actor text,
  record text not null
);
create index on audit (at, id);
create index on audit (actor, at, id);

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception 'The audit log is append-only';
end
$$;

create trigger append_only before update or delete or truncate on audit
  for each statement execute function refuse_change();
