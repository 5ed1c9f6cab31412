-- 'record' is the call as the API gives it; the other columns exist to be searched.
create table calls (
  id text collate "C" primary key,
  revision integer not null,
  heard_at timestamptz not null,
  type text not null,
  category text,
  status text not null,
  origin text not null,
  frequency_hz bigint not null,
  sender text,
  addressee text,
  casualty text,
  lat double precision,
  lon double precision,
  record text not null
);

-- Each filter has an index that is already in page order.
create index on calls (heard_at, id);
create index on calls (type, heard_at, id);
create index on calls (category, heard_at, id);
create index on calls (status, heard_at, id);
create index on calls (origin, heard_at, id);
create index on calls (frequency_hz, heard_at, id);
create index on calls (sender, heard_at, id);
create index on calls (addressee, heard_at, id) where addressee is not null;
create index on calls (casualty, heard_at, id) where casualty is not null;
create index on calls (heard_at, id, lat, lon) where lat is not null;
create index on calls (lat, lon) include (heard_at, id) where lat is not null;

create table call_sites (
  id text collate "C" not null references calls on delete cascade,
  site text not null,
  heard_at timestamptz not null,
  best_snr_db double precision,
  alone boolean not null,
  primary key (id, site)
);

create index on call_sites (site, heard_at, id);
create index on call_sites using brin (heard_at);
