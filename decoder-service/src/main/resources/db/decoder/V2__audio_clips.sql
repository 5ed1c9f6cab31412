create table audio_clips (
  id text primary key,
  site text not null,
  receiver text not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  stored_at timestamptz not null default now(),
  burst_ids text[] not null,
  wav bytea not null
);

create index on audio_clips using gin (burst_ids);
create index on audio_clips (stored_at);
