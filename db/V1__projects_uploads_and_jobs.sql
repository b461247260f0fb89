-- One script serves PostGIS and H2. DatabaseConfiguration fills the placeholders where they differ.
${enable_spatial};

create table project (
    id uuid primary key,
    slug varchar not null unique,
    name varchar not null,
    currency varchar(3) not null,
    created_at timestamp with time zone not null
);

-- One immutable version of a DEM or a collection. At most one version of a name is current.
create table upload (
    id uuid primary key,
    project_id uuid not null references project (id) on delete cascade,
    category varchar(16) not null,
    name varchar not null,
    version integer not null,
    is_current boolean not null,
    filename varchar,
    size_bytes bigint not null,
    sha256 varchar(64) not null,
    created_at timestamp with time zone not null,
    unique (project_id, category, name, version)
);

create table dem (
    upload_id uuid primary key references upload (id) on delete cascade,
    column_count integer not null,
    row_count integer not null,
    crs_definition varchar not null,
    crs_label varchar not null,
    -- From column and row to x and y, counted from the outer corner of the first cell.
    x_origin double precision not null,
    x_per_column double precision not null,
    x_per_row double precision not null,
    y_origin double precision not null,
    y_per_column double precision not null,
    y_per_row double precision not null,
    cell_side_m double precision not null,
    min_elevation_m double precision not null,
    max_elevation_m double precision not null,
    void_cells bigint not null,
    footprint geometry(Polygon, 4326) not null,
    warnings_json varchar not null
);

create table dem_tile (
    dem_id uuid not null references dem (upload_id) on delete cascade,
    tile_row integer not null,
    tile_column integer not null,
    heights bytea not null,
    primary key (dem_id, tile_row, tile_column)
);

create table collection (
    upload_id uuid primary key references upload (id) on delete cascade,
    kind varchar(16) not null,
    feature_count integer not null,
    extent geometry(Geometry, 4326),
    columns_json varchar not null,
    read_as_json varchar not null,
    warnings_json varchar not null
);

create table feature (
    collection_id uuid not null references collection (upload_id) on delete cascade,
    ordinal integer not null,
    source_row integer not null,
    properties_json varchar not null,
    shape geometry(Geometry, 4326),
    primary key (collection_id, ordinal)
);

create ${spatial_index} feature_shape on feature ${using_spatial_index} (shape);

create table job (
    id uuid primary key,
    project_id uuid not null references project (id) on delete cascade,
    process_id varchar not null,
    inputs_json varchar not null,
    currency varchar(3) not null,
    idempotency_key varchar,
    status varchar(16) not null,
    attempt integer not null,
    progress_percent integer not null,
    message varchar not null,
    created_at timestamp with time zone not null,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    updated_at timestamp with time zone not null,
    unique (project_id, idempotency_key)
);

create index job_by_age on job (project_id, created_at);

-- The versions that a job was checked against, and runs on.
create table job_upload (
    job_id uuid not null references job (id) on delete cascade,
    upload_id uuid not null references upload (id) on delete cascade,
    primary key (job_id, upload_id)
);

create index job_upload_by_upload on job_upload (upload_id);

create table job_result (
    job_id uuid primary key references job (id) on delete cascade,
    document_json varchar not null
);

-- Things done once for a database, such as making the demo.
create table milestone (
    name varchar primary key
);

-- The queue, with the columns that db-scheduler requires.
create table scheduled_tasks (
    task_name varchar not null,
    task_instance varchar not null,
    task_data bytea,
    execution_time timestamp with time zone not null,
    picked boolean not null,
    picked_by varchar,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint not null,
    priority smallint,
    primary key (task_name, task_instance)
);

create index scheduled_tasks_by_time on scheduled_tasks (execution_time);
create index scheduled_tasks_by_heartbeat on scheduled_tasks (last_heartbeat);
