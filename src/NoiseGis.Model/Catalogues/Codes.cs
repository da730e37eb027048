using static NoiseGis.Model.Catalogues.Caution;

namespace NoiseGis.Model.Catalogues;

/// <summary>The catalogue of warnings. Scripts match on these names, so none ever changes.</summary>
internal static class Codes
{
    // Files, columns and joins
    public static readonly WarningCode EncodingGuessed =
        new("encoding_guessed", Never, "files", "The text was not UTF-8, and was read as Windows-1252");

    public static readonly WarningCode RowsSkipped =
        new("rows_skipped", Never, "rows", "They were titles, totals or footnotes");

    public static readonly WarningCode RowsFiltered =
        new("rows_filtered", Never, "rows", "They did not pass the filter");

    public static readonly WarningCode ShortRows =
        new("short_rows", IfCommon, "rows", "They end before the header does, as in a file that was cut short");

    public static readonly WarningCode UnitConverted =
        new("unit_converted", Never, "features", "A unit given in the file was converted");

    public static readonly WarningCode SpeedsLikeMph =
        new("speeds_like_mph", Always, "columns", "Every speed is a British limit in mph, but they were taken as km/h");

    public static readonly WarningCode ValueDefaulted = new(
        "value_defaulted", IfCommon, "features",
        "Empty cells took a default. Only `use`, `heavy_pct` and `heavy_flow` with no default of yours "
            + "can be a caution, and the last two always are");

    public static readonly WarningCode ColumnMissing =
        new("column_missing", Never, "columns", "They are in only some of a layer's files");

    public static readonly WarningCode ColumnNamesCut =
        new("column_names_cut", Always, "columns", "Years were inferred for a shapefile's columns");

    public static readonly WarningCode UnusedScenarioColumn = new(
        "unused_scenario_column", Always, "columns",
        "One such as `flow_ds_2041` matches no scenario. It is no caution "
            + "where every scenario has a column of its own for that field");

    public static readonly WarningCode IdRounded =
        new("id_rounded", Never, "features", "A spreadsheet has rounded long ids");

    public static readonly WarningCode JoinUnmatched = new(
        "join_unmatched", IfCommon, "features",
        "They match no row of a joined table. It can be a caution only where that takes them out of an option");

    public static readonly WarningCode JoinRowsUnmatched = new(
        "join_rows_unmatched", Always, "rows",
        "They match no feature. Spare rows are not counted for zones. It is a caution only where the same join "
            + "takes a feature out of an option, as a misspelt key would");

    public static readonly WarningCode JoinUnused =
        new("join_unused", Always, "tables", "No column of a joined table is used");

    public static readonly WarningCode ResidentsRepeated = new(
        "residents_repeated", IfCommon, "features", "Several take their households or population from one joined row");

    public static readonly WarningCode ImdNotIncome =
        new("imd_not_income", Always, "columns", "The mapped deprivation column is not the income domain");

    public static readonly WarningCode ReadInPart =
        new("read_in_part", Never, "layers", "Only the features in and around the study were read from PostGIS");

    public static readonly WarningCode LayerUnused = new(
        "layer_unused", Always, "studies",
        "Levels are supplied, so buildings, barriers, ground, terrain and earthworks change nothing");

    // Geometry
    public static readonly WarningCode CrsAssumed = new("crs_assumed", Never, "layers", "They do not say their CRS");

    public static readonly WarningCode DatumShift =
        new("datum_shift", Never, "layers", "The shift between two datums is approximate");

    public static readonly WarningCode TransformedByPostgis = new(
        "transformed_by_postgis", Never, "SRIDs",
        "NoiseGis cannot transform it, or the column mixes several, so the server did");

    public static readonly WarningCode GeometryRepaired = new(
        "geometry_repaired", Never, "features", "Their geometry was made valid, or parts of another kind were dropped");

    public static readonly WarningCode ZIgnored = new(
        "z_ignored", IfWeighty, "features",
        "Their Z or M values were not used. It can be a caution only where Z lies well off the level that was used");

    public static readonly WarningCode NoGeometry =
        new("no_geometry", IfCommon, "features", "They have none of use. A link with none at all is always a caution");

    public static readonly WarningCode NeverPresent =
        new("never_present", IfCommon, "features", "They are absent in every scenario");

    public static readonly WarningCode DuplicateFeature =
        new("duplicate_feature", Never, "features", "They are exact copies of an earlier one, and were left out");

    public static readonly WarningCode DuplicateId = new(
        "duplicate_id", IfCommon, "features",
        "They repeat an id, and were kept. It can be a caution only for receptors");

