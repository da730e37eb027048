CREATE TABLE noisegis_layers (
    name      text PRIMARY KEY,
    relation  regclass NOT NULL,
    published boolean NOT NULL
);

COMMENT ON TABLE noisegis_layers IS 'The tables that NoiseGis created in this schema. It writes to no others.';
COMMENT ON COLUMN noisegis_layers.published IS 'False for a layer that the latest run did not have, whose table is empty.';
