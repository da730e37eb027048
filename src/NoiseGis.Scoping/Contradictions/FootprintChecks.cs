namespace NoiseGis.Scoping.Contradictions;

/// <summary>Holds every building and address against the links and the terrain, in one pass over them.</summary>
internal static class FootprintChecks
{
    public static void Warn(ScopedStudy study, RunContext context)
    {
        if (study.LevelSource != LevelSource.Predicted)
        {
            return;
        }

        var acoustics = study.Project.Acoustics;
        var crossings = new LinkCrossings(study, context.Findings);
        var terrain = new RoofsInTerrain(study.Given.Landform, context.Findings);
        foreach (var receptor in study.Receptors)
        {
            // A point's height is that of a window, and says only that the roof is no lower.
            var figures = receptor.Given.Figures;
            Add(Footprint.Of(receptor.Given), receptor, each => receptor.Given.IsOutline
                ? (Roofs.Of(figures[each.Index], acoustics), figures[each.Index].MinHeightM ?? 0)
                : (Math.Max(acoustics.BuildingHeightM, figures[each.Index].HeightM ?? 0), 0));
        }

        foreach (var building in study.Given.Buildings)
        {
            Add(Footprint.Of(building), null, each => (
                building.HeightsM[each.Index] is > 0 and { } ownM ? ownM : acoustics.BuildingHeightM,
                building.MinHeightsM.ElementAtOrDefault(each.Index)));
        }

        crossings.Weigh();
        terrain.Report();

        void Add(Footprint? shape, Receptor? receptor, Func<Scenario, (double RoofM, double OpenM)> heights)
        {
            context.Cancel.ThrowIfCancellationRequested();
            if (shape is not null)
            {
                crossings.Add(shape, heights, receptor);
                terrain.Add(shape);
            }
        }
    }
}
