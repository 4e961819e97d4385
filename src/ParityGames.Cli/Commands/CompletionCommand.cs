using System.CommandLine;

namespace ParityGames.Cli;

/// <summary>
/// The scripts ask the command itself, through the parser's [suggest] directive, so they never go out of date.
/// </summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _parity() {
          local line=${COMP_LINE:0:$COMP_POINT} word=${COMP_WORDS[COMP_CWORD]} suggestion
          COMPREPLY=()
          while IFS= read -r suggestion; do
            [[ $suggestion == "$word"* && $suggestion != /* && ($suggestion != -* || $word == -*) ]] && COMPREPLY+=("$suggestion")
          done < <(command parity "[suggest:${#line}]" "$line" 2>/dev/null)
          return 0
        }
        complete -o default -F _parity parity
        """;

    private const string Zsh =
        """
            autoload -U +X bashcompinit && bashcompinit

            """ + Bash;

    private const string Fish = """
        function __parity
          set -l line (commandline -cp)
          command parity "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null | string match -v -- '/*'
        end
        complete -c parity -a '(__parity)'
        """;

    private static readonly string[] Shells = ["bash", "zsh", "fish"];

    public static Command Create()
    {
        var shell = new Argument<string>("SHELL")
        {
            Description = "The shell that will load the script",
            CustomParser = result =>
                result.Tokens[0].Value is var name && Shells.Contains(name)
                    ? name
                    : Flags.Refuse<string>(result, "completion takes bash, zsh or fish"),
        };
        shell.CompletionSources.Add(Shells);
        return new Subcommand(
            "completion",
            "Print a script for tab completion",
            example: "source <(parity completion bash)"
        )
        {
            shell,
        }.Does(invocation =>
        {
            Terminal.Out.WriteLine(
                invocation.Get(shell) switch
                {
                    "bash" => Bash,
                    "zsh" => Zsh,
                    _ => Fish,
                }
            );
            return ExitCode.Yes;
        });
    }
}
