using System.CommandLine;

return new RootCommand("Transport noise appraisal.").Parse(args).Invoke();
