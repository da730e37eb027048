-- A tile's inputs wait here for a worker, and its result for the run that asked. Hangfire holds the queue itself.
CREATE TABLE staged_tiles (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    staged_at timestamptz NOT NULL DEFAULT now(),
    job bytea NOT NULL,
    starts integer NOT NULL DEFAULT 0,
    result bytea
);

-- Coordinates hardly compress, so trying only costs time.
ALTER TABLE staged_tiles ALTER job SET STORAGE EXTERNAL, ALTER result SET STORAGE EXTERNAL;

COMMENT ON TABLE staged_tiles IS 'Work in hand for noisegis workers. Rows are removed when their run collects them.';
