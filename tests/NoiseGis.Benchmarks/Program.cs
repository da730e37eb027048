using System.Globalization;
using System.Runtime.InteropServices;
using NoiseGis.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var all = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .ToDictionary(benchmark => benchmark.Name);
if (args.Length == 0 || !args.All(all.ContainsKey))
{
    Console.Error.WriteLine($"Name one or more benchmarks: {string.Join(", ", all.Keys.Order(StringComparer.Ordinal))}.");
    return 2;
}

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores");
foreach (var name in args)
{
    Console.WriteLine($"\n## {name}\n");
    all[name].Run(Console.Out);
}

return 0;
