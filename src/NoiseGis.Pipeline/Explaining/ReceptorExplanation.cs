using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Explaining;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Explaining;

/// <summary>One receptor taken through the same code as a run, with the working kept.</summary>
/// <param name="Points">By scenario; null where no level is predicted.</param>
/// <param name="Appraisal">Its dwellings are this one under each option, or none if it is not appraised.</param>
internal sealed record ReceptorExplanation(Study Study, AssessedReceptor Assessed, PointExplanation?[] Points, AppraisalResults Appraisal)
{
    public static ReceptorExplanation Of(Study study, string id)
    {
        var (ordinal, receptor) = Find(study, id);
        var (site, points) = study.Spools.Sites.Find(ordinal) is var (box, forms)
            ? Predict(new Predictor(study.Spools.Scenery.Around(box)), forms, study)
            : (null, new PointExplanation?[study.Scenarios.Count]);
        using var levels = new StudyLevels(study);
        var assessed = levels.Assess(receptor, site);

        // What a run would warn of for the whole study does not hold for one receptor, so those warnings are dropped.
        var appraisal = study.LevelSource == LevelSource.None
            ? new AppraisalResults(study.Appraisal.Settings)
            : ReceptorAppraisal.Run(study, [assessed], new RunContext());
        return new ReceptorExplanation(study, assessed, points, appraisal);
    }

    private static (SiteLevels?, PointExplanation?[]) Predict(Predictor predictor, SiteForm[] forms, Study study)
    {
        var explained = Array.ConvertAll(forms, form => predictor.Explain(form.Site));
        var points = study.Scenarios.Map(scenario =>
            Array.FindIndex(forms, form => form.Scenarios.Has(scenario.Index)) is >= 0 and var form
                ? explained[form].Scenarios[scenario.Index]
                : null);
        return (LoadedTile.Merge(forms, Array.ConvertAll(explained, form => form.Levels)), points);
    }

    private static (long Ordinal, Receptor Receptor) Find(Study study, string id)
    {
        var receptors = study.Spools.Receptors;
        return receptors.Numbered.Where(each => each.Item.Id == id).Take(2).ToList() switch
        {
            [var only] => only,
            [_, _] => throw new InputException(
                $"receptors: more than one has the id \"{id}\". Map receptors.fields.id to a column of unique values."),
            _ when receptors.Count == 0 => throw new InputException("The study has no receptors, so there is none to explain."),
            _ => throw new InputException($"receptors: none has the id \"{id}\". Give a value from the id column of the receptors layer in "
                + $"noise.gpkg, such as {string.Join(" or ", receptors.Items.Take(2).Select(receptor => $"\"{receptor.Id}\""))}."),
        };
    }
}
