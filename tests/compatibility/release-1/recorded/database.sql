
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA inputs;

CREATE SCHEMA noisegis;

CREATE SCHEMA noisegis_hangfire;

CREATE SCHEMA results;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE inputs.receptors (
    fid bigint NOT NULL,
    geom public.geometry(MultiPolygon),
    ref text,
    name text,
    use text,
    height bigint,
    present_ds text,
    present_fence text,
    wkt text
);

COMMENT ON TABLE inputs.receptors IS 'Imported by NoiseGis from homes.csv.';

CREATE TABLE inputs.roads (
    fid bigint NOT NULL,
    geom public.geometry(MultiLineString),
    id text,
    name text,
    width bigint,
    lanes bigint,
    surface text,
    texture_depth double precision,
    height bigint,
    tunnel text,
    motorway text,
    scheme text,
    wkt text
);

COMMENT ON TABLE inputs.roads IS 'Imported by NoiseGis from roads.csv.';

CREATE TABLE inputs.roads_join_1 (
    fid bigint NOT NULL,
    id text,
    present_dm text,
    flow_dm bigint,
    flow_ds bigint,
    speed bigint,
    heavy_pct bigint,
    gradient bigint
);

COMMENT ON TABLE inputs.roads_join_1 IS 'Imported by NoiseGis from flows.csv.';

