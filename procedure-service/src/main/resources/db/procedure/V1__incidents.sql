-- 'record' is the incident as the API gives it, and 'handling' what operators and timers have done.
create table incidents (
  id text collate "C" primary key,
  origin text not null,
  state text not null,
  casualty text,
  opened_at timestamptz not null,
  closed_at timestamptz,
  merged boolean not null,
  due_at timestamptz,
  record text not null,
  handling text not null
);

create index on incidents (opened_at, id) where not merged;
create index on incidents (state, opened_at, id) where not merged;
create index on incidents (casualty, opened_at, id) where not merged;
create index on incidents (due_at) where due_at is not null;

-- 'casualty' is null unless the call names it in full.
create table incident_calls (
  id text collate "C" primary key,
  incident_id text collate "C" not null references incidents on delete cascade,
  casualty text,
  heard_at timestamptz not null,
  record text not null
);

create index on incident_calls (incident_id);
create index on incident_calls (casualty, heard_at);
create index on incident_calls (heard_at);
