create table if not exists outbox (
  id bigint generated always as identity primary key,
  topic text not null,
  value text not null
);
