-- A version that nothing uses is first marked, and later loses its content. Its row stays, as the record of it.
alter table upload add column unused_since timestamp with time zone;
alter table upload add column is_reclaimed boolean default false not null;

create index job_by_status on job (status, project_id);

create table api_key (
    id uuid primary key,
    name varchar not null,
    secret_sha256 varchar(64) not null unique,
    is_admin boolean not null,
    reads_metrics boolean not null,
    created_at timestamp with time zone not null,
    revoked_at timestamp with time zone
);

-- By the project's id, so that a later project of the same name is not open to the old one's keys.
create table api_key_project (
    key_id uuid not null references api_key (id) on delete cascade,
    project_id uuid not null references project (id) on delete cascade,
    may_write boolean not null,
    primary key (key_id, project_id)
);
