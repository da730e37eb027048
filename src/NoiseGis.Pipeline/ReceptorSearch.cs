namespace NoiseGis.Pipeline;

internal static class ReceptorSearch
{
    public static (int Ordinal, Receptor Receptor) Find(IReadOnlyCollection<Receptor> receptors, string id)
    {
        var found = receptors.Index().Where(each => each.Item.Id == id).Take(2).ToList();
        if (found is [var only])
        {
            return only;
        }

        var examples = string.Join(" or ", receptors.Take(2).Select(receptor => $"\"{receptor.Id}\""));
        throw new InputException((found.Count, receptors.Count) switch
        {
            (_, 0) => "The study has no receptors, so there is none to explain.",
            (0, _) => $"receptors: none has the id \"{id}\". Give a value from the id column of the receptors layer "
                + $"in noise.gpkg, such as {examples}.",
            _ => $"receptors: more than one has the id \"{id}\". "
                + "Map receptors.fields.id to a column of unique values.",
        });
    }
}
