create table transmissions (
  id text collate "C" primary key,
  drafted_at timestamptz not null,
  incident_id text,
  ordered_at timestamptz,
  due_at timestamptz,
  record text not null
);

create index on transmissions (drafted_at, id);
create index on transmissions (incident_id, drafted_at, id) where incident_id is not null;
create index on transmissions (ordered_at) where ordered_at is not null;
create index on transmissions (due_at) where due_at is not null;