    public static readonly WarningCode DuplicateFootprint = new(
        "duplicate_footprint", IfCommon, "polygons",
        "They have another's outline, and were kept. It can be a caution only for receptors");

    public static readonly WarningCode OverlappingFootprint = new(
        "overlapping_footprint", IfCommon, "polygons",
        "They overlap another by a tenth or more, and were kept. It can be a caution only for receptors");

    public static readonly WarningCode GeojsonNotWritten =
        new("geojson_not_written", Never, "studies", "The study cannot be put in longitude and latitude");

    // The ground
    public static readonly WarningCode SurfaceOffScheme = new(
        "surface_off_scheme", Always, "surfaces", "A design surface lies far from every link, and may be misplaced");

    public static readonly WarningCode SurfaceEdgeStep = new(
        "surface_edge_step", Always, "surfaces", "A design surface's edge is over 1 m off the ground beneath");

    public static readonly WarningCode StringUnused =
        new("string_unused", Always, "features", "They are too far from any other to make a surface with it");

    public static readonly WarningCode HeightsClash =
        new("heights_clash", IfCommon, "pairs", "Contours or spot heights meet at different heights");

    public static readonly WarningCode EarthworksAssumed = new(
        "earthworks_assumed", Never, "layers",
        "With no `present`, earthworks are the options'. It is a caution if only Do-Minimum's is not given");

    // Levels of links, barriers and buildings
    public static readonly WarningCode ViaductAssumed =
        new("viaduct_assumed", Never, "links", "They are raised and have no `structure`, so they are open beneath");

    public static readonly WarningCode BridgeAssumed =
        new("bridge_assumed", Never, "links", "They cross a dip that is too steep to follow, and were carried over it");

    public static readonly WarningCode LevelKept = new(
        "level_kept", Never, "links", "They meet another link's earthwork, and pass over or through it at their level");

    public static readonly WarningCode BarrierOnDeck = new(
        "barrier_on_deck", Never, "barriers", "They would be under the raised link beside them, and were stood on it");

    public static readonly WarningCode GradientImplausible = new(
        "gradient_implausible", IfWeighty, "links",
        "The ground or their Z makes them steeper than 15%. It is always a caution for the scheme's own");

    public static readonly WarningCode LevelImplausible = new(
        "level_implausible", IfWeighty, "features",
        "Their Z is missing, zero or seems to be in feet, or their Z, `base` or a design surface puts them where "
            + "none stands. It is always a caution for the scheme's own");

    public static readonly WarningCode ShapeUnread = new(
        "shape_unread", IfCommon, "features",
        "Their `structure`, `side_slope`, `base` or `min_height`, or their `oneway`, `ballast` or a track's `width`, "
            + "was not understood or used. It can be a caution only for the first four");

    // Contradictions in the geometry
    public static readonly WarningCode BuildingInTwoLayers = new(
        "building_in_two_layers", Never, "features",
        "They are in both `receptors` and `buildings`, and were counted once, or demolished or built in both");

    public static readonly WarningCode LayersDisagree = new(
        "layers_disagree", IfWeighty, "features",
        "A receptor and a building overlap, but differ in when they are present. Always a caution if by option");

    public static readonly WarningCode TwoHeights = new(
        "two_heights", IfWeighty, "buildings", "Their heights in `receptors` and `buildings` are over 3 m apart");

    public static readonly WarningCode LinkThroughBuilding = new(
        "link_through_building", IfWeighty, "crossings",
        "An open link runs through a building. Always a caution if an option builds or rebuilds either");

    public static readonly WarningCode HomeInRoad = new(
        "home_in_road", Always, "crossings", "An option puts a link where a home is, and does not demolish the home");

    public static readonly WarningCode StrayVertexDropped =
        new("stray_vertex_dropped", Never, "features", "A vertex was plainly far astray, and was dropped");

    public static readonly WarningCode StrayVertex = new(
        "stray_vertex", IfCommon, "features",
        "They lost a corner that was far astray, or keep a vertex that may be. The second is always a caution");

    public static readonly WarningCode TerrainHasRoofs = new(
        "terrain_has_roofs", Always, "sampled buildings", "The terrain rises to their roofs, as a surface model does");

    // Traffic
    public static readonly WarningCode DuplicateLink =
        new("duplicate_link", Always, "links", "They lie exactly on another, so the traffic of both is heard");

    public static readonly WarningCode DirectionsCombined =
        new("directions_combined", Never, "roads", "Two directions were read as one");

