-- The history of alarms. Those of the last day are also on the 'alarms' topic, which leads.
create table alarms (
  id text collate "C" primary key,
  raised_at timestamptz not null,
  priority text not null,
  silenced boolean not null,
  record text not null
);

create index on alarms (raised_at, id);
create index on alarms (priority, raised_at, id);