CREATE TABLE noisegis.noisegis_migrations (
    series text NOT NULL,
    version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE noisegis.staged_tiles (
    id bigint NOT NULL,
    staged_at timestamp with time zone DEFAULT now() NOT NULL,
    job bytea NOT NULL,
    starts integer DEFAULT 0 NOT NULL,
    result bytea
);
ALTER TABLE ONLY noisegis.staged_tiles ALTER COLUMN job SET STORAGE EXTERNAL;
ALTER TABLE ONLY noisegis.staged_tiles ALTER COLUMN result SET STORAGE EXTERNAL;

COMMENT ON TABLE noisegis.staged_tiles IS 'Work in hand for noisegis workers. Rows are removed when their run collects them.';

ALTER TABLE noisegis.staged_tiles ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME noisegis.staged_tiles_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE noisegis_hangfire.aggregatedcounter (
    id bigint NOT NULL,
    key text NOT NULL,
    value bigint NOT NULL,
    expireat timestamp with time zone
);

CREATE SEQUENCE noisegis_hangfire.aggregatedcounter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.aggregatedcounter_id_seq OWNED BY noisegis_hangfire.aggregatedcounter.id;

CREATE TABLE noisegis_hangfire.counter (
    id bigint NOT NULL,
    key text NOT NULL,
    value bigint NOT NULL,
    expireat timestamp with time zone
);

CREATE SEQUENCE noisegis_hangfire.counter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.counter_id_seq OWNED BY noisegis_hangfire.counter.id;

CREATE TABLE noisegis_hangfire.hash (
    id bigint NOT NULL,
    key text NOT NULL,
    field text NOT NULL,
    value text,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.hash_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.hash_id_seq OWNED BY noisegis_hangfire.hash.id;

CREATE TABLE noisegis_hangfire.job (
    id bigint NOT NULL,
    stateid bigint,
    statename text,
    invocationdata jsonb NOT NULL,
    arguments jsonb NOT NULL,
    createdat timestamp with time zone NOT NULL,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.job_id_seq OWNED BY noisegis_hangfire.job.id;

CREATE TABLE noisegis_hangfire.jobparameter (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    name text NOT NULL,
    value text,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.jobparameter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.jobparameter_id_seq OWNED BY noisegis_hangfire.jobparameter.id;

CREATE TABLE noisegis_hangfire.jobqueue (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    queue text NOT NULL,
    fetchedat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.jobqueue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.jobqueue_id_seq OWNED BY noisegis_hangfire.jobqueue.id;

CREATE TABLE noisegis_hangfire.list (
    id bigint NOT NULL,
    key text NOT NULL,
    value text,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.list_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.list_id_seq OWNED BY noisegis_hangfire.list.id;

CREATE TABLE noisegis_hangfire.lock (
    resource text NOT NULL,
    updatecount integer DEFAULT 0 NOT NULL,
    acquired timestamp with time zone
);

CREATE TABLE noisegis_hangfire.schema (
    version integer NOT NULL
);

CREATE TABLE noisegis_hangfire.server (
    id text NOT NULL,
    data jsonb,
    lastheartbeat timestamp with time zone NOT NULL,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE TABLE noisegis_hangfire.set (
    id bigint NOT NULL,
    key text NOT NULL,
    score double precision NOT NULL,
    value text NOT NULL,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.set_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.set_id_seq OWNED BY noisegis_hangfire.set.id;

CREATE TABLE noisegis_hangfire.state (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    name text NOT NULL,
    reason text,
    createdat timestamp with time zone NOT NULL,
    data jsonb,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE noisegis_hangfire.state_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE noisegis_hangfire.state_id_seq OWNED BY noisegis_hangfire.state.id;

CREATE TABLE results.annoyance (
    fid bigint NOT NULL,
    geom public.geometry(MultiPolygon,27700),
    id text,
    option text,
    annoyed_dm double precision,
    annoyed_ds double precision,
    annoyed_change double precision
)
WITH (fillfactor='45');

COMMENT ON TABLE results.annoyance IS 'Annoyance. People likely to be annoyed at each dwelling in 2042.';

COMMENT ON COLUMN results.annoyance.fid IS 'Row number';

COMMENT ON COLUMN results.annoyance.geom IS 'Geometry';

COMMENT ON COLUMN results.annoyance.id IS 'ID';

COMMENT ON COLUMN results.annoyance.option IS 'Option';

COMMENT ON COLUMN results.annoyance.annoyed_dm IS 'People annoyed without the scheme';

COMMENT ON COLUMN results.annoyance.annoyed_ds IS 'People annoyed with the scheme';

COMMENT ON COLUMN results.annoyance.annoyed_change IS 'Change in people annoyed';

CREATE TABLE results.corridors (
    fid bigint NOT NULL,
    geom public.geometry(MultiPolygon,27700),
    from_m double precision,
    to_m double precision,
    households double precision,
    dwellings bigint,
    sensitive_receptors bigint
)
WITH (fillfactor='45');

COMMENT ON TABLE results.corridors IS 'Distance corridors. Bands of distance from the scheme''s links, with the homes in each.';

COMMENT ON COLUMN results.corridors.fid IS 'Row number';

COMMENT ON COLUMN results.corridors.geom IS 'Geometry';

COMMENT ON COLUMN results.corridors.from_m IS 'From (m)';

COMMENT ON COLUMN results.corridors.to_m IS 'To (m)';

COMMENT ON COLUMN results.corridors.households IS 'Households';

COMMENT ON COLUMN results.corridors.dwellings IS 'Residential buildings or points';

COMMENT ON COLUMN results.corridors.sensitive_receptors IS 'Schools, hospitals and care homes';

CREATE TABLE results.distribution (
    fid bigint NOT NULL,
    id text,
    option text,
    name text,
    imd_quintile bigint,
    households double precision,
    increased double precision,
    decreased double precision,
    unchanged double precision,
    net_winners double precision,
    pv double precision
)
WITH (fillfactor='45');

COMMENT ON TABLE results.distribution IS 'Distribution. People who gain and lose in each zone in 2042.';

COMMENT ON COLUMN results.distribution.fid IS 'Row number';

COMMENT ON COLUMN results.distribution.id IS 'Zone (empty for dwellings in none)';

COMMENT ON COLUMN results.distribution.option IS 'Option';

COMMENT ON COLUMN results.distribution.name IS 'Name';

COMMENT ON COLUMN results.distribution.imd_quintile IS 'Income quintile (1 is most deprived)';

COMMENT ON COLUMN results.distribution.households IS 'Households in the study area';

COMMENT ON COLUMN results.distribution.increased IS 'People with more noise';

COMMENT ON COLUMN results.distribution.decreased IS 'People with less noise';

COMMENT ON COLUMN results.distribution.unchanged IS 'People with no change';

COMMENT ON COLUMN results.distribution.net_winners IS 'Net winners (people)';

COMMENT ON COLUMN results.distribution.pv IS 'Present value (£)';

CREATE TABLE results.links (
    fid bigint NOT NULL,
    geom public.geometry(MultiLineString,27700),
    id text,
    name text,
    mode text,
    scheme boolean,
    emission_dm_2027 double precision,
    emission_ds_2027 double precision,
    emission_dm_2042 double precision,
    emission_ds_2042 double precision,
    change_ds_2027 double precision,
    change_ds_2042 double precision,
    open_dm_2027 boolean,
    flow_dm_2027 double precision,
    speed_dm_2027 double precision,
    heavy_pct_dm_2027 double precision,
    open_ds_2027 boolean,
    flow_ds_2027 double precision,
    speed_ds_2027 double precision,
    heavy_pct_ds_2027 double precision,
    open_dm_2042 boolean,
    flow_dm_2042 double precision,
    speed_dm_2042 double precision,
    heavy_pct_dm_2042 double precision,
    open_ds_2042 boolean,
    flow_ds_2042 double precision,
    speed_ds_2042 double precision,
    heavy_pct_ds_2042 double precision
)
WITH (fillfactor='45');

COMMENT ON TABLE results.links IS 'Roads and railways. Each road and railway, with its traffic and its level at source.';

COMMENT ON COLUMN results.links.fid IS 'Row number';

COMMENT ON COLUMN results.links.geom IS 'Geometry';

COMMENT ON COLUMN results.links.id IS 'ID';

COMMENT ON COLUMN results.links.name IS 'Name';

COMMENT ON COLUMN results.links.mode IS 'Mode';

COMMENT ON COLUMN results.links.scheme IS 'Scheme link';

COMMENT ON COLUMN results.links.emission_dm_2027 IS 'LAeq,18h at source, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.links.emission_ds_2027 IS 'LAeq,18h at source, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.links.emission_dm_2042 IS 'LAeq,18h at source, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.links.emission_ds_2042 IS 'LAeq,18h at source, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.links.change_ds_2027 IS 'Change at source, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.links.change_ds_2042 IS 'Change at source, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.links.open_dm_2027 IS 'Present and not in a tunnel, Do-Minimum 2027';

COMMENT ON COLUMN results.links.flow_dm_2027 IS 'Vehicles in 18 hours, Do-Minimum 2027';

COMMENT ON COLUMN results.links.speed_dm_2027 IS 'Speed, Do-Minimum 2027 (km/h)';

COMMENT ON COLUMN results.links.heavy_pct_dm_2027 IS 'Heavy vehicles, Do-Minimum 2027 (%)';

COMMENT ON COLUMN results.links.open_ds_2027 IS 'Present and not in a tunnel, Do-Something 2027';

COMMENT ON COLUMN results.links.flow_ds_2027 IS 'Vehicles in 18 hours, Do-Something 2027';

COMMENT ON COLUMN results.links.speed_ds_2027 IS 'Speed, Do-Something 2027 (km/h)';

COMMENT ON COLUMN results.links.heavy_pct_ds_2027 IS 'Heavy vehicles, Do-Something 2027 (%)';

COMMENT ON COLUMN results.links.open_dm_2042 IS 'Present and not in a tunnel, Do-Minimum 2042';

COMMENT ON COLUMN results.links.flow_dm_2042 IS 'Vehicles in 18 hours, Do-Minimum 2042';

COMMENT ON COLUMN results.links.speed_dm_2042 IS 'Speed, Do-Minimum 2042 (km/h)';

COMMENT ON COLUMN results.links.heavy_pct_dm_2042 IS 'Heavy vehicles, Do-Minimum 2042 (%)';

COMMENT ON COLUMN results.links.open_ds_2042 IS 'Present and not in a tunnel, Do-Something 2042';

COMMENT ON COLUMN results.links.flow_ds_2042 IS 'Vehicles in 18 hours, Do-Something 2042';

COMMENT ON COLUMN results.links.speed_ds_2042 IS 'Speed, Do-Something 2042 (km/h)';

COMMENT ON COLUMN results.links.heavy_pct_ds_2042 IS 'Heavy vehicles, Do-Something 2042 (%)';

CREATE TABLE results.noisegis_layers (
    name text NOT NULL,
    relation regclass NOT NULL,
    published boolean NOT NULL
);

COMMENT ON TABLE results.noisegis_layers IS 'The tables that NoiseGis created in this schema. It writes to no others.';

COMMENT ON COLUMN results.noisegis_layers.published IS 'False for a layer that the latest run did not have, whose table is empty.';

CREATE TABLE results.noisegis_migrations (
    series text NOT NULL,
    version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE results.noisegis_runs (
    id bigint NOT NULL,
    started_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    ended_at timestamp with time zone,
    status text DEFAULT 'running'::text NOT NULL,
    version text NOT NULL,
    settings json NOT NULL,
    inputs json,
    fingerprint text,
    summary json,
    error text,
    backend_pid integer DEFAULT pg_backend_pid() NOT NULL,
    CONSTRAINT noisegis_runs_status_check CHECK ((status = ANY (ARRAY['running'::text, 'succeeded'::text, 'failed'::text, 'skipped'::text])))
);

COMMENT ON TABLE results.noisegis_runs IS 'Every NoiseGis run that was to publish to this schema. The last that succeeded is the one on show.';

COMMENT ON COLUMN results.noisegis_runs.fingerprint IS 'SHA-256 of the version, settings and inputs, which --if-changed compares.';

COMMENT ON COLUMN results.noisegis_runs.backend_pid IS 'The server process that holds the run''s lock. Once it has gone, the run is not running.';

ALTER TABLE results.noisegis_runs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME results.noisegis_runs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE results.receptors (
    fid bigint NOT NULL,
    geom public.geometry(MultiPolygon,27700),
    id text,
    name text,
    use text,
    households double precision,
    zone text,
    imd_quintile bigint,
    status text,
    in_study_area boolean,
    distance_m double precision,
    level_dm_2027 double precision,
    level_ds_2027 double precision,
    level_dm_2042 double precision,
    level_ds_2042 double precision,
    band_dm_2027 text,
    band_ds_2027 text,
    band_dm_2042 text,
    band_ds_2042 text,
    la10_dm_2027 double precision,
    la10_ds_2027 double precision,
    la10_dm_2042 double precision,
    la10_ds_2042 double precision,
    rail_dm_2027 double precision,
    rail_ds_2027 double precision,
    rail_dm_2042 double precision,
    rail_ds_2042 double precision,
    laeq16h_dm_2027 double precision,
    laeq16h_ds_2027 double precision,
    laeq16h_dm_2042 double precision,
    laeq16h_ds_2042 double precision,
    lden_dm_2027 double precision,
    lden_ds_2027 double precision,
    lden_dm_2042 double precision,
    lden_ds_2042 double precision,
    lnight_dm_2027 double precision,
    lnight_ds_2027 double precision,
    lnight_dm_2042 double precision,
    lnight_ds_2042 double precision,
    dominant_link_dm_2027 text,
    dominant_link_ds_2027 text,
    dominant_link_dm_2042 text,
    dominant_link_ds_2042 text
)
WITH (fillfactor='45');

COMMENT ON TABLE results.receptors IS 'Receptors. Every receptor, with its noise level in each scenario.';

COMMENT ON COLUMN results.receptors.fid IS 'Row number';

COMMENT ON COLUMN results.receptors.geom IS 'Geometry';

COMMENT ON COLUMN results.receptors.id IS 'ID';

COMMENT ON COLUMN results.receptors.name IS 'Name';

COMMENT ON COLUMN results.receptors.use IS 'Use';

COMMENT ON COLUMN results.receptors.households IS 'Households';

COMMENT ON COLUMN results.receptors.zone IS 'Zone';

COMMENT ON COLUMN results.receptors.imd_quintile IS 'Income quintile (1 is most deprived)';

COMMENT ON COLUMN results.receptors.status IS 'Status';

COMMENT ON COLUMN results.receptors.in_study_area IS 'In the study area';

COMMENT ON COLUMN results.receptors.distance_m IS 'Distance from the scheme (m)';

COMMENT ON COLUMN results.receptors.level_dm_2027 IS 'LAeq,18h, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.receptors.level_ds_2027 IS 'LAeq,18h, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.receptors.level_dm_2042 IS 'LAeq,18h, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.receptors.level_ds_2042 IS 'LAeq,18h, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.receptors.band_dm_2027 IS 'Band, Do-Minimum 2027';

COMMENT ON COLUMN results.receptors.band_ds_2027 IS 'Band, Do-Something 2027';

COMMENT ON COLUMN results.receptors.band_dm_2042 IS 'Band, Do-Minimum 2042';

COMMENT ON COLUMN results.receptors.band_ds_2042 IS 'Band, Do-Something 2042';

COMMENT ON COLUMN results.receptors.la10_dm_2027 IS 'Road LA10,18h, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.receptors.la10_ds_2027 IS 'Road LA10,18h, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.receptors.la10_dm_2042 IS 'Road LA10,18h, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.receptors.la10_ds_2042 IS 'Road LA10,18h, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.receptors.rail_dm_2027 IS 'Rail LAeq,18h, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.receptors.rail_ds_2027 IS 'Rail LAeq,18h, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.receptors.rail_dm_2042 IS 'Rail LAeq,18h, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.receptors.rail_ds_2042 IS 'Rail LAeq,18h, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.receptors.laeq16h_dm_2027 IS 'Road LAeq,16h, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.receptors.laeq16h_ds_2027 IS 'Road LAeq,16h, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.receptors.laeq16h_dm_2042 IS 'Road LAeq,16h, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.receptors.laeq16h_ds_2042 IS 'Road LAeq,16h, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.receptors.lden_dm_2027 IS 'Road Lden, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.receptors.lden_ds_2027 IS 'Road Lden, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.receptors.lden_dm_2042 IS 'Road Lden, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.receptors.lden_ds_2042 IS 'Road Lden, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.receptors.lnight_dm_2027 IS 'Road Lnight, Do-Minimum 2027 (dB)';

COMMENT ON COLUMN results.receptors.lnight_ds_2027 IS 'Road Lnight, Do-Something 2027 (dB)';

COMMENT ON COLUMN results.receptors.lnight_dm_2042 IS 'Road Lnight, Do-Minimum 2042 (dB)';

COMMENT ON COLUMN results.receptors.lnight_ds_2042 IS 'Road Lnight, Do-Something 2042 (dB)';

COMMENT ON COLUMN results.receptors.dominant_link_dm_2027 IS 'Loudest link, Do-Minimum 2027';

COMMENT ON COLUMN results.receptors.dominant_link_ds_2027 IS 'Loudest link, Do-Something 2027';

COMMENT ON COLUMN results.receptors.dominant_link_dm_2042 IS 'Loudest link, Do-Minimum 2042';

COMMENT ON COLUMN results.receptors.dominant_link_ds_2042 IS 'Loudest link, Do-Something 2042';

CREATE TABLE results.sensitive_receptors (
    fid bigint NOT NULL,
    geom public.geometry(MultiPolygon,27700),
    id text,
    option text,
    name text,
    use text,
    status text,
    distance_m double precision,
    within_study_distance boolean,
    year bigint,
    level_dm double precision,
    level_ds double precision,
    change_db double precision
)
WITH (fillfactor='45');

COMMENT ON TABLE results.sensitive_receptors IS 'Schools, hospitals and care homes. Each school, hospital and care home, with the change in its noise.';

COMMENT ON COLUMN results.sensitive_receptors.fid IS 'Row number';

COMMENT ON COLUMN results.sensitive_receptors.geom IS 'Geometry';

COMMENT ON COLUMN results.sensitive_receptors.id IS 'ID';

COMMENT ON COLUMN results.sensitive_receptors.option IS 'Option';

COMMENT ON COLUMN results.sensitive_receptors.name IS 'Name';

COMMENT ON COLUMN results.sensitive_receptors.use IS 'Use';

COMMENT ON COLUMN results.sensitive_receptors.status IS 'Status';

COMMENT ON COLUMN results.sensitive_receptors.distance_m IS 'Distance from the scheme (m)';

COMMENT ON COLUMN results.sensitive_receptors.within_study_distance IS 'Within 600 m of the scheme';

COMMENT ON COLUMN results.sensitive_receptors.year IS 'Year';

COMMENT ON COLUMN results.sensitive_receptors.level_dm IS 'LAeq,18h without the scheme (dB)';

COMMENT ON COLUMN results.sensitive_receptors.level_ds IS 'LAeq,18h with the scheme (dB)';

COMMENT ON COLUMN results.sensitive_receptors.change_db IS 'Change (dB)';

CREATE TABLE results.valuation (
    fid bigint NOT NULL,
    geom public.geometry(MultiPolygon,27700),
    id text,
    option text,
    households double precision,
    change_db double precision,
    benefit_2027 double precision,
    benefit_2042 double precision,
    pv double precision,
    pv_exact double precision
)
WITH (fillfactor='45');

COMMENT ON TABLE results.valuation IS 'Valuation. The value of the change at each dwelling, in 2002 prices. Positive is a benefit.';

COMMENT ON COLUMN results.valuation.fid IS 'Row number';

COMMENT ON COLUMN results.valuation.geom IS 'Geometry';

COMMENT ON COLUMN results.valuation.id IS 'ID';

COMMENT ON COLUMN results.valuation.option IS 'Option';

COMMENT ON COLUMN results.valuation.households IS 'Households';

COMMENT ON COLUMN results.valuation.change_db IS 'Change in 2042 (dB)';

COMMENT ON COLUMN results.valuation.benefit_2027 IS 'Benefit in 2027 (£ a year)';

COMMENT ON COLUMN results.valuation.benefit_2042 IS 'Benefit in 2042 (£ a year)';

COMMENT ON COLUMN results.valuation.pv IS 'Present value (£)';

COMMENT ON COLUMN results.valuation.pv_exact IS 'Present value from exact levels (£)';

ALTER TABLE ONLY noisegis_hangfire.aggregatedcounter ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.aggregatedcounter_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.counter ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.counter_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.hash ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.hash_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.job ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.job_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.jobparameter ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.jobparameter_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.jobqueue ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.jobqueue_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.list ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.list_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.set ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.set_id_seq'::regclass);

ALTER TABLE ONLY noisegis_hangfire.state ALTER COLUMN id SET DEFAULT nextval('noisegis_hangfire.state_id_seq'::regclass);

COPY inputs.receptors (fid, geom, ref, name, use, height, present_ds, present_fence, wkt) FROM stdin;
1	0106000000010000000103000000010000000500000000000000D0781B4100000000606A08410000000000791B4100000000606A08410000000000791B4100000000B06A084100000000D0781B4100000000B06A084100000000D0781B4100000000606A0841	H1	Mill House	house	6	true	true	POLYGON ((450100 200012, 450112 200012, 450112 200022, 450100 200022, 450100 200012))
2	010600000001000000010300000001000000050000000000000098791B4100000000C86A084100000000E8791B4100000000C86A084100000000E8791B4100000000286B08410000000098791B4100000000286B08410000000098791B4100000000C86A0841	H2	Mill Flats	house	12	true	true	POLYGON ((450150 200025, 450170 200025, 450170 200037, 450150 200037, 450150 200025))
3	0106000000010000000103000000010000000500000000000000B07A1B4100000000D067084100000000D87A1B4100000000D067084100000000D87A1B41000000002068084100000000B07A1B41000000002068084100000000B07A1B4100000000D0670841	H3	Station Cottage	house	\N	true	true	POLYGON ((450220 199930, 450230 199930, 450230 199940, 450220 199940, 450220 199930))
4	0106000000010000000103000000010000000500000000000000507B1B4100000000106E084100000000787B1B4100000000106E084100000000787B1B4100000000606E084100000000507B1B4100000000606E084100000000507B1B4100000000106E0841	H4	Field View	house	6	true	true	POLYGON ((450260 200130, 450270 200130, 450270 200140, 450260 200140, 450260 200130))
5	0106000000010000000103000000010000000500000000000000687C1B4100000000C86F084100000000907C1B4100000000C86F084100000000907C1B41000000001870084100000000687C1B41000000001870084100000000687C1B4100000000C86F0841	H5	Field End	house	6	true	true	POLYGON ((450330 200185, 450340 200185, 450340 200195, 450330 200195, 450330 200185))
6	0106000000010000000103000000010000000500000000000000607A1B4100000000906E084100000000807A1B4100000000906E084100000000807A1B4100000000D06E084100000000607A1B4100000000D06E084100000000607A1B4100000000906E0841	H6	Toll Cottage	house	5	false	false	POLYGON ((450200 200146, 450208 200146, 450208 200154, 450200 200154, 450200 200146))
7	0106000000010000000103000000010000000500000000000000607A1B4100000000E07F084100000000907A1B4100000000E07F084100000000907A1B41000000004080084100000000607A1B41000000004080084100000000607A1B4100000000E07F0841	H7	Far Farm	house	6	true	true	POLYGON ((450200 200700, 450212 200700, 450212 200712, 450200 200712, 450200 200700))
8	0106000000010000000103000000010000000500000000000000F07B1B4100000000406B084100000000687C1B4100000000406B084100000000687C1B4100000000B86B084100000000F07B1B4100000000B86B084100000000F07B1B4100000000406B0841	S1	The School	primary	7	true	true	POLYGON ((450300 200040, 450330 200040, 450330 200055, 450300 200055, 450300 200040))
9	010600000001000000010300000001000000050000000000000008781B4100000000E06B08410000000044781B4100000000E06B08410000000044781B4100000000586C08410000000008781B4100000000586C08410000000008781B4100000000E06B0841	S2	The Surgery	surgery	7	true	true	POLYGON ((450050 200060, 450065 200060, 450065 200075, 450050 200075, 450050 200060))
10	010600000001000000010300000001000000050000000000000020791B4100000000386908410000000070791B4100000000386908410000000070791B4100000000886908410000000020791B4100000000886908410000000020791B410000000038690841	X1	The Shop	retail	4	true	true	POLYGON ((450120 199975, 450140 199975, 450140 199985, 450120 199985, 450120 199975))
\.

COPY inputs.roads (fid, geom, id, name, width, lanes, surface, texture_depth, height, tunnel, motorway, scheme, wkt) FROM stdin;
1	01050000000100000001020000000200000000000000B0751B4100000000006A084100000000107F1B4100000000006A0841	R1	High Street	7	2	impervious	\N	0	no	no	no	LINESTRING (449900 200000, 450500 200000)
2	0105000000010000000102000000030000000000000040771B4100000000206D084100000000607A1B4100000000B06E084100000000807D1B4100000000B06E0841	R2	Bypass	9	2	bituminous	1.5	1	no	yes	yes	LINESTRING (450000 200100, 450200 200150, 450400 200150)
\.

COPY inputs.roads_join_1 (fid, id, present_dm, flow_dm, flow_ds, speed, heavy_pct, gradient) FROM stdin;
1	R1	true	16000	4500	50	9	2
2	R2	false	\N	14000	90	11	0
\.

COPY noisegis.noisegis_migrations (series, version, applied_at) FROM stdin;
workers	1	2026-12-20 05:46:10.434046+00
\.

COPY noisegis.staged_tiles (id, staged_at, job, starts, result) FROM stdin;
\.

COPY noisegis_hangfire.aggregatedcounter (id, key, value, expireat) FROM stdin;
\.

COPY noisegis_hangfire.counter (id, key, value, expireat) FROM stdin;
1	stats:succeeded:2026-12-20	1	2027-01-20 05:46:15.282661+00
2	stats:succeeded:2026-12-20-05	1	2026-12-21 05:46:16.282661+00
3	stats:succeeded	1	\N
4	stats:succeeded:2026-12-20	1	2027-01-20 05:46:15.37265+00
5	stats:succeeded:2026-12-20-05	1	2026-12-21 05:46:16.37265+00
6	stats:succeeded	1	\N
\.

COPY noisegis_hangfire.hash (id, key, field, value, expireat, updatecount) FROM stdin;
\.

COPY noisegis_hangfire.job (id, stateid, statename, invocationdata, arguments, createdat, expireat, updatecount) FROM stdin;
1	4	Succeeded	{"Type": "NoiseGis.Pipeline.Distributed.TileTask, NoiseGis.Pipeline, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null", "Method": "Calculate", "Arguments": "[\\"1\\",\\"\\\\\\"0_1_0-1f162b61360c\\\\\\"\\",null]", "ParameterTypes": "[\\"System.Int64, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e\\",\\"System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e\\",\\"System.Threading.CancellationToken, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e\\"]"}	["1", "\\"0_1_0-1f162b61360c\\"", null]	2026-12-20 05:46:14.563153+00	2026-12-21 05:46:16.282661+00	0
2	6	Succeeded	{"Type": "NoiseGis.Pipeline.Distributed.TileTask, NoiseGis.Pipeline, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null", "Method": "Calculate", "Arguments": "[\\"2\\",\\"\\\\\\"0_1_0-1f162b61360c\\\\\\"\\",null]", "ParameterTypes": "[\\"System.Int64, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e\\",\\"System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e\\",\\"System.Threading.CancellationToken, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e\\"]"}	["2", "\\"0_1_0-1f162b61360c\\"", null]	2026-12-20 05:46:15.068415+00	2026-12-21 05:46:16.37265+00	0
\.

COPY noisegis_hangfire.jobparameter (id, jobid, name, value, updatecount) FROM stdin;
1	1	CurrentCulture	""	0
2	1	CurrentUICulture	""	0
3	2	CurrentCulture	""	0
4	2	CurrentUICulture	""	0
\.

COPY noisegis_hangfire.jobqueue (id, jobid, queue, fetchedat, updatecount) FROM stdin;
\.

COPY noisegis_hangfire.list (id, key, value, expireat, updatecount) FROM stdin;
\.

COPY noisegis_hangfire.lock (resource, updatecount, acquired) FROM stdin;
\.

COPY noisegis_hangfire.schema (version) FROM stdin;
23
\.

COPY noisegis_hangfire.server (id, data, lastheartbeat, updatecount) FROM stdin;
\.

COPY noisegis_hangfire.set (id, key, score, value, expireat, updatecount) FROM stdin;
\.

COPY noisegis_hangfire.state (id, jobid, name, reason, createdat, data, updatecount) FROM stdin;
1	1	Enqueued	\N	2026-12-20 05:46:14.900852+00	{"Queue": "0_1_0-1f162b61360c", "EnqueuedAt": "2026-12-20T05:46:14.2790737Z"}	0
2	2	Enqueued	\N	2026-12-20 05:46:15.07897+00	{"Queue": "0_1_0-1f162b61360c", "EnqueuedAt": "2026-12-20T05:46:15.0613832Z"}	0
3	1	Processing	\N	2026-12-20 05:46:15.701538+00	{"ServerId": "worker:20290:b8ad442d-00a5-4c87-b9b0-78a9d83e85d3", "WorkerId": "600aaf3b-525d-459c-8eb9-9c0462255fad", "StartedAt": "2026-12-20T05:46:15.2283588Z"}	0
4	1	Succeeded	\N	2026-12-20 05:46:16.292214+00	{"Latency": "1178", "SucceededAt": "2026-12-20T05:46:16.2537120Z", "PerformanceDuration": "511"}	0
5	2	Processing	\N	2026-12-20 05:46:16.329276+00	{"ServerId": "worker:20290:b8ad442d-00a5-4c87-b9b0-78a9d83e85d3", "WorkerId": "600aaf3b-525d-459c-8eb9-9c0462255fad", "StartedAt": "2026-12-20T05:46:16.3231275Z"}	0
6	2	Succeeded	\N	2026-12-20 05:46:16.374139+00	{"Latency": "1269", "SucceededAt": "2026-12-20T05:46:16.3663938Z", "PerformanceDuration": "28"}	0
\.

COPY results.annoyance (fid, geom, id, option, annoyed_dm, annoyed_ds, annoyed_change) FROM stdin;
1	0106000020346C0000010000000103000000010000000500000000000000D0781B4100000000606A08410000000000791B4100000000606A08410000000000791B4100000000B06A084100000000D0781B4100000000B06A084100000000D0781B4100000000606A0841	H1	ds	2.006	1.5812	-0.4248
2	0106000020346C000001000000010300000001000000050000000000000098791B4100000000C86A084100000000E8791B4100000000C86A084100000000E8791B4100000000286B08410000000098791B4100000000286B08410000000098791B4100000000C86A0841	H2	ds	1.5812	0.944	-0.6372
3	0106000020346C0000010000000103000000010000000500000000000000B07A1B4100000000D067084100000000D87A1B4100000000D067084100000000D87A1B41000000002068084100000000B07A1B41000000002068084100000000B07A1B4100000000D0670841	H3	ds	0.944	0.6844	-0.2596
4	0106000020346C0000010000000103000000010000000500000000000000507B1B4100000000106E084100000000787B1B4100000000106E084100000000787B1B4100000000606E084100000000507B1B4100000000606E084100000000507B1B4100000000106E0841	H4	ds	0.4956	2.8084	2.3128
5	0106000020346C0000010000000103000000010000000500000000000000687C1B4100000000C86F084100000000907C1B4100000000C86F084100000000907C1B41000000001870084100000000687C1B41000000001870084100000000687C1B4100000000C86F0841	H5	ds	0.354	1.5812	1.2272
6	0106000020346C0000010000000103000000010000000500000000000000607A1B4100000000906E084100000000807A1B4100000000906E084100000000807A1B4100000000D06E084100000000607A1B4100000000D06E084100000000607A1B4100000000906E0841	H6	ds	0.4956	0.4956	0
7	0106000020346C0000010000000103000000010000000500000000000000607A1B4100000000E07F084100000000907A1B4100000000E07F084100000000907A1B41000000004080084100000000607A1B41000000004080084100000000607A1B4100000000E07F0841	H7	ds	0	0.1888	0.1888
\.

COPY results.corridors (fid, geom, from_m, to_m, households, dwellings, sensitive_receptors) FROM stdin;
1	0106000020346C00000100000001030000000100000047000000370E2D7E2F7A1B414A8E970E34700841AE863790477A1B410A18C6003D70084100000000607A1B41000000004070084100000000807D1B41000000004070084101437A9A937D1B41B67FEA123E70084165DE9F04A77D1B4194A76950387008415C52930EBA7D1B41ADBCB0C62E700841E2486489CC7D1B41F89D438D21700841164F8347DE7D1B41C9CABCC4107008418228321DEF7D1B4137017D96FC6F084179A7EFE0FE7D1B41883A4534E56F08419B00DE6B0D7E1B413601BCD7CA6F0841449D229A1A7E1B41F24EDFC1AD6F08419B803E4B267E1B410451643A8E6F084165655E62307E1B412C9E068F6C6F0841FCCEA1C6387E1B41C491C812496F0841575E58633F7E1B41B7A4261D246F0841CAD33428447E1B41CABC3F09FE6E0841DB3F7509477E1B410186F434D76E084100000000487E1B4100000000B06E0841DB3F7509477E1B41FF790BCB886E0841CAD33428447E1B413643C0F6616E0841575E58633F7E1B41495BD9E23B6E0841FCCEA1C6387E1B413C6E37ED166E084165655E62307E1B41D461F970F36D08419B803E4B267E1B41FCAE9BC5D16D0841449D229A1A7E1B410EB1203EB26D08419B00DE6B0D7E1B41CAFE4328956D084179A7EFE0FE7D1B4178C5BACB7A6D08418228321DEF7D1B41C9FE8269636D0841164F8347DE7D1B413735433B4F6D0841E2486489CC7D1B410862BC723E6D08415C52930EBA7D1B4153434F39316D084165DE9F04A77D1B416C5896AF276D084101437A9A937D1B414A8015ED216D084100000000807D1B4100000000206D08415D0E029F787A1B4100000000206D0841C9F1D28170771B41B67168F19B6B0841DDF063415D771B417D55734D946B0841E071D4B849771B4117B00D79906B084121F04C1836771B41AC98A87D906B0841C5FE309022771B41BBB4385B946B084139FCA7500F771B41185436089C6B0841075A2689FC761B41C6EFB471A76B0841DA9DF867EA761B41C3D1917BB66B0841063CD119D9761B41BD72B900C96B084115655AC9C8761B41AFE282D3DE6B084101D6CC9EB9761B41015B20BEF76B084168AE8CBFAB761B41ACE42383136C08414141CD4D9F761B415ACB16DE316C08414CC33C6894761B4113682284526C084128A7B8298B761B415AA3C824756C08418B610BA983761B41DF67AA6A996C0841DB38B4F87D761B416E1C5AFCBE6C0841BFAAB9267A761B41461E387DE56C08410CD8863C78761B413F1C578E0C6D0841564CD43E78761B41BE1F66CF336D08415E5A9C2D7A761B4175029EDF5A6D08410C2A1B047E761B418E07B05E816D0841E377DAB883761B41F14BB3EDA66D0841E1E8C83D8B761B414CC40E30CB6D08415FB95C8094761B41F5875DCCED6D08415871C1699F761B41D6354B6D0E6E0841802D10DFAB761B41FE5366C22C6E084156F291C1B9761B412FA3E680486E0841AD650BEFC8761B417E7D6564616E084109341142D9761B416979862F776E0841AD516492EA761B41B0B18EAC896E0841F03355B5FC761B41E93CE9AD986E0841370E2D7E0F771B414A8E970EA46E0841370E2D7E2F7A1B414A8E970E34700841	0	50	6	3	1
2	0106000020346C000001000000010300000002000000470000005C0D6F202F7A1B4115308C01CA71084100000000607A1B4100000000D071084100000000807D1B4100000000D07108410186F434A77D1B416DFFD425CC710841CABC3F09CE7D1B41284FD3A0C0710841B7A4261DF47D1B415A79618DAD710841C491C812197E1B41F03B871A937108412C9E068F3C7E1B4193957989717108410451643A5E7E1B416E02FA2C49710841F24EDFC17D7E1B410F758A681A7108413601BCD79A7E1B416D0278AFE5700841883A4534B57E1B41E49DBE83AB70084137017D96CC7E1B4108A2C8746C700841C9CABCC4E07E1B41573C0D1E29700841F89D438DF17E1B4187239125E26F0841ADBCB0C6FE7E1B416E494D3A986F084194A76950087F1B4194797F124C6F0841B67FEA120E7F1B41020CE969FE6E084100000000107F1B4100000000B06E0841B67FEA120E7F1B41FEF31696616E084194A76950087F1B416C8680ED136E0841ADBCB0C6FE7E1B4192B6B2C5C76D0841F89D438DF17E1B4179DC6EDA7D6D0841C9CABCC4E07E1B41A9C3F2E1366D084137017D96CC7E1B41F85D378BF36C0841883A4534B57E1B411C62417CB46C08413601BCD79A7E1B4193FD87507A6C0841F24EDFC17D7E1B41F18A7597456C08410451643A5E7E1B4192FD05D3166C08412C9E068F3C7E1B416D6A8676EE6B0841C491C812197E1B4110C478E5CC6B0841B7A4261DF47D1B41A6869E72B26B0841CABC3F09CE7D1B41D8B02C5F9F6B08410186F434A77D1B4193002BDA936B084100000000807D1B4100000000906B0841B81C043E917A1B4100000000906B084192E3A503A1771B416DE3D0E2176A0841BAE1C7827A771B41FAAAE69A086A0841C1E3A87153771B412E601BF2006A084142E099302C771B41593151FB006A08418BFD612005771B41776971B6086A084172F84FA1DE761B4130A86C10186A08410FB44C12B9761B418BDF69E32E6A0841B43BF1CF94761B4185A323F74C6A08410B78A23372761B417BE57201726A08412ACAB49251761B415FC505A79D6A084102AC993D33761B4101B6407CCF6A0841D15C197F17761B4158C94706076B084182829A9BFE751B41B4962DBC436B0841978679D0E8751B4125D04408856B0841504E7153D6751B41B5469149CA6B084117C31652C7751B41BFCF54D5126C0841B67168F1BB751B41DB38B4F85D6C08417D55734DB4751B418B3C70FAAA6C084117B00D79B0751B417F38AE1CF96C0841AC98A87DB0751B417C3FCC9E476D0841BBB4385BB4751B41EB043CBF956D084118543608BC751B411D0F60BDE26D0841C6EFB471C7751B41E39766DB2D6E0841C3D1917BD6751B4197881D60766E0841BD72B900E9751B41EA0FBB98BB6E0841AFE282D3FE751B41AD6B96DAFC6E0841015B20BE17761B41FCA7CC84396F0841ACE4238333761B415E46CD01716F08415ACB16DE51761B41FBFACAC8A26F08411368228472761B41D2F20C5FCE6F08415AA3C82495761B415F631D59F36F0841DF67AA6AB9761B41D379D25B117008416E1C5AFCDE761B41931C2F1D287008416E1C5AFCFE791B41931C2F1DB87108415C0D6F202F7A1B4115308C01CA71084147000000370E2D7E0F771B414A8E970EA46E0841F03355B5FC761B41E93CE9AD986E0841AD516492EA761B41B0B18EAC896E084109341142D9761B416979862F776E0841AD650BEFC8761B417E7D6564616E084156F291C1B9761B412FA3E680486E0841802D10DFAB761B41FE5366C22C6E08415871C1699F761B41D6354B6D0E6E08415FB95C8094761B41F5875DCCED6D0841E1E8C83D8B761B414CC40E30CB6D0841E377DAB883761B41F14BB3EDA66D08410C2A1B047E761B418E07B05E816D08415E5A9C2D7A761B4175029EDF5A6D0841564CD43E78761B41BE1F66CF336D08410CD8863C78761B413F1C578E0C6D0841BFAAB9267A761B41461E387DE56C0841DB38B4F87D761B416E1C5AFCBE6C08418B610BA983761B41DF67AA6A996C084128A7B8298B761B415AA3C824756C08414CC33C6894761B4113682284526C08414141CD4D9F761B415ACB16DE316C084168AE8CBFAB761B41ACE42383136C084101D6CC9EB9761B41015B20BEF76B084115655AC9C8761B41AFE282D3DE6B0841063CD119D9761B41BD72B900C96B0841DA9DF867EA761B41C3D1917BB66B0841075A2689FC761B41C6EFB471A76B084139FCA7500F771B41185436089C6B0841C5FE309022771B41BBB4385B946B084121F04C1836771B41AC98A87D906B0841E071D4B849771B4117B00D79906B0841DDF063415D771B417D55734D946B0841C9F1D28170771B41B67168F19B6B08415D0E029F787A1B4100000000206D084100000000807D1B4100000000206D084101437A9A937D1B414A8015ED216D084165DE9F04A77D1B416C5896AF276D08415C52930EBA7D1B4153434F39316D0841E2486489CC7D1B410862BC723E6D0841164F8347DE7D1B413735433B4F6D08418228321DEF7D1B41C9FE8269636D084179A7EFE0FE7D1B4178C5BACB7A6D08419B00DE6B0D7E1B41CAFE4328956D0841449D229A1A7E1B410EB1203EB26D08419B803E4B267E1B41FCAE9BC5D16D084165655E62307E1B41D461F970F36D0841FCCEA1C6387E1B413C6E37ED166E0841575E58633F7E1B41495BD9E23B6E0841CAD33428447E1B413643C0F6616E0841DB3F7509477E1B41FF790BCB886E084100000000487E1B4100000000B06E0841DB3F7509477E1B410186F434D76E0841CAD33428447E1B41CABC3F09FE6E0841575E58633F7E1B41B7A4261D246F0841FCCEA1C6387E1B41C491C812496F084165655E62307E1B412C9E068F6C6F08419B803E4B267E1B410451643A8E6F0841449D229A1A7E1B41F24EDFC1AD6F08419B00DE6B0D7E1B413601BCD7CA6F084179A7EFE0FE7D1B41883A4534E56F08418228321DEF7D1B4137017D96FC6F0841164F8347DE7D1B41C9CABCC410700841E2486489CC7D1B41F89D438D217008415C52930EBA7D1B41ADBCB0C62E70084165DE9F04A77D1B4194A769503870084101437A9A937D1B41B67FEA123E70084100000000807D1B41000000004070084100000000607A1B410000000040700841AE863790477A1B410A18C6003D700841370E2D7E2F7A1B414A8E970E34700841370E2D7E0F771B414A8E970EA46E0841	50	100	4	2	1
3	0106000020346C00000100000001030000000200000047000000B71ADE40FE791B4129601803E474084100000000607A1B4100000000F074084100000000807D1B4100000000F0740841020CE969CE7D1B41D9FEA94BE874084194797F121C7E1B41509EA641D17408416E494D3A687E1B41B5F2C21AAB74084187239125B27E1B41E0770E3576740841573C0D1EF97E1B41252BF3123374084108A2C8743C7F1B41DC04F459E2730841E49DBE837B7F1B411FEA14D1847308416D0278AFB57F1B41DA04F05E1B7308410F758A68EA7F1B41C83B7D07A77208416E02FA2C19801B41104491E9287208419395798941801B41AE781A3CA2710841F03B871A63801B410F47224B147108415A79618D7D801B41DD929A7480700841284FD3A090801B4129F3FE24E86F08416DFFD4259C801B410518D2D34C6F084100000000A0801B4100000000B06E08416DFFD4259C801B41FBE72D2C136E0841284FD3A090801B41D70C01DB776D08415A79618D7D801B41236D658BDF6C0841F03B871A63801B41F1B8DDB44B6C08419395798941801B415287E5C3BD6B08416E02FA2C19801B41F0BB6E16376B08410F758A68EA7F1B4138C482F8B86A08416D0278AFB57F1B4126FB0FA1446A0841E49DBE837B7F1B41E115EB2EDB69084108A2C8743C7F1B4124FB0BA67D690841573C0D1EF97E1B41DBD40CED2C69084187239125B27E1B412088F1CAE96808416E494D3A687E1B414B0D3DE5B468084194797F121C7E1B41B06159BE8E680841020CE969CE7D1B41270156B47768084100000000807D1B4100000000706808417139087CC27A1B41000000007068084125C74B0702781B41DAC6A1C50F67084175C38F05B5771B41F555CD35F166084181C751E366771B415CC036E4E166084184C0336118771B41B162A2F6E166084115FBC340CA761B41EED2E26CF1660841E3F09F427D761B416150D920106708411D68992432761B4117BFD3C63D6708416977E29FE9751B410A4747EE7967084116F04467A4751B41F5CAE502C46708415394692563751B41BD8A0B4E1B6808410458337B26751B41026C81F87E680841A2B932FEEE741B41AF928F0CEE68084105053537BD741B41692D5B78676908412E0DF3A091741B414BA08910EA690841A19CE2A66C741B416A8D2293746A08412D862DA44E741B417D9FA9AA056B08416DE3D0E237741B41B67168F19B6B0841FAAAE69A28741B411779E0F4356C08412E601BF220741B41FE705C39D26C0841593151FB20741B41F87E983D6F6D0841776971B628741B41D509787E0B6E084130A86C1038741B413A1EC07AA56E08418BDF69E34E741B41C52FCDB63B6F084185A323F76C741B412F113BC0CC6F08417BE5720192741B41D31F7631577008415FC505A7BD741B4159D72CB5D970084101B6407CEF741B41F84F99095371084158C9470627751B41BD8C9A03C2710841B4962DBC63751B41F7F595912572084125D04408A5751B41A3E519BE7C720841B5469149EA751B41BFC63AB2C6720841BFCF54D532761B41A5F3A4B702730841DB38B4F87D761B4126395E3A30730841DB38B4F89D791B4126395E3AC0740841B71ADE40FE791B4129601803E4740841470000006E1C5AFCDE761B41931C2F1D28700841DF67AA6AB9761B41D379D25B117008415AA3C82495761B415F631D59F36F08411368228472761B41D2F20C5FCE6F08415ACB16DE51761B41FBFACAC8A26F0841ACE4238333761B415E46CD01716F0841015B20BE17761B41FCA7CC84396F0841AFE282D3FE751B41AD6B96DAFC6E0841BD72B900E9751B41EA0FBB98BB6E0841C3D1917BD6751B4197881D60766E0841C6EFB471C7751B41E39766DB2D6E084118543608BC751B411D0F60BDE26D0841BBB4385BB4751B41EB043CBF956D0841AC98A87DB0751B417C3FCC9E476D084117B00D79B0751B417F38AE1CF96C08417D55734DB4751B418B3C70FAAA6C0841B67168F1BB751B41DB38B4F85D6C084117C31652C7751B41BFCF54D5126C0841504E7153D6751B41B5469149CA6B0841978679D0E8751B4125D04408856B084182829A9BFE751B41B4962DBC436B0841D15C197F17761B4158C94706076B084102AC993D33761B4101B6407CCF6A08412ACAB49251761B415FC505A79D6A08410B78A23372761B417BE57201726A0841B43BF1CF94761B4185A323F74C6A08410FB44C12B9761B418BDF69E32E6A084172F84FA1DE761B4130A86C10186A08418BFD612005771B41776971B6086A084142E099302C771B41593151FB006A0841C1E3A87153771B412E601BF2006A0841BAE1C7827A771B41FAAAE69A086A084192E3A503A1771B416DE3D0E2176A0841B81C043E917A1B4100000000906B084100000000807D1B4100000000906B08410186F434A77D1B4193002BDA936B0841CABC3F09CE7D1B41D8B02C5F9F6B0841B7A4261DF47D1B41A6869E72B26B0841C491C812197E1B4110C478E5CC6B08412C9E068F3C7E1B416D6A8676EE6B08410451643A5E7E1B4192FD05D3166C0841F24EDFC17D7E1B41F18A7597456C08413601BCD79A7E1B4193FD87507A6C0841883A4534B57E1B411C62417CB46C084137017D96CC7E1B41F85D378BF36C0841C9CABCC4E07E1B41A9C3F2E1366D0841F89D438DF17E1B4179DC6EDA7D6D0841ADBCB0C6FE7E1B4192B6B2C5C76D084194A76950087F1B416C8680ED136E0841B67FEA120E7F1B41FEF31696616E084100000000107F1B4100000000B06E0841B67FEA120E7F1B41020CE969FE6E084194A76950087F1B4194797F124C6F0841ADBCB0C6FE7E1B416E494D3A986F0841F89D438DF17E1B4187239125E26F0841C9CABCC4E07E1B41573C0D1E2970084137017D96CC7E1B4108A2C8746C700841883A4534B57E1B41E49DBE83AB7008413601BCD79A7E1B416D0278AFE5700841F24EDFC17D7E1B410F758A681A7108410451643A5E7E1B416E02FA2C497108412C9E068F3C7E1B419395798971710841C491C812197E1B41F03B871A93710841B7A4261DF47D1B415A79618DAD710841CABC3F09CE7D1B41284FD3A0C07108410186F434A77D1B416DFFD425CC71084100000000807D1B4100000000D071084100000000607A1B4100000000D07108415C0D6F202F7A1B4115308C01CA7108416E1C5AFCFE791B41931C2F1DB87108416E1C5AFCDE761B41931C2F1D28700841	100	200	0	0	0
4	0106000020346C0000010000000103000000020000004700000012284D61CD791B413E90A404FE77084100000000607A1B41000000001078084100000000807D1B4100000000107808410392DD9EF57D1B4146FE7E71047808415E36BF1B6A7E1B4178ED79E2E177084125EE7357DC7E1B410F6C24A8A87708414BB559384B7F1B41CFB3954F5977084183DA13ADB57F1B41B8C06C9CF47608410CF32CAF1A801B414907EE867B760841D6EC9D4579801B412E5F9F39EF750841A3033487D0801B414707680E5175084197AFCF9C1F811B41ACD93B8BA2740841A50377C365811B4119E6595EE57308415C60364EA2811B4105B5275A1B730841E8D9CAA7D4811B41966AB3704672084108361254FC811B414BDCE7AE68710841BCF63CF118821B41BD6C7E3784700841237FBF382A821B410724BB3D9B6F08410000000030821B4100000000B06E0841237FBF382A821B41F9DB44C2C46D0841BCF63CF118821B41439381C8DB6C084108361254FC811B41B5231851F76B0841E8D9CAA7D4811B416A954C8F196B08415C60364EA2811B41FB4AD8A5446A0841A50377C365811B41E719A6A17A69084197AFCF9C1F811B415426C474BD680841A3033487D0801B41B9F897F10E680841D6EC9D4579801B41D2A060C6706708410CF32CAF1A801B41B7F81179E466084183DA13ADB57F1B41483F93636B6608414BB559384B7F1B41314C6AB00666084125EE7357DC7E1B41F193DB57B76508415E36BF1B6A7E1B418812861D7E6508410392DD9EF57D1B41BA01818E5B65084100000000807D1B41000000005065084129560CBAF37A1B410000000050650841B7AAF10A63781B4147AA72A8076408412FA55788EF771B41EF00B4D0D963084142ABFA547A771B418B2052D6C2630841C6A0CD9104771B410A94F3F1C2630841A0F825618F761B41653C5423DA63084155E9EFE31B761B4191F84531086408412C1CE636AB751B41A29E3DAA4C6408411DB3D36F3E751B418FEA6AE5A66408412268E79AD6741B4170B05804166508417D5E1EB874741B411C5011F5986508410604CDB819741B410422C2742E66084172164C7DC6731B41075CD712D56608418787CFD27B731B411DC488348B670841C5936C713A731B417070CE184F680841F1EA53FA02731B411FD4B3DC1E690841444944F6D5721B413C6FFE7FF8690841235539D4B3721B4192AA1CEAD96A084177005AE89C721B41A2B550EFC06B08414510296B91721B417CA90A56AB6C084105CAF97891721B4175BE64DC966D0841321EAA119D721B41C00EB43D816E084149FCA218B4721B41562D2038686F084151CF1E55D6721B41A8C73392497008414875B57203731B41C69958202371084138582C023B731B41BD2F31CAF27108410EA8887A7C731B410643C38FB67208410211613AC7731B41F4F7658E6C73084104AE6B891A741B411BD36705137408410E62449A75741B41F2F0605AA87408413838678CD7741B4175D8261D2B7508410FEA596E3F751B411E2A580B9A7508419E37FF3FAC751B41786D7713F475084149550EF51C761B41B9558D573876084149550EF53C791B41B9558D57C877084112284D61CD791B413E90A404FE77084147000000DB38B4F87D761B4126395E3A30730841BFCF54D532761B41A5F3A4B702730841B5469149EA751B41BFC63AB2C672084125D04408A5751B41A3E519BE7C720841B4962DBC63751B41F7F595912572084158C9470627751B41BD8C9A03C271084101B6407CEF741B41F84F9909537108415FC505A7BD741B4159D72CB5D97008417BE5720192741B41D31F76315770084185A323F76C741B412F113BC0CC6F08418BDF69E34E741B41C52FCDB63B6F084130A86C1038741B413A1EC07AA56E0841776971B628741B41D509787E0B6E0841593151FB20741B41F87E983D6F6D08412E601BF220741B41FE705C39D26C0841FAAAE69A28741B411779E0F4356C08416DE3D0E237741B41B67168F19B6B08412D862DA44E741B417D9FA9AA056B0841A19CE2A66C741B416A8D2293746A08412E0DF3A091741B414BA08910EA69084105053537BD741B41692D5B7867690841A2B932FEEE741B41AF928F0CEE6808410458337B26751B41026C81F87E6808415394692563751B41BD8A0B4E1B68084116F04467A4751B41F5CAE502C46708416977E29FE9751B410A4747EE796708411D68992432761B4117BFD3C63D670841E3F09F427D761B416150D9201067084115FBC340CA761B41EED2E26CF166084184C0336118771B41B162A2F6E166084181C751E366771B415CC036E4E166084175C38F05B5771B41F555CD35F166084125C74B0702781B41DAC6A1C50F6708417139087CC27A1B41000000007068084100000000807D1B410000000070680841020CE969CE7D1B41270156B47768084194797F121C7E1B41B06159BE8E6808416E494D3A687E1B414B0D3DE5B468084187239125B27E1B412088F1CAE9680841573C0D1EF97E1B41DBD40CED2C69084108A2C8743C7F1B4124FB0BA67D690841E49DBE837B7F1B41E115EB2EDB6908416D0278AFB57F1B4126FB0FA1446A08410F758A68EA7F1B4138C482F8B86A08416E02FA2C19801B41F0BB6E16376B08419395798941801B415287E5C3BD6B0841F03B871A63801B41F1B8DDB44B6C08415A79618D7D801B41236D658BDF6C0841284FD3A090801B41D70C01DB776D08416DFFD4259C801B41FBE72D2C136E084100000000A0801B4100000000B06E08416DFFD4259C801B410518D2D34C6F0841284FD3A090801B4129F3FE24E86F08415A79618D7D801B41DD929A7480700841F03B871A63801B410F47224B147108419395798941801B41AE781A3CA27108416E02FA2C19801B41104491E9287208410F758A68EA7F1B41C83B7D07A77208416D0278AFB57F1B41DA04F05E1B730841E49DBE837B7F1B411FEA14D18473084108A2C8743C7F1B41DC04F459E2730841573C0D1EF97E1B41252BF3123374084187239125B27E1B41E0770E35767408416E494D3A687E1B41B5F2C21AAB74084194797F121C7E1B41509EA641D1740841020CE969CE7D1B41D9FEA94BE874084100000000807D1B4100000000F074084100000000607A1B4100000000F0740841B71ADE40FE791B4129601803E4740841DB38B4F89D791B4126395E3AC0740841DB38B4F87D761B4126395E3A30730841	200	300	2	1	0
5	0106000020346C0000010000000103000000020000004700000024509AC23A791B417D2049094C81084100000000607A1B41000000007081084100000000807D1B4100000000708108410724BB3D6B7E1B418CFCFDE258810841BD6C7E37547F1B41F0DAF3C4138108414BDCE7AE38801B411FD84850A1800841966AB37016811B419F672B9F0280084105B5275AEB811B416F81D938397F084119E6595EB5821B41930EDC0D477E0841ACD93B8B72831B415CBE3E732E7D08414707680E21841B418D0ED01CF27B08412E5F9F39BF841B4157B37716957A08414907EE864B851B4131CCB3BC1A790841B8C06C9CC4851B410A6A4FB486770841CFB3954F29861B412CD566E1DC7508410F6C24A878861B4196B8CF5D2174084178ED79E2B1861B417AD9FC6E5872084146FE7E71D4861B410E48767B8670084100000000E0861B4100000000B06E084146FE7E71D4861B41F2B78984D96C084178ED79E2B1861B4186260391076B08410F6C24A878861B416A4730A23E690841CFB3954F29861B41D42A991E83670841B8C06C9CC4851B41F695B04BD96508414907EE864B851B41CF334C43456408412E5F9F39BF841B41A94C88E9CA6208414707680E21841B4173F12FE36D610841ACD93B8B72831B41A441C18C3160084119E6595EB5821B416DF123F2185F084105B5275AEB811B41917E26C7265E0841966AB37016811B416198D4605D5D08414BDCE7AE38801B41E127B7AFBE5C0841BD6C7E37547F1B4110250C3B4C5C08410724BB3D6B7E1B417403021D075C084100000000807D1B4100000000F05B084154AC1874877B1B4100000000F05B08416E55E31586791B418D54E550EF5A08415E4AAF109F781B41DE0168A1935A08418456F5A9B4771B411541A4AC655A08418B419B23C9761B411428E7E3655A084140F14BC2DE751B41CA78A846945A0841AAD2DFC7F7741B4122F18B62F05A08415838CC6D16741B41453D7B54795B08413A66A7DF3C731B411FD5D5CA2D5C084143D0CE356D721B41E060B1080C5D0841FABC3C70A9711B4138A022EA115E08410C089A71F3701B41074484E93C5F0841E52C98FA4C701B410EB8AE258A6008410E0F9FA5B76F1B413A881169F66108418B27D9E2346F1B41E1E09C317E630841E2D5A7F4C56E1B413EA867B91D650841889288EC6B6E1B4178DEFCFFD066084147AA72A8276E1B41235539D493680841EF00B4D0F96D1B41446BA1DE616A08418B2052D6E26D1B41F95215AC366C08410A94F3F1E26D1B41E97CC9B80D6E0841653C5423FA6D1B417F1D687BE26F084191F84531286E1B41AD5A4070B0710841A29E3DAA6C6E1B41508F6724737308418FEA6AE5C66E1B418D33B1402675084170B05804366F1B417A5F6294C57608411C5011F5B86F1B410C86861F4D7808410422C2744E701B41E9EFCB1CB9790841075CD712F5701B4136A6CF0A067B08411DC48834AB711B41E5E1C1B4307C08417070CE186F721B41EAB04D3A367D08411FD4B3DC3E731B413C54B016147E08413C6FFE7F18741B41EFDAEE26C87E084192AA1CEAF9741B4173AB1AAF507F084192AA1CEA19781B4173AB1AAFE080084124509AC23A791B417D2049094C8108414700000049550EF51C761B41B9558D57387608419E37FF3FAC751B41786D7713F47508410FEA596E3F751B411E2A580B9A7508413838678CD7741B4175D8261D2B7508410E62449A75741B41F2F0605AA874084104AE6B891A741B411BD36705137408410211613AC7731B41F4F7658E6C7308410EA8887A7C731B410643C38FB672084138582C023B731B41BD2F31CAF27108414875B57203731B41C69958202371084151CF1E55D6721B41A8C733924970084149FCA218B4721B41562D2038686F0841321EAA119D721B41C00EB43D816E084105CAF97891721B4175BE64DC966D08414510296B91721B417CA90A56AB6C084177005AE89C721B41A2B550EFC06B0841235539D4B3721B4192AA1CEAD96A0841444944F6D5721B413C6FFE7FF8690841F1EA53FA02731B411FD4B3DC1E690841C5936C713A731B417070CE184F6808418787CFD27B731B411DC488348B67084172164C7DC6731B41075CD712D56608410604CDB819741B410422C2742E6608417D5E1EB874741B411C5011F5986508412268E79AD6741B4170B05804166508411DB3D36F3E751B418FEA6AE5A66408412C1CE636AB751B41A29E3DAA4C64084155E9EFE31B761B4191F8453108640841A0F825618F761B41653C5423DA630841C6A0CD9104771B410A94F3F1C263084142ABFA547A771B418B2052D6C26308412FA55788EF771B41EF00B4D0D9630841B7AAF10A63781B4147AA72A80764084129560CBAF37A1B41000000005065084100000000807D1B4100000000506508410392DD9EF57D1B41BA01818E5B6508415E36BF1B6A7E1B418812861D7E65084125EE7357DC7E1B41F193DB57B76508414BB559384B7F1B41314C6AB00666084183DA13ADB57F1B41483F93636B6608410CF32CAF1A801B41B7F81179E4660841D6EC9D4579801B41D2A060C670670841A3033487D0801B41B9F897F10E68084197AFCF9C1F811B415426C474BD680841A50377C365811B41E719A6A17A6908415C60364EA2811B41FB4AD8A5446A0841E8D9CAA7D4811B416A954C8F196B084108361254FC811B41B5231851F76B0841BCF63CF118821B41439381C8DB6C0841237FBF382A821B41F9DB44C2C46D08410000000030821B4100000000B06E0841237FBF382A821B410724BB3D9B6F0841BCF63CF118821B41BD6C7E378470084108361254FC811B414BDCE7AE68710841E8D9CAA7D4811B41966AB370467208415C60364EA2811B4105B5275A1B730841A50377C365811B4119E6595EE573084197AFCF9C1F811B41ACD93B8BA2740841A3033487D0801B414707680E51750841D6EC9D4579801B412E5F9F39EF7508410CF32CAF1A801B414907EE867B76084183DA13ADB57F1B41B8C06C9CF47608414BB559384B7F1B41CFB3954F5977084125EE7357DC7E1B410F6C24A8A87708415E36BF1B6A7E1B4178ED79E2E17708410392DD9EF57D1B4146FE7E710478084100000000807D1B41000000001078084100000000607A1B41000000001078084112284D61CD791B413E90A404FE77084149550EF53C791B41B9558D57C877084149550EF51C761B41B9558D5738760841	300	600	2	1	0
\.

COPY results.distribution (fid, id, option, name, imd_quintile, households, increased, decreased, unchanged, net_winners, pv) FROM stdin;
1	\N	ds	\N	\N	14	14.16	14.16	4.72	0	-63151.290732
\.

COPY results.links (fid, geom, id, name, mode, scheme, emission_dm_2027, emission_ds_2027, emission_dm_2042, emission_ds_2042, change_ds_2027, change_ds_2042, open_dm_2027, flow_dm_2027, speed_dm_2027, heavy_pct_dm_2027, open_ds_2027, flow_ds_2027, speed_ds_2027, heavy_pct_ds_2027, open_dm_2042, flow_dm_2042, speed_dm_2042, heavy_pct_dm_2042, open_ds_2042, flow_ds_2042, speed_ds_2042, heavy_pct_ds_2042) FROM stdin;
1	0105000020346C00000100000001020000000200000000000000B0751B4100000000006A084100000000107F1B4100000000006A0841	R1	High Street	road	f	68.6	63.1	68.6	63.1	-5.5	-5.5	t	16000	50	9	t	4500	50	9	t	16000	50	9	t	4500	50	9
2	0105000020346C0000010000000102000000030000000000000040771B4100000000206D084100000000607A1B4100000000B06E084100000000807D1B4100000000B06E0841	R2	Bypass	road	t	\N	71.7	\N	71.7	\N	\N	f	\N	\N	\N	t	14000	90	11	f	\N	\N	\N	t	14000	90	11
\.

COPY results.noisegis_layers (name, relation, published) FROM stdin;
receptors	results.receptors	t
valuation	results.valuation	t
annoyance	results.annoyance	t
distribution	results.distribution	t
sensitive_receptors	results.sensitive_receptors	t
corridors	results.corridors	t
links	results.links	t
\.

COPY results.noisegis_migrations (series, version, applied_at) FROM stdin;
results	1	2026-12-20 05:46:10.902528+00
results	2	2026-12-20 05:46:10.902528+00
\.

COPY results.noisegis_runs (id, started_at, ended_at, status, version, settings, inputs, fingerprint, summary, error, backend_pid) FROM stdin;
1	2026-12-20 05:46:10.97342+00	2026-12-20 05:46:19.9285+00	succeeded	0.1.0	{"output":{"postgis":"results"},"receptors":{"defaults":{"households":2},"fields":{"id":"ref"},"geometry_column":"geom","source":"postgis:inputs.receptors","values":{"use":{"*":"other","house":"dwelling","primary":"school","surgery":"hospital"}}},"roads":{"join":[{"key":"id","query":"SELECT * FROM inputs.roads_join_1"}],"query":"SELECT * FROM inputs.roads"},"scheme":{"crs":"EPSG:27700","name":"Invented town, from the database","years":[2027,2042]},"tiles":{"store_mb":0,"worker_wait":300}}	[{"name":"roads","source":"the query for roads.query","sha256":"a800d925b1c2d5c9edb11e0fbad10159f5bcde1dc70eafa51c00c74b0d31f4a8","features":2},{"name":"roads.join.1","source":"the query for roads.join.1.query","sha256":"5bc3e62b434b7aeb63a808ef95ef8ee05d832f2d5c8a8e51ca5557a886f57a36","features":2},{"name":"receptors","source":"inputs.receptors","sha256":"7520594e5efd3acb477880cce45a8c414ef3e9acb232b4406f2d345fad273947","features":10}]	4fadb9c135fdacd105b62a9d8d0708a1f3fb3f517b30212516bbe13df296f455	{\n  "format": 1,\n  "scheme": "Invented town, from the database",\n  "households": 14,\n  "options": {\n    "ds": {\n      "annual_benefit": {\n        "2027": -2645.9,\n        "2042": -2645.9\n      },\n      "pv": -63151.29,\n      "pv_exact": -53854.38,\n      "price_year": 2002,\n      "annoyed": {\n        "dm": 5.876,\n        "ds": 8.284,\n        "change": 2.407\n      },\n      "households_above_68": 4,\n      "comments": [\n        "In 2042, noise falls by more than 1 dB for 6 households and rises for 6.",\n        "Above 68 dB LAeq,18h, where noise insulation may be an issue: 4 households with the scheme, and 2 without it.",\n        "At night (Lnight), noise falls by more than 1 dB for 4 households and rises for 8. For 2 of those it rises by night only. Night levels from roads are estimated from their 18-hour traffic.",\n        "The School (school), within 600 m of the scheme: down 3.0 dB, from 64.3 dB to 61.3 dB, in 2042.",\n        "The Surgery (hospital), within 600 m of the scheme: up 6.1 dB, from 61.2 dB to 67.3 dB, in 2042.",\n        "The scheme removes 2 households and adds 0. Each is taken to live at 55 dB elsewhere in the case that lacks it.",\n        "The values are tag-2011, which DfT has since replaced with separate values for amenity, health and sleep.",\n        "Quiet and tranquil areas are not assessed here: they belong to the landscape appraisal."\n      ],\n      "households_above_80": 0,\n      "households_by_day": {\n        "increased": 6,\n        "decreased": 6,\n        "unchanged": 2\n      },\n      "households_by_night": {\n        "increased": 8,\n        "decreased": 4,\n        "unchanged": 2\n      },\n      "annoyed_by_mode": {\n        "road": {\n          "dm": 5.876,\n          "ds": 8.284,\n          "change": 2.407\n        }\n      },\n      "highly_annoyed": {\n        "road": {\n          "dm": 4.675,\n          "ds": 6.942,\n          "change": 2.267\n        }\n      },\n      "highly_sleep_disturbed": {\n        "road": {\n          "dm": 1.424,\n          "ds": 2.347,\n          "change": 0.923\n        }\n      },\n      "sensitivity": {\n        "exact": {\n          "pv": -53854.38,\n          "annoyed_change": 2.096\n        },\n        "1dB": {\n          "pv": -53377.51,\n          "annoyed_change": 2.077\n        },\n        "3dB": {\n          "pv": -63151.29,\n          "annoyed_change": 2.407\n        },\n        "5dB": {\n          "pv": -63203.8,\n          "annoyed_change": 2.384\n        },\n        "plus_2dB": {\n          "pv": -50818.9,\n          "annoyed_change": 2.006\n        },\n        "minus_2dB": {\n          "pv": -53425.24,\n          "annoyed_change": 1.912\n        },\n        "exact_plus_2dB": {\n          "pv": -57008.72,\n          "annoyed_change": 2.214\n        },\n        "exact_minus_2dB": {\n          "pv": -50871.41,\n          "annoyed_change": 1.798\n        }\n      },\n      "distribution": [\n        {\n          "quintile": 1,\n          "increased": 0,\n          "decreased": 0,\n          "unchanged": 0,\n          "net_winners": 0,\n          "share_of_net_pct": 0,\n          "share_of_population_pct": 0,\n          "assessment": "Not assessed"\n        },\n        {\n          "quintile": 2,\n          "increased": 0,\n          "decreased": 0,\n          "unchanged": 0,\n          "net_winners": 0,\n          "share_of_net_pct": 0,\n          "share_of_population_pct": 0,\n          "assessment": "Not assessed"\n        },\n        {\n          "quintile": 3,\n          "increased": 0,\n          "decreased": 0,\n          "unchanged": 0,\n          "net_winners": 0,\n          "share_of_net_pct": 0,\n          "share_of_population_pct": 0,\n          "assessment": "Not assessed"\n        },\n        {\n          "quintile": 4,\n          "increased": 0,\n          "decreased": 0,\n          "unchanged": 0,\n          "net_winners": 0,\n          "share_of_net_pct": 0,\n          "share_of_population_pct": 0,\n          "assessment": "Not assessed"\n        },\n        {\n          "quintile": 5,\n          "increased": 0,\n          "decreased": 0,\n          "unchanged": 0,\n          "net_winners": 0,\n          "share_of_net_pct": 0,\n          "share_of_population_pct": 0,\n          "assessment": "Not assessed"\n        }\n      ],\n      "distribution_unassigned": {\n        "increased": 14.16,\n        "decreased": 14.16,\n        "unchanged": 4.72,\n        "net_winners": 0\n      },\n      "distribution_screening": {\n        "people_affected": 28.32,\n        "zones_affected": 0,\n        "affected_by_quintile": [\n          0,\n          0,\n          0,\n          0,\n          0\n        ],\n        "full_appraisal_indicated": true\n      }\n    }\n  },\n  "values": {\n    "name": "tag-2011",\n    "year": 2002,\n    "superseded": true,\n    "base_year": 2002,\n    "resolution": "3dB"\n  },\n  "household_account": {\n    "from_zones": 0,\n    "from_receptors": 14,\n    "assumed": 0,\n    "in_study_area": 14,\n    "outside_study_area": 0,\n    "unplaced": 0\n  },\n  "warnings": [\n    {\n      "code": "building_height_defaulted",\n      "count": 1,\n      "message": "receptors: buildings have no height, and were taken as 8 m (acoustics.building_height).",\n      "examples": [\n        "H3"\n      ]\n    },\n    {\n      "code": "no_source_in_range",\n      "count": 1,\n      "message": "receptors: in some scenario no source is within acoustics.search_radius. The level is empty there, and counts as below 45 dB.",\n      "examples": [\n        "H7"\n      ]\n    }\n  ],\n  "run": {\n    "version": "0.1.0",\n    "inputs": [\n      {\n        "name": "roads",\n        "source": "the query for roads.query",\n        "sha256": "a800d925b1c2d5c9edb11e0fbad10159f5bcde1dc70eafa51c00c74b0d31f4a8",\n        "features": 2\n      },\n      {\n        "name": "roads.join.1",\n        "source": "the query for roads.join.1.query",\n        "sha256": "5bc3e62b434b7aeb63a808ef95ef8ee05d832f2d5c8a8e51ca5557a886f57a36",\n        "features": 2\n      },\n      {\n        "name": "receptors",\n        "source": "inputs.receptors",\n        "sha256": "7520594e5efd3acb477880cce45a8c414ef3e9acb232b4406f2d345fad273947",\n        "features": 10\n      }\n    ],\n    "points_predicted": 62,\n    "points_reused": 0,\n    "tiles_predicted": 2,\n    "tiles_reused": 0,\n    "seconds": {\n      "read": 2.974,\n      "predict": 2.554,\n      "appraise": 0.407,\n      "write": 2.444\n    }\n  }\n}\n	\N	20310
2	2026-12-20 05:46:23.026596+00	2026-12-20 05:46:24.565804+00	skipped	0.1.0	{"output":{"postgis":"results"},"receptors":{"defaults":{"households":2},"fields":{"id":"ref"},"geometry_column":"geom","source":"postgis:inputs.receptors","values":{"use":{"*":"other","house":"dwelling","primary":"school","surgery":"hospital"}}},"roads":{"join":[{"key":"id","query":"SELECT * FROM inputs.roads_join_1"}],"query":"SELECT * FROM inputs.roads"},"scheme":{"crs":"EPSG:27700","name":"Invented town, from the database","years":[2027,2042]},"tiles":{"store_mb":0,"worker_wait":300}}	[{"name":"roads","source":"the query for roads.query","sha256":"a800d925b1c2d5c9edb11e0fbad10159f5bcde1dc70eafa51c00c74b0d31f4a8","features":2},{"name":"roads.join.1","source":"the query for roads.join.1.query","sha256":"5bc3e62b434b7aeb63a808ef95ef8ee05d832f2d5c8a8e51ca5557a886f57a36","features":2},{"name":"receptors","source":"inputs.receptors","sha256":"7520594e5efd3acb477880cce45a8c414ef3e9acb232b4406f2d345fad273947","features":10}]	4fadb9c135fdacd105b62a9d8d0708a1f3fb3f517b30212516bbe13df296f455	\N	\N	20360
3	2026-12-20 05:46:26.614532+00	2026-12-20 05:46:27.97715+00	failed	0.1.0	{"output":{"postgis":"results"},"receptors":{"defaults":{"households":2},"fields":{"id":"ref"},"geometry_column":"geom","source":"postgis:inputs.receptors","values":{"use":{"*":"other","house":"dwelling","primary":"school","surgery":"hospital"}}},"roads":{"fields":{"flow":"no_such_column"},"join":[{"key":"id","query":"SELECT * FROM inputs.roads_join_1"}],"query":"SELECT * FROM inputs.roads"},"scheme":{"crs":"EPSG:27700","name":"Invented town, from the database","years":[2027,2042]},"tiles":{"store_mb":0,"worker_wait":300}}	\N	\N	\N	--set: roads.fields.flow names the column "no_such_column", which the query for roads.query does not have. The nearest is "scheme". Choose from: fid, id, name, width, lanes, surface, texture_depth, height, tunnel, motorway, scheme, wkt, present_dm, flow_dm, flow_ds, speed, heavy_pct, gradient.	20377
\.

COPY results.receptors (fid, geom, id, name, use, households, zone, imd_quintile, status, in_study_area, distance_m, level_dm_2027, level_ds_2027, level_dm_2042, level_ds_2042, band_dm_2027, band_ds_2027, band_dm_2042, band_ds_2042, la10_dm_2027, la10_ds_2027, la10_dm_2042, la10_ds_2042, rail_dm_2027, rail_ds_2027, rail_dm_2042, rail_ds_2042, laeq16h_dm_2027, laeq16h_ds_2027, laeq16h_dm_2042, laeq16h_ds_2042, lden_dm_2027, lden_ds_2027, lden_dm_2042, lden_ds_2042, lnight_dm_2027, lnight_ds_2027, lnight_dm_2042, lnight_ds_2042, dominant_link_dm_2027, dominant_link_ds_2027, dominant_link_dm_2042, dominant_link_ds_2042) FROM stdin;
1	0106000020346C0000010000000103000000010000000500000000000000D0781B4100000000606A08410000000000791B4100000000606A08410000000000791B4100000000B06A084100000000D0781B4100000000B06A084100000000D0781B4100000000606A0841	H1	Mill House	dwelling	2	\N	\N	ok	t	99.9	71.6	66.1	71.6	66.1	69-71.9	66-68.9	69-71.9	66-68.9	74.1	68.6	74.1	68.6	\N	\N	\N	\N	72.1	66.6	72.1	66.6	70.1	65.2	70.1	65.2	60.7	56	60.7	56	R1	R1	R1	R1
2	0106000020346C000001000000010300000001000000050000000000000098791B4100000000C86A084100000000E8791B4100000000C86A084100000000E8791B4100000000286B08410000000098791B4100000000286B08410000000098791B4100000000C86A0841	H2	Mill Flats	dwelling	2	\N	\N	ok	t	97.5	67.2	61.7	67.2	61.7	66-68.9	60-62.9	66-68.9	60-62.9	69.7	64.2	69.7	64.2	\N	\N	\N	\N	67.7	62.2	67.7	62.2	66	61	66	61	56.7	51.9	56.7	51.9	R1	R1	R1	R1
3	0106000020346C0000010000000103000000010000000500000000000000B07A1B4100000000D067084100000000D87A1B4100000000D067084100000000D87A1B41000000002068084100000000B07A1B41000000002068084100000000B07A1B4100000000D0670841	H3	Station Cottage	dwelling	2	\N	\N	ok	t	208.6	61.9	58.7	61.9	58.7	60-62.9	57-59.9	60-62.9	57-59.9	64.4	61.2	64.4	61.2	\N	\N	\N	\N	62.4	59.2	62.4	59.2	61.2	60.9	61.2	60.9	52	53.2	52	53.2	R1	R1	R1	R1
4	0106000020346C0000010000000103000000010000000500000000000000507B1B4100000000106E084100000000787B1B4100000000106E084100000000787B1B4100000000606E084100000000507B1B4100000000606E084100000000507B1B4100000000106E0841	H4	Field View	dwelling	2	\N	\N	ok	t	10	55.8	75.7	55.8	75.7	54-56.9	75-77.9	54-56.9	75-77.9	58.3	78.2	58.3	78.2	\N	\N	\N	\N	56.3	76.2	56.3	76.2	55.5	77.8	55.5	77.8	46.4	70.1	46.4	70.1	R1	R2	R1	R2
5	0106000020346C0000010000000103000000010000000500000000000000687C1B4100000000C86F084100000000907C1B4100000000C86F084100000000907C1B41000000001870084100000000687C1B41000000001870084100000000687C1B4100000000C86F0841	H5	Field End	dwelling	2	\N	\N	ok	t	35	53	68.3	53	68.3	51-53.9	66-68.9	51-53.9	66-68.9	55.5	70.8	55.5	70.8	\N	\N	\N	\N	53.5	68.8	53.5	68.8	53	71.1	53	71.1	43.9	63.6	43.9	63.6	R1	R2	R1	R2
6	0106000020346C0000010000000103000000010000000500000000000000607A1B4100000000906E084100000000807A1B4100000000906E084100000000807A1B4100000000D06E084100000000607A1B4100000000D06E084100000000607A1B4100000000906E0841	H6	Toll Cottage	dwelling	2	\N	\N	absent	t	0	54.9	\N	54.9	\N	54-56.9	\N	54-56.9	\N	57.4	\N	57.4	\N	\N	\N	\N	\N	55.4	\N	55.4	\N	54.7	\N	54.7	\N	45.6	\N	45.6	\N	R1	\N	R1	\N
7	0106000020346C0000010000000103000000010000000500000000000000607A1B4100000000E07F084100000000907A1B4100000000E07F084100000000907A1B41000000004080084100000000607A1B41000000004080084100000000607A1B4100000000E07F0841	H7	Far Farm	dwelling	2	\N	\N	no_source_in_range	t	550	\N	46.4	\N	46.4	\N	45-47.9	\N	45-47.9	\N	48.9	\N	48.9	\N	\N	\N	\N	\N	46.9	\N	46.9	\N	51.4	\N	51.4	\N	44.6	\N	44.6	\N	R2	\N	R2
8	0106000020346C0000010000000103000000010000000500000000000000F07B1B4100000000406B084100000000687C1B4100000000406B084100000000687C1B4100000000B86B084100000000F07B1B4100000000B86B084100000000F07B1B4100000000406B0841	S1	The School	school	0	\N	\N	ok	t	95	64.3	61.3	64.3	61.3	63-65.9	60-62.9	63-65.9	60-62.9	66.8	63.8	66.8	63.8	\N	\N	\N	\N	64.8	61.8	64.8	61.8	63.3	64.9	63.3	64.9	54.1	57.6	54.1	57.6	R1	R2	R1	R2
9	0106000020346C000001000000010300000001000000050000000000000008781B4100000000E06B08410000000044781B4100000000E06B08410000000044781B4100000000586C08410000000008781B4100000000586C08410000000008781B4100000000E06B0841	S2	The Surgery	hospital	0	\N	\N	ok	t	36.4	61.2	67.3	61.2	67.3	60-62.9	66-68.9	60-62.9	66-68.9	63.7	69.8	63.7	69.8	\N	\N	\N	\N	61.7	67.8	61.7	67.8	60.5	70.3	60.5	70.3	51.3	62.8	51.3	62.8	R1	R2	R1	R2
10	0106000020346C000001000000010300000001000000050000000000000020791B4100000000386908410000000070791B4100000000386908410000000070791B4100000000886908410000000020791B4100000000886908410000000020791B410000000038690841	X1	The Shop	other	0	\N	\N	ok	t	140.7	70.3	65.4	70.3	65.4	69-71.9	63-65.9	69-71.9	63-65.9	72.8	67.9	72.8	67.9	\N	\N	\N	\N	70.8	65.9	70.8	65.9	68.9	65.4	68.9	65.4	59.5	56.9	59.5	56.9	R1	R1	R1	R1
\.

COPY results.sensitive_receptors (fid, geom, id, option, name, use, status, distance_m, within_study_distance, year, level_dm, level_ds, change_db) FROM stdin;
1	0106000020346C0000010000000103000000010000000500000000000000F07B1B4100000000406B084100000000687C1B4100000000406B084100000000687C1B4100000000B86B084100000000F07B1B4100000000B86B084100000000F07B1B4100000000406B0841	S1	ds	The School	school	existing	95	t	2042	64.3	61.3	-3
2	0106000020346C000001000000010300000001000000050000000000000008781B4100000000E06B08410000000044781B4100000000E06B08410000000044781B4100000000586C08410000000008781B4100000000586C08410000000008781B4100000000E06B0841	S2	ds	The Surgery	hospital	existing	36.4	t	2042	61.2	67.3	6.1
\.

COPY results.valuation (fid, geom, id, option, households, change_db, benefit_2027, benefit_2042, pv, pv_exact) FROM stdin;
1	0106000020346C0000010000000103000000010000000500000000000000D0781B4100000000606A08410000000000791B4100000000606A08410000000000791B4100000000B06A084100000000D0781B4100000000B06A084100000000D0781B4100000000606A0841	H1	ds	2	-5.5	422.1	422.1	10074.515219	18376.144889
2	0106000020346C000001000000010300000001000000050000000000000098791B4100000000C86A084100000000E8791B4100000000C86A084100000000E8791B4100000000286B08410000000098791B4100000000286B08410000000098791B4100000000C86A0841	H2	ds	2	-5.5	702	702	16755.057294	15321.091707
3	0106000020346C0000010000000103000000010000000500000000000000B07A1B4100000000D067084100000000D87A1B4100000000D067084100000000D87A1B41000000002068084100000000B07A1B41000000002068084100000000B07A1B4100000000D0670841	H3	ds	2	-3.2	279.9	279.9	6680.542075	7239.043985
4	0106000020346C0000010000000103000000010000000500000000000000507B1B4100000000106E084100000000787B1B4100000000106E084100000000787B1B4100000000606E084100000000507B1B4100000000606E084100000000507B1B4100000000106E0841	H4	ds	2	19.9	-2622.9	-2622.9	-62602.335864	-58700.460128
5	0106000020346C0000010000000103000000010000000500000000000000687C1B4100000000C86F084100000000907C1B4100000000C86F084100000000907C1B41000000001870084100000000687C1B41000000001870084100000000687C1B4100000000C86F0841	H5	ds	2	15.3	-1399.1	-1399.1	-33393.163333	-35324.052415
6	0106000020346C0000010000000103000000010000000500000000000000607A1B4100000000906E084100000000807A1B4100000000906E084100000000807A1B4100000000D06E084100000000607A1B4100000000D06E084100000000607A1B4100000000906E0841	H6	ds	2	0.1	0	0	0	-153.230011
7	0106000020346C0000010000000103000000010000000500000000000000607A1B4100000000E07F084100000000907A1B4100000000E07F084100000000907A1B41000000004080084100000000607A1B41000000004080084100000000607A1B4100000000E07F0841	H7	ds	2	\N	-27.9	-27.9	-665.906123	-612.920045
\.

SELECT pg_catalog.setval('noisegis.staged_tiles_id_seq', 2, true);

SELECT pg_catalog.setval('noisegis_hangfire.aggregatedcounter_id_seq', 1, false);

SELECT pg_catalog.setval('noisegis_hangfire.counter_id_seq', 6, true);

SELECT pg_catalog.setval('noisegis_hangfire.hash_id_seq', 1, false);

SELECT pg_catalog.setval('noisegis_hangfire.job_id_seq', 2, true);

SELECT pg_catalog.setval('noisegis_hangfire.jobparameter_id_seq', 4, true);

SELECT pg_catalog.setval('noisegis_hangfire.jobqueue_id_seq', 2, true);

SELECT pg_catalog.setval('noisegis_hangfire.list_id_seq', 1, false);

SELECT pg_catalog.setval('noisegis_hangfire.set_id_seq', 1, false);

SELECT pg_catalog.setval('noisegis_hangfire.state_id_seq', 6, true);

SELECT pg_catalog.setval('results.noisegis_runs_id_seq', 3, true);

ALTER TABLE ONLY inputs.receptors
    ADD CONSTRAINT receptors_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY inputs.roads_join_1
    ADD CONSTRAINT roads_join_1_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY inputs.roads
    ADD CONSTRAINT roads_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY noisegis.noisegis_migrations
    ADD CONSTRAINT noisegis_migrations_pkey PRIMARY KEY (series, version);

ALTER TABLE ONLY noisegis.staged_tiles
    ADD CONSTRAINT staged_tiles_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.aggregatedcounter
    ADD CONSTRAINT aggregatedcounter_key_key UNIQUE (key);

ALTER TABLE ONLY noisegis_hangfire.aggregatedcounter
    ADD CONSTRAINT aggregatedcounter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.counter
    ADD CONSTRAINT counter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.hash
    ADD CONSTRAINT hash_key_field_key UNIQUE (key, field);

ALTER TABLE ONLY noisegis_hangfire.hash
    ADD CONSTRAINT hash_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.jobparameter
    ADD CONSTRAINT jobparameter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.jobqueue
    ADD CONSTRAINT jobqueue_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.list
    ADD CONSTRAINT list_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.lock
    ADD CONSTRAINT lock_resource_key UNIQUE (resource);

ALTER TABLE ONLY noisegis_hangfire.lock REPLICA IDENTITY USING INDEX lock_resource_key;

ALTER TABLE ONLY noisegis_hangfire.schema
    ADD CONSTRAINT schema_pkey PRIMARY KEY (version);

ALTER TABLE ONLY noisegis_hangfire.server
    ADD CONSTRAINT server_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.set
    ADD CONSTRAINT set_key_value_key UNIQUE (key, value);

ALTER TABLE ONLY noisegis_hangfire.set
    ADD CONSTRAINT set_pkey PRIMARY KEY (id);

ALTER TABLE ONLY noisegis_hangfire.state
    ADD CONSTRAINT state_pkey PRIMARY KEY (id);

ALTER TABLE ONLY results.annoyance
    ADD CONSTRAINT annoyance_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY results.corridors
    ADD CONSTRAINT corridors_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY results.distribution
    ADD CONSTRAINT distribution_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY results.links
    ADD CONSTRAINT links_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY results.noisegis_layers
    ADD CONSTRAINT noisegis_layers_pkey PRIMARY KEY (name);

ALTER TABLE ONLY results.noisegis_migrations
    ADD CONSTRAINT noisegis_migrations_pkey PRIMARY KEY (series, version);

ALTER TABLE ONLY results.noisegis_runs
    ADD CONSTRAINT noisegis_runs_pkey PRIMARY KEY (id);

ALTER TABLE ONLY results.receptors
    ADD CONSTRAINT receptors_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY results.sensitive_receptors
    ADD CONSTRAINT sensitive_receptors_pkey PRIMARY KEY (fid);

ALTER TABLE ONLY results.valuation
    ADD CONSTRAINT valuation_pkey PRIMARY KEY (fid);

CREATE INDEX receptors_geom_idx ON inputs.receptors USING gist (geom);

CREATE INDEX roads_geom_idx ON inputs.roads USING gist (geom);

CREATE INDEX ix_hangfire_counter_expireat ON noisegis_hangfire.counter USING btree (expireat);

CREATE INDEX ix_hangfire_counter_key ON noisegis_hangfire.counter USING btree (key);

CREATE INDEX ix_hangfire_hash_expireat ON noisegis_hangfire.hash USING btree (expireat);

CREATE INDEX ix_hangfire_job_expireat ON noisegis_hangfire.job USING btree (expireat);

CREATE INDEX ix_hangfire_job_statename ON noisegis_hangfire.job USING btree (statename);

CREATE INDEX ix_hangfire_job_statename_is_not_null ON noisegis_hangfire.job USING btree (statename) INCLUDE (id) WHERE (statename IS NOT NULL);

CREATE INDEX ix_hangfire_jobparameter_jobidandname ON noisegis_hangfire.jobparameter USING btree (jobid, name);

CREATE INDEX ix_hangfire_jobqueue_fetchedat_queue_jobid ON noisegis_hangfire.jobqueue USING btree (fetchedat NULLS FIRST, queue, jobid);

CREATE INDEX ix_hangfire_jobqueue_jobidandqueue ON noisegis_hangfire.jobqueue USING btree (jobid, queue);

CREATE INDEX ix_hangfire_jobqueue_queueandfetchedat ON noisegis_hangfire.jobqueue USING btree (queue, fetchedat);

CREATE INDEX ix_hangfire_list_expireat ON noisegis_hangfire.list USING btree (expireat);

CREATE INDEX ix_hangfire_set_expireat ON noisegis_hangfire.set USING btree (expireat);

CREATE INDEX ix_hangfire_set_key_score ON noisegis_hangfire.set USING btree (key, score);

CREATE INDEX ix_hangfire_state_jobid ON noisegis_hangfire.state USING btree (jobid);

CREATE INDEX annoyance_geom_idx ON results.annoyance USING gist (geom);

CREATE INDEX corridors_geom_idx ON results.corridors USING gist (geom);

CREATE INDEX links_geom_idx ON results.links USING gist (geom);

CREATE INDEX receptors_geom_idx ON results.receptors USING gist (geom);

CREATE INDEX sensitive_receptors_geom_idx ON results.sensitive_receptors USING gist (geom);

CREATE INDEX valuation_geom_idx ON results.valuation USING gist (geom);

ALTER TABLE ONLY noisegis_hangfire.jobparameter
    ADD CONSTRAINT jobparameter_jobid_fkey FOREIGN KEY (jobid) REFERENCES noisegis_hangfire.job(id) ON UPDATE CASCADE ON DELETE CASCADE;

ALTER TABLE ONLY noisegis_hangfire.state
    ADD CONSTRAINT state_jobid_fkey FOREIGN KEY (jobid) REFERENCES noisegis_hangfire.job(id) ON UPDATE CASCADE ON DELETE CASCADE;