    public static readonly WarningCode NoHeavyVehicles = new(
        "no_heavy_vehicles", Always, "layers",
        "There is no column or default for heavy vehicles, so there are taken to be none");

    public static readonly WarningCode LowFlow =
        new("low_flow", IfWeighty, "links", "Their flow is below CRTN's range");

    public static readonly WarningCode LowSpeed =
        new("low_speed", IfWeighty, "links", "They are slower than 20 km/h, and were taken at that speed");

    public static readonly WarningCode TrainsUnmatched =
        new("trains_unmatched", Always, "railways", "Trains name one that is not in the layer, and were left out");

    // Homes and zones
    public static readonly WarningCode BuildingHeightDefaulted =
        new("building_height_defaulted", Never, "buildings", "They took `acoustics.building_height`");

    public static readonly WarningCode UseChanges = new(
        "use_changes", Never, "receptors",
        "Their use varies. One counts as absent while it is not a "
            + "dwelling, or else not a school, hospital or care home");

    public static readonly WarningCode HouseholdsNotInDwelling = new(
        "households_not_in_dwelling", IfWeighty, "receptors", "They have households, but their use is not `dwelling`");

    public static readonly WarningCode HouseholdsAssumed = new(
        "households_assumed", IfWeighty, "dwellings",
        "They were taken as one household, where the layer is outlines or other "
            + "dwellings have a figure. It can be a caution only where others have one");

    public static readonly WarningCode HouseholdsUnplaced = new(
        "households_unplaced", IfWeighty, "zones",
        "They have households and no dwelling. The message gives the households");

    public static readonly WarningCode ZoneFloorAreaLow = new(
        "zone_floor_area_low", IfWeighty, "zones",
        "They have under 20 m² of floor for each household, or 40 m² if their dwellings are bunched: "
            + "footprints are probably missing");

    public static readonly WarningCode ZonePointsCrowded = new(
        "zone_points_crowded", IfWeighty, "zones",
        "They have over 30 households for each point, or 5 if their dwellings are bunched: homes are probably missing");

    public static readonly WarningCode ZoneHouseholdsFew = new(
        "zone_households_few", IfWeighty, "zones",
        "They have under 0.6 households for each dwelling, or over 1,000 m² of floor for each household");

    public static readonly WarningCode UseMissing = new(
        "use_missing", IfWeighty, "outlines",
        "They are the size of sheds or workplaces, and were taken as homes because the layer gives no `use`");

    public static readonly WarningCode ZoneHouseholdsExceeded =
        new("zone_households_exceeded", IfWeighty, "zones", "Their dwellings give more households than the zone has");

    public static readonly WarningCode ZoneTotalNotMet = new(
        "zone_total_not_met", IfWeighty, "zones",
        "An option's own total is not explained by its demolitions and new homes");

    public static readonly WarningCode NewHomesEstimated = new(
        "new_homes_estimated", Never, "zones", "Homes built later or with the scheme were filled at the zone's rate");

    public static readonly WarningCode ZonesOverlap = new(
        "zones_overlap", IfCommon, "zones",
        "They lie over another. A dwelling goes in the smaller, but a strategy counts the people of both");

    public static readonly WarningCode OutsideZones = new(
        "outside_zones", IfWeighty, "dwellings",
        "They lie in no zone, so they have no quintile from one. They are still valued");

    public static readonly WarningCode ZoneWithoutQuintile = new(
        "zone_without_quintile", IfWeighty, "zones",
        "They have no deprivation figure. Their dwellings are still valued");

    public static readonly WarningCode ImdAreasAssumed = new(
        "imd_areas_assumed", IfWeighty, "zones",
        "Nothing says how many areas their ranks are out of. It is a caution only where another number would change "
            + "a grade");

    public static readonly WarningCode ImdRanksImplausible = new(
        "imd_ranks_implausible", Always, "studies",
        "The ranks go beyond their nation's areas, or are so low that they look like deciles or scores");

    public static readonly WarningCode ImdNationsMixed = new(
        "imd_nations_mixed", Always, "studies", "Homes are in several nations, whose quintiles cannot be compared");

    public static readonly WarningCode OutsideStudyArea =
        new("outside_study_area", Never, "dwellings", "They are left out of totals");

    public static readonly WarningCode HomeInEarthworks = new(
        "home_in_earthworks", Always, "dwellings",
        "An option moves the ground under them by 1 m or more. Not a caution for homes that the option builds");

    // Levels
    public static readonly WarningCode NoSourceInRange =
        new("no_source_in_range", IfWeighty, "receptors", "They hear nothing in some scenario");

