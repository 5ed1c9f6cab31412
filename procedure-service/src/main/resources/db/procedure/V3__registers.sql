-- 'words' is what a search looks in: MMSI, name and call sign, in lower case and without accents.
create table stations (
  mmsi text collate "C" not null,
  register text not null,
  words text not null,
  record text not null,
  primary key (mmsi, register)
);

create index on stations (register, mmsi);
