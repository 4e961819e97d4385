using System.Text.Json;
using ParityGames.Cli;

namespace ParityGames.Tests;

/// <summary>What holds for every command.</summary>
public sealed class HabitTests : IDisposable
{
    private readonly Scratch _scratch = Manual.WithExamples();

    public static TheoryData<string> Names => [.. CommandTable.Entries.Select(entry => entry.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Help_ends_with_an_example_that_runs(string name)
    {
        var example = Parity.Run("help", name).Out.Split("\nExample:\n")[1];
        Assert.Contains($"parity {name}", example);
        var run = Shell($"set -o pipefail\n{example}");
        Assert.True(run.Exit is 0 or 1 && !run.Error.Contains("Try 'parity"), example + run.Error);
    }

    [Fact]
    public void Every_command_declares_its_files_and_takes_the_common_flags()
    {
        foreach (var (name, create) in CommandTable.Entries.Where(entry => entry.Name is not ("help" or "completion")))
        {
            var command = Assert.IsType<Subcommand>(create());
            var flags = command.Options.SelectMany(option => option.Aliases.Append(option.Name)).ToList();
            Assert.True(flags.Contains("--json"), $"{name} lacks --json");
            Assert.True(name == "solvers" || flags.Contains("--timeout"), $"{name} lacks --timeout");
            Assert.True(name is "solvers" or "verify" || flags.Contains("-o"), $"{name} lacks -o");
            Assert.All(command.Options.OfType<OutputOption>(), output =>
                Assert.Throws<CommandException>(() => output.RefuseOtherFormats("x.png"))
            );
            Assert.All(command.Options.Where(option => option.HelpName is "FILE" or "GAME"), option =>
                Assert.True(option is InputOption or OutputOption, $"{name} does not declare the file of {option.Name}")
            );
        }
    }

    [Theory]
    [InlineData("slove g", "there is no command 'slove'; did you mean solve?")]
    [InlineData("help synthesize", "did you mean synth?")]
    [InlineData("--json solve g", "a command must come first")]
    [InlineData("solve", "solve needs its GAME")]
    [InlineData("solve g h", "'h' is one argument too many")]
    [InlineData("solve -jsn g", "there is no option -jsn for solve; did you mean --json?")]
    [InlineData("solve g -output s", "did you mean --output?")]
    [InlineData("solve g --solver zielonak", "did you mean zielonka?")]
    [InlineData("solve g --depth 2", "--depth goes with --solver nested")]
    [InlineData("batch g -o --jobs 2", "-o needs its RESULTS.jsonl, but --jobs follows")]
    [InlineData("batch g --solver --json -o r", "--solver needs its NAME")]
    [InlineData("batch g", "batch needs -o RESULTS.jsonl")]
    [InlineData("batch g -o r.jsonl.gz", "plain file")]
    [InlineData("report r --cvs x", "did you mean --csv?")]
    [InlineData("convert g -o x.aut.gz", "this output is a parity game (.pg), not .aut")]
    [InlineData("report r --csv x --plot ./x", "--csv and --plot cannot share a file")]
    public void A_slip_is_named_and_nothing_is_written(string arguments, string message)
    {
        var run = Shell($"parity {arguments}; echo $?; ls");
        Assert.Equal("2\nexamples\n", run.Out);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("ln -s g link; parity convert g -o link")]
    [InlineData("ln g twin; parity solve twin -o g")]
    [InlineData("ln -s . here; parity info g -o here/g")]
    [InlineData("parity solve missing/../g -o g")]
    [InlineData("parity solve g/. -o g")]
    [InlineData("mkdir -p a/b; ln -s a/b link; parity solve g -o link/../../g")]
    [InlineData("parity convert - -o g <g")]
    [InlineData("parity convert g >>g")]
    [InlineData("parity solve g >>g")]
    [InlineData("echo g | parity batch - -o g")]
    public void An_input_is_never_an_output_by_any_name(string script)
    {
        _scratch.Write("g", "0 0 0 0;");
        var run = Shell($"{script}; echo $?; cat g");
        Assert.Equal("2\n0 0 0 0;", run.Out);
        Assert.Contains("it is also an input", run.Error);
    }

    [Fact]
    public void Paths_through_a_linked_folder_lead_where_they_do_for_the_shell()
    {
        var run = Shell(
            """
            mkdir -p a/b; ln -s a/b link; ln -s ../kept a/b/up
            echo '0 0 0 0;' >g; echo '0 1 1 0;' >a/g; echo mine | tee kept >new
            parity solve link/../g -o link/../new >/dev/null; parity solve g -o link/up >/dev/null
            cat kept new a/new a/kept
            """
        );
        Assert.Equal(("mine\nmine\nparitysol 0;\n0 1 0;\nparitysol 0;\n0 0 0;\n", ""), (run.Out, run.Error));
    }

    [Fact]
    public void Values_may_be_attached_and_files_may_look_like_flags()
    {
        _scratch.Write("-g", "0 0 0 0;");
        var run = Shell("parity solve --solver=zlk -o/dev/stdout -- -g; parity solve ./-g -o /dev/fd/1");
        Assert.Equal(("paritysol 0;\n0 0 0;\nparitysol 0;\n0 0 0;\n", ""), (run.Out, run.Error));
    }

    [Theory]
    [InlineData("solve -", "initialWinner")]
    [InlineData("verify - x", "valid")]
    [InlineData("check - -e true", "holds")]
    [InlineData("emptiness -", "empty")]
    [InlineData("synth -", "realizable")]
    [InlineData("muller -", "initialWinner")]
    public void A_timeout_still_prints_the_object(string arguments, string verdict)
    {
        var run = Shell($"mkfifo silent; parity {arguments} --timeout 0.05 --json <>silent");
        Assert.Equal(3, run.Exit);
        Assert.Equal(JsonValueKind.Null, run.Json.GetProperty(verdict).ValueKind);
        Assert.False(run.Json.GetProperty("verified").GetBoolean());
    }

    [Theory]
    [InlineData("0 1 0 1; 1 2 1 0,1;", "kind=game vertices=2 edges=3")]
    [InlineData("paritysol 2;\r0 0 1;1 1;\n2 1 2,0;", "kind=solution vertices=3 evenWins=1 oddWins=2 withMoves=2")]
    [InlineData("true && <a>true", "kind=formula")]
    [InlineData("0 1;\n1 0 1;", "kind=solution vertices=2 evenWins=1 oddWins=1 withMoves=1")]
    [InlineData("\n0 0 1, 2; 1 1;", "kind=solution vertices=2 withMoves=1")]
    [InlineData(
        "mullersol 2; 0/0 even 0:1/1; 0/1 even; 1/0 odd;",
        "kind=muller-solution states=2 evenWins=1 oddWins=1 memory=2"
    )]
    [InlineData(
        "des (0,2,3)\n(0,\"a(1)\",1)\n(1,\"a(2)\",2)",
        "kind=model states=3 transitions=2 deadlocks=1 labels=2 actions=[\"a\"]"
    )]
    [InlineData("nu X. [a]X && mu Y. <b>Y", "kind=formula leastFixpoints=1 modalities=2 actions=[\"a\",\"b\"]")]
    [InlineData(
        "sort D = struct d; map f: D; eqn f = d; act a: D;",
        "kind=data sorts=[\"D\"] equations=1 actions=[\"a\"]"
    )]
    [InlineData(
        "HOA: v1 Start: 0 AP: 1 \"p\" Acceptance: 0 t --BODY-- State: 0 [0] 0 --END--",
        "states=1 deterministic=True complete=False"
    )]
    [InlineData("Ops a:1 Automaton t States q:1 Initial States q Transitions q -> a(q)", "kind=tree-automaton rules=1")]
    [InlineData("aag 3 1 1 1 1\n2\n4 2\n6\n6 4 2\ni0 req\n", "kind=circuit inputs=[\"req\"] latches=1 andGates=1")]
    [InlineData(
        "INFO { TITLE: \"t\" DESCRIPTION: \"\" SEMANTICS: Moore TARGET: Moore } MAIN { INPUTS { a; } OUTPUTS { b; } GUARANTEE { G b; } }",
        "kind=tlsf semantics=moore outputs=[\"b\"]"
    )]
    [InlineData(
        """{"version":1,"input":"g","command":"solve","solver":"auto","status":"timeout"}""",
        "kind=results runs=1 timeout=1"
    )]
    public void Info_describes_every_kind_of_input(string text, string fields)
    {
        var run = Parity.Pipe(text, "info", "-", "--json");
        Assert.Equal("", run.Error);
        var printed = run.Json.EnumerateObject().Select(field => $"{field.Name}={field.Value}").ToList();
        Assert.All(fields.Split(' '), field => Assert.Contains(field, printed));
    }

    [Theory]
    [InlineData("completion bsh", "completion takes bash, zsh or fish, not 'bsh'")]
    [InlineData("solve examples/arbiter.pg --tl", "write --solver tl")]
    [InlineData("solve examples/arbiter.pg --output=", "--output needs its FILE")]
    [InlineData("verify - examples/arbiter.pg", "verify takes the GAME or SPEC first", "paritysol 1; 0 0;")]
    [InlineData("solve -", "<stdin>:2:1: vertex 0 was already", "0 0 0 0;\n0 1 0 0;\n0 0 0 0;")]
    [InlineData("solve -", "<stdin>:3:1: vertex 1 was already", "0 0 0 0;\n1 0 0 0;\n1 1 0 0;\n0 1 0 0;")]
    public void An_error_names_the_first_thing_to_change(string line, string error, string input = "")
    {
        var run = Parity.Pipe(input, line.Split(' '));
        Assert.Equal(2, run.Exit);
        Assert.Contains(error, run.Error);
    }

    [Theory]
    [InlineData("0 1 x 1;", "<stdin>:1:5: expected an owner")]
    [InlineData("0 2 1;", "<stdin>:1:6: vertex 0 has no successor")]
    [InlineData("0 1 0", "<stdin>:1:6: expected a successor")]
    [InlineData("paritysol 1;\n0 1 0 1;", "<stdin>:2:1: this is not a statement of a solution")]
    public void Info_takes_no_game_for_a_solution(string text, string error) =>
        Assert.StartsWith(error, Parity.Pipe(text, "info", "-").Error);

    [Theory]
    [InlineData("muller/patrol.hoa", "", "'mullersol'")]
    [InlineData("muller/patrol.hoa", "0/0 even;", "'mullersol'")]
    [InlineData("muller/patrol.hoa", "paritysol 0;", "not a solution of a HOA game")]
    [InlineData("synthesis/arbiter.ehoa", "", "aag")]
    [InlineData("ltl/arbiter.tlsf", "", "aag")]
    public void Verify_blames_a_damaged_answer_and_not_its_problem(string problem, string answer, string cause)
    {
        var run = Parity.Pipe(answer, "verify", $"examples/{problem}", "-");
        Assert.Equal(2, run.Exit);
        Assert.StartsWith("<stdin>:1:1: ", run.Error);
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("solve", "arbiter.pg", "vertex")]
    [InlineData("muller", "muller/patrol.hoa", "state")]
    public void Verify_reports_alike_on_every_kind_of_game(string command, string game, string place)
    {
        var valid = Shell(
            $"parity {command} examples/{game} -o - | tee s | parity verify examples/{game} - --json --threads 1"
        );
        Assert.Equal("""{"valid":true,"verified":true,"warnings":[]}""", valid.Out.Trim());
        var refuted = Shell($"head -n 1 s | parity verify examples/{game} - --json");
        Assert.Equal(1, refuted.Exit);
        Assert.Equal(
            ["valid", "verified", "reason", place, "cycle", "warnings"],
            refuted.Json.EnumerateObject().Select(field => field.Name)
        );
    }

    [Fact]
    public void A_heap_that_fills_ends_in_a_message()
    {
        var run = Shell(
            """
            parity generate random 800000 -o g.pg
            for limit in 2000000 2400000 2800000 3000000; do DOTNET_GCHeapHardLimit=$limit parity solve g.pg >/dev/null; echo $?; done
            """
        );
        Assert.Matches(@"\A2\n([02]\n){3}\z", run.Out);
        Assert.Matches(@"\A(parity: out of memory\n)+\z", run.Error);
    }

    [Fact]
    public void Long_work_shows_its_stage_on_a_terminal_and_then_wipes_it()
    {
        Requires.Program("script");
        var run = Shell("TERM=xterm script -qec '(sleep 1.5; cat examples/stall.pg) | parity solve -' /dev/null");
        Assert.Matches("reading .* s\\)\r\e\\[KGame:", run.Out);
    }

    public void Dispose() => _scratch.Dispose();

    private Outcome Shell(string script) => Parity.Shell(script, _scratch.Folder);
}