    public static readonly WarningCode SearchRadiusShort = new(
        "search_radius_short", IfWeighty, "dwellings",
        "Your `acoustics.search_radius` keeps the scheme, or a much louder source, from them. "
            + "At most 400 dwellings are tested");

    public static readonly WarningCode PointInsideBuilding =
        new("point_inside_building", Never, "receptors", "They took the level at the walls beside them");

    public static readonly WarningCode FloorUnread = new(
        "floor_unread", IfCommon, "receptors",
        "Their `storeys` or `floor` is not a whole number in range, and was not used");

    public static readonly WarningCode FloorUnknown = new(
        "floor_unknown", IfWeighty, "dwellings",
        "They are lone points in a building of over three storeys, and were taken at `acoustics.receptor_height`");

    public static readonly WarningCode PointAboveRoof = new(
        "point_above_roof", IfWeighty, "receptors",
        "They are higher than the building that they lie in, and were brought down under its roof");

    public static readonly WarningCode HeightTooLow = new(
        "height_too_low", IfWeighty, "dwellings",
        "An assumed height, or the low building that they are stacked in, leaves each household under 20 m²");

    public static readonly WarningCode FloorsImplausible = new(
        "floors_implausible", IfWeighty, "receptors",
        "Their `floor` is above their roof or the thirtieth, or their `storeys` do not fit their height");

    public static readonly WarningCode PointBesideWall = new(
        "point_beside_wall", IfWeighty, "dwellings",
        "They are points with no height, under half a metre outside a wall, as an address that has slipped would be");

    public static readonly WarningCode NoFreeWall =
        new("no_free_wall", Never, "receptors", "They took the level of the block around them");

    public static readonly WarningCode SeveralPoints =
        new("several_points", Never, "receptors", "They were assessed at one of their points");

    public static readonly WarningCode TerrainMissing = new(
        "terrain_missing", IfWeighty, "points", "They, or a path to them, are off the terrain grid or over no-data");

    // Appraisal
    public static readonly WarningCode NoHouseholds =
        new("no_households", Always, "studies", "The study area has none, so every total is zero");

    public static readonly WarningCode OptionChangesNothing = new(
        "option_changes_nothing", Always, "options",
        "Their results equal the Do-Minimum's, as when their columns are misspelt. "
            + "It is no caution where they change Lnight");

    public static readonly WarningCode BandingMatters = new(
        "banding_matters", Always, "options",
        "Exact levels would change their sign, their ranking or over a third of their value, by more than a small sum");

    public static readonly WarningCode IndexUnpaired = new(
        "index_unpaired", IfWeighty, "dwellings",
        "They have `night_level` or `lden` in only one of two cases, so neither was used");

    public static readonly WarningCode GdhiVaries = new(
        "gdhi_varies", Never, "zones",
        "Their `gdhi` differs between scenarios. The opening year's Do-Minimum was used");

    public static readonly WarningCode NotAppraised = new(
        "not_appraised", Never, "studies",
        "The roads have day and night traffic but no 18-hour flow, so nothing was valued");

    public static readonly WarningCode EffectUnused = new(
        "effect_unused", Always, "columns",
        "Numbers in your table of values are not named in `effects`, and were not valued");

    public static readonly WarningCode GrowthExtended =
        new("growth_extended", Never, "years", "Your series ends before the appraisal period does");

    public static readonly WarningCode NightTrainsMissing = new(
        "night_trains_missing", Always, "studies",
        "Lnight or Lden is valued, but there is no `night_trains`, so railways are left out of it");

    // Banded tables, strategies and screening
    public static readonly WarningCode CascadeAssumed =
        new("cascade_assumed", Never, "tables", "Totals alone were given, so movements between bands were rebuilt");

    public static readonly WarningCode TableTotalsDiffer =
        new("table_totals_differ", Always, "tables", "Options count different numbers of households in the same year");

    public static readonly WarningCode OpenBandAssumed =
        new("open_band_assumed", Always, "studies", "The lowest band reaches above 45 dB, so its level was assumed");

    public static readonly WarningCode BandsLookLikeEdges = new(
        "bands_look_like_edges", Always, "studies",
        "Labels such as 45, 48, 51 were read as levels, and may be meant as edges");

    public static readonly WarningCode ResolutionUnavailable = new(
        "resolution_unavailable", Never, "studies",
        "The bands do not fit `appraisal.resolution`, and were valued as they are");

    public static readonly WarningCode LinksOutsideZones =
        new("links_outside_zones", Never, "links", "Part of each is in no zone, and so in no zone's traffic");

