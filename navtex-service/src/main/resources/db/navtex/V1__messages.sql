-- 'record' is the message as the API gives it; the other columns are for finding it.
create table messages (
  key text primary key,
  header text not null,
  frequency_hz bigint not null,
  origin text not null,
  last_heard_at timestamptz not null,
  shown boolean not null,
  charted boolean not null,
  in_force_until timestamptz,
  serial integer,
  cancelled_serials integer[] not null,
  words tsvector not null,
  record text not null
);

create index on messages (last_heard_at, key);
create index on messages (header, last_heard_at);
create index on messages (in_force_until) where in_force_until is not null;
create index on messages (serial) where serial is not null;
create index on messages using gin (cancelled_serials);
create index on messages using gin (words);

create table receptions (
  id text primary key,
  message_key text not null,
  heard_at timestamptz not null,
  ended_at timestamptz not null,
  readable integer not null,
  presentation text not null,
  -- This broadcast stored the message's identity, so that repeats are suppressed.
  stores boolean not null,
  record text not null
);

create index on receptions (message_key, heard_at);
create index on receptions (ended_at);

create table filter (
  only_row boolean primary key default true check (only_row),
  record text not null
);
