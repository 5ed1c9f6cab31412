create table stations (
  key text primary key,
  listed_at timestamptz not null,
  record text not null
);

-- The minutes in which some working receiver was on a frequency.
create table watched_minutes (
  frequency_hz bigint not null,
  origin text not null,
  minute timestamptz not null,
  primary key (frequency_hz, origin, minute)
);

create table alarmed_slots (
  station_key text not null references stations on delete cascade,
  start timestamptz not null,
  primary key (station_key, start)
);