    public static readonly WarningCode ZoneWithoutLinks = new(
        "zone_without_links", Never, "zones",
        "They give traffic but no link runs through them, so their corridors are length times width");

    public static readonly WarningCode ZoneLevelBorrowed =
        new("zone_level_borrowed", Never, "zones", "They took their level from their neighbours' links");

    public static readonly WarningCode DensityDiffers = new(
        "density_differs", Never, "zones",
        "They have another population with the strategy. The Do-Minimum's was used for both cases");

    public static readonly WarningCode LinksNotScreened = new(
        "links_not_screened", IfWeighty, "links",
        "They give no traffic in some scenario, so their change is not known");

    // The nsw profile
    public static readonly WarningCode NswDeparture = new(
        "nsw_departure", Never, "features",
        "A setting or feature departs from the standard parameters. "
            + "The report lists these, as does `departures` in the summary");

    public static readonly WarningCode DegradedPavement =
        new("degraded_pavement", Never, "links", "The rule of section 5.2 changed their pavement");

    public static readonly WarningCode SurfaceOutOfRange =
        new("surface_out_of_range", Never, "links", "Their pavement's correction is outside Table 3. It was used");

    public static readonly WarningCode RailNotInDayNight =
        new("rail_not_in_day_night", Never, "studies", "There are railways, which are not in the day and night levels");

    // Validation and compliance
    public static readonly WarningCode ValidationFailed =
        new("validation_failed", Always, "studies", "The model is outside the limits at the loggers");

    public static readonly WarningCode NotValidated =
        new("not_validated", Always, "studies", "No logger could be compared");

    public static readonly WarningCode LoggerNotPredicted =
        new("logger_not_predicted", Always, "loggers", "They have no prediction, so the validation cannot pass");

    public static readonly WarningCode LoggerNotMeasured =
        new("logger_not_measured", Never, "loggers", "They have no measured level, and are in no statistic");

    public static readonly WarningCode LoggerTrafficAssumed =
        new("logger_traffic_assumed", Never, "loggers", "The forecast stands in for a count on their loudest road");

    public static readonly WarningCode LoggerNearRailway =
        new("logger_near_railway", Never, "loggers", "Trains may be in their measured level");

    public static readonly WarningCode FewLoggers =
        new("few_loggers", Never, "groups", "A period or catchment has under three loggers");

    public static readonly WarningCode PeriodMissing =
        new("period_missing", Never, "loggers", "They lack a period that others have");

    public static readonly WarningCode CatchmentMissing =
        new("catchment_missing", Never, "loggers", "They have no catchment, where others have");

    public static readonly WarningCode CriterionUnused =
        new("criterion_unused", Never, "criteria", "No receptor has a level for them");

    public static readonly WarningCode LoggerCoverage = new(
        "logger_coverage", Never, "loggers", "Some clock hours have no record, or too many for there to be a level");

    public static readonly WarningCode RecordEmpty =
        new("record_empty", Never, "records", "They lack a value, and count as gaps");

    public static readonly WarningCode DirectionMissing =
        new("direction_missing", Never, "times", "They lack one of a counter's directions, and count as gaps");

    public static readonly WarningCode LoggerUnknown = new("logger_unknown", Never, "records", "They match no logger");

    public static readonly WarningCode CounterUnused = new("counter_unused", Never, "counters", "They match no road");

    public static readonly WarningCode CountNotSimultaneous =
        new("count_not_simultaneous", Never, "counters", "They hardly overlap a logger, so their whole count was used");

    public static readonly WarningCode VehiclesUnclassified =
        new("vehicles_unclassified", Never, "records", "Vehicles in class 13 were not counted");

    public static readonly WarningCode DatesMonthFirst =
        new("dates_month_first", Never, "tables", "The dates made sense only with the month first");

    public static readonly WarningCode ExclusionUnused =
        new("exclusion_unused", Never, "exclusions", "They meet no record");

    public static readonly WarningCode TrafficNotCompared =
        new("traffic_not_compared", Never, "rows", "A measured level has no flows, and was not adjusted for them");

    public static readonly WarningCode NoBeforeLevel =
        new("no_before_level", Never, "rows", "The increase trigger was not tested");

    public static readonly WarningCode NoDesignLevel =
        new("no_design_level", Never, "rows", "Only the increase trigger was tested");

    public static readonly WarningCode NoLevel =
        new("no_level", Never, "rows", "They have no level at all, and were left out");

    public static IReadOnlyList<WarningCode> All => field ??= Entries.In<WarningCode>(typeof(Codes));

    public static WarningCode Named(string name) => All.Single(code => code.Name == name);
}
