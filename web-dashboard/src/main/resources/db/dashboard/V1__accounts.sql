create table users (
  id text primary key,
  name text not null,
  role text not null,
  may_transmit boolean not null,
  disabled boolean not null,
  password_hash text,
  -- A digest of the issuer and subject of a single sign-on user.
  external_id text unique,
  session_epoch int not null,
  kept_session text,
  created_at timestamptz not null,
  check ((password_hash is null) <> (external_id is null))
);

create table tokens (
  id text primary key,
  digest text not null unique,
  name text not null,
  role text not null,
  may_transmit boolean not null,
  created_by text,
  created_at timestamptz not null,
  expires_at timestamptz,
  revoked_at timestamptz
);

-- One row. Every change to users or tokens raises it first, so changes take turns.
create table accounts_version (version bigint not null);
insert into accounts_version values (0);
