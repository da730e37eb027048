CREATE TABLE noisegis_runs (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    started_at  timestamptz NOT NULL DEFAULT clock_timestamp(),
    ended_at    timestamptz,
    status      text NOT NULL DEFAULT 'running' CHECK (status IN ('running', 'succeeded', 'failed', 'skipped')),
    version     text NOT NULL,
    settings    json NOT NULL,
    inputs      json,
    fingerprint text,
    summary     json,
    error       text,
    backend_pid integer NOT NULL DEFAULT pg_backend_pid()
);

COMMENT ON TABLE noisegis_runs IS 'Every NoiseGis run that was to publish to this schema. The last that succeeded is the one on show.';
COMMENT ON COLUMN noisegis_runs.fingerprint IS 'SHA-256 of the version, settings and inputs, which --if-changed compares.';
COMMENT ON COLUMN noisegis_runs.backend_pid IS 'The server process that holds the run''s lock. Once it has gone, the run is not running.';
