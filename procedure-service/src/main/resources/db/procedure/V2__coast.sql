-- The latest status of each DSC receiver.
create table receivers (
  site text not null,
  origin text not null,
  receiver text not null,
  current_until timestamptz not null,
  status text not null,
  on_vhf boolean not null,
  can_transmit boolean not null,
  primary key (site, origin, receiver)
);

-- One row.
create table areas (
  geojson text not null,
  digest text generated always as (md5(geojson)) stored
);

insert into areas values ('{"type":"FeatureCollection","features":[]}');
